import type { Entry } from "../protocol.js";
import { describe } from "../values/text.js";
import { isFatal } from "./fatal.js";
import { fromCaller } from "./stack.js";

declare const SuppressedError: (new (...args: unknown[]) => Error) | undefined;

/** Adds a field as the platform's errors do: not enumerable. A frozen error goes without. */
export const hide = (error: object, key: string, value: unknown): boolean =>
  Reflect.defineProperty(error, key, { value, writable: true, configurable: true });

/** Joins an error from cleanup to the failure before it. A fatal one stays itself, and carries that failure. */
export function suppress(error: unknown, suppressed: unknown, entry: Entry): unknown {
  if (isFatal(error)) {
    const fatal = error as object;
    if (error !== suppressed && !("suppressed" in fatal)) hide(fatal, "suppressed", suppressed);
    return error;
  }
  return joinErrors(error, suppressed, entry);
}

/** A SuppressedError of the two. */
export function joinErrors(error: unknown, suppressed: unknown, entry: Entry): Error {
  const message = `${describe(error)}, while handling ${describe(suppressed)}`;
  if (typeof SuppressedError === "function")
    return fromCaller(entry, new SuppressedError(error, suppressed, message));
  const standIn = new Error(message);
  hide(standIn, "name", "SuppressedError");
  hide(standIn, "error", error);
  hide(standIn, "suppressed", suppressed);
  return fromCaller(entry, standIn);
}
