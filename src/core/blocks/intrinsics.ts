// Two speed tricks for native generator functions. `gen(function* () {…})` makes a new function on
// each call, and V8 gives each its own prototype object and hidden class.
import type { Callback } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";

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

/** The prototype that a generator has its `next` from, if that is the engine's own or a compiler's stand-in for it. */
export function generatorPrototypeOf(generator: object): object | undefined {
  let owner: object | null = generator;
  while (owner && !Object.getOwnPropertyDescriptor(owner, "next"))
    owner = Object.getPrototypeOf(owner) as object | null;
  const hasTag = owner && Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag);
  return owner && hasTag && owner !== generator ? owner : undefined;
}

/** Marks a body that has the intrinsic prototype already. */
const SHARED = Symbol();

/** One body in this many gets the mark. It is a prime, so that bodies that take turns all get theirs. */
const MARK_EVERY = 31;

let writes = 0;
let hasMetReadOnlyBody = false;

/**
 * Points a body at the intrinsic prototype, so that the engine makes none for it.
 *
 * Each write drops the hidden class of the body's generators, so a body that is used again must be
 * left alone. Reading `prototype` to see would make one, so it takes a mark. A mark costs a fresh
 * body a seventh of its time, so only some get one: a body in steady use soon has its turn.
 */
export function sharePrototype(body: Callback, { prototype }: Family): void {
  if (SHARED in body) return;
  setPrototypeProperty(body, prototype);
  if (++writes % MARK_EVERY === 0) Reflect.set(body, SHARED, true);
}

/**
 * A frozen or a bound body refuses the write, and runs as it is. Assigning is the fastest write, but
 * a refusal throws, which is slow. So after the first, `Reflect.set` takes over, which does not throw.
 */
function setPrototypeProperty(body: Callback, prototype: unknown): void {
  try {
    if (hasMetReadOnlyBody) Reflect.set(body, "prototype", prototype);
    else body.prototype = prototype;
  } catch {
    hasMetReadOnlyBody = true;
  }
}
