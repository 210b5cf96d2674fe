import { fieldsOf } from "../values/fields.js";

/**
 * Names an error class, and makes `instanceof` accept its twin from another copy of the package.
 * Users' subclasses inherit the test, so they are sent back to the ordinary one.
 */
export function brandError(Class: new (...args: never[]) => Error, name: string): void {
  const brand = Symbol.for(`trygen.${name}`);
  Object.defineProperties(Class.prototype, {
    name: { value: name, writable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === Class
        ? brand in fieldsOf(value)
        : Error[Symbol.hasInstance].call(this, value);
    },
  });
}

/** A missing value: a `None`, a failed `filter`, or `get()` on the wrong case. */
export class NoSuchElementError extends Error {
  /** The name of the class, for `matchTag` and `recover`. */
  readonly _tag = "NoSuchElementError" as const;
}
brandError(NoSuchElementError, "NoSuchElementError");

/**
 * The base class of errors that Try never captures. They pass through every constructor, method
 * and block, cleanup still runs, and a Future rejects with them.
 */
export class FatalError extends Error {}
brandError(FatalError, "FatalError");

/** A misuse of the library. The message names the function, what it got, and the fix. */
export class UsageError extends FatalError {}
brandError(UsageError, "UsageError");
