import type { Result } from "../protocol.js";

/** A case's class, once `compose` has given it the rest of a result. */
type Composed<Content> = new (content: Content) => Result;

/**
 * Gives the function that makes an everyday case. Each case writes that function out for itself, with
 * no call in it, for the sake of V8's optimiser:
 *
 * - V8 keeps what it learns about a `new` with that place in the code. One function for all the cases
 *   makes a short chain many times as slow, once a program has used them all.
 * - It takes a closure's parameter, as `Case` is here, for a constant. A variable of the module it would
 *   read and check anew at each call, since bundlers declare those with `var`.
 * - A new case may resolve a promise, and V8 must then look for a `then` on it. It drops that search
 *   only if it has just checked the object's shape. So the function reads the `_tag` of what it has made.
 */
export const makerOf = <Content>(
  Case: new (content: Content) => object,
  define: (Case: Composed<Content>) => (content: Content) => Result,
): ((content: Content) => Result) => define(Case as Composed<Content>);
