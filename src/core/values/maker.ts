import type { Result } from "../protocol.js";

type CaseClass<Content> = new (content: Content) => { readonly _tag: string };

/**
 * Gives a function that makes a case, with two speed tricks for V8's optimiser.
 *
 * It takes the class in a closure for a constant. A variable of the module it would read and check
 * anew at each call, since bundlers declare those with `var`.
 *
 * A new case may resolve a promise, as when an async function returns it, and the engine must then look
 * for a `then` on it. It drops that search only if it has just checked the object's shape, which it
 * does to read a field, and does not do for `new`.
 */
export const makerOf =
  <Content>(Case: CaseClass<Content>) =>
  (content: Content): Result => {
    const made = new Case(content);
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- the read is the trick
    made._tag;
    // `compose` has given the class the rest of a result.
    return made as Result;
  };
