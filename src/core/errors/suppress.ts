import type { Callee } from "../protocol.js";
import { describe } from "../values/text.js";
import { isFatal } from "./fatal.js";
import { fromCaller } from "./stack.js";
import { markUnknownCommit, mayHaveCommitted } from "./unknown-commit.js";

declare const SuppressedError: (new (...args: unknown[]) => Error) | undefined;

/** Adds a field as the platform's errors do: not enumerable. A frozen error goes without. */
export const defineHidden = (error: object, key: string, value: unknown): boolean =>
  Reflect.defineProperty(error, key, { value, writable: true, configurable: true });

/** Joins an error from cleanup to the failure before it. A fatal one stays itself, and carries that failure. */
export function suppress(error: unknown, suppressed: unknown, callee: Callee): unknown {
  if (isFatal(error)) {
    const fatal = error as object;
    if (error !== suppressed && !("suppressed" in fatal))
      defineHidden(fatal, "suppressed", suppressed);
    // Where it cannot carry that failure, it must still tell of a lost COMMIT in it.
    if (mayHaveCommitted(suppressed)) markUnknownCommit(fatal);
    return error;
  }
  return joinErrors(error, suppressed, callee);
}

/** A SuppressedError of the two. */
export function joinErrors(error: unknown, suppressed: unknown, callee: Callee): Error {
  const message = `${describe(error)}, while handling ${describe(suppressed)}`;
  if (typeof SuppressedError === "function")
    return fromCaller(callee, new SuppressedError(error, suppressed, message));
  const standIn = new Error(message);
  defineHidden(standIn, "name", "SuppressedError");
  defineHidden(standIn, "error", error);
  defineHidden(standIn, "suppressed", suppressed);
  return fromCaller(callee, standIn);
}
