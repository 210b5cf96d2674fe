// Two speed tricks for native generator functions. `gen(function* () {…})` makes a new function on
// each call, and V8 gives each its own prototype object and hidden class.
import { fieldsOf } from "./casts.js";
import type { Callback } from "./functions.js";

/** The prototype of all the `function*`s, or of all the `async function*`s. */
export interface Family {
  /** The intrinsic generator prototype, which holds `next` and `return`. */
  readonly prototype: unknown;
}

export const SYNC = Object.getPrototypeOf(function* () {
  // Only its prototype is wanted.
}) as Family;

/**
 * The family of a native generator function. Calling the family's `next` avoids reading a property
 * of the generator, which would be a cache miss. The async family is known by its tag, because
 * writing an `async function*` here would keep the package from loading on older Hermes.
 */
export function familyOf(body: Callback): Family | undefined {
  const family = Object.getPrototypeOf(body) as Family;
  const isNative =
    family === SYNC || fieldsOf(family)[Symbol.toStringTag] === "AsyncGeneratorFunction";
  return isNative ? family : undefined;
}

const SHARED = Symbol();

/**
 * Points a body at the intrinsic prototype, so that the engine makes none for it. Each such write
 * throws away the hidden class of the body's generators, and reading `prototype` to see would make
 * one. So a mark keeps a body that is used again from being written again.
 */
export function sharePrototype(body: Callback & { [SHARED]?: true }, family: Family): void {
  if (body[SHARED]) return;
  try {
    body[SHARED] = true;
    body.prototype = family.prototype;
  } catch {
    // A frozen or bound body runs as it is.
  }
}
