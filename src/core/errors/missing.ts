// The NoSuchElementErrors that the library makes.
import type { Callee } from "../protocol.js";
import { isError } from "../values/classify.js";
import { describe } from "../values/text.js";
import { NoSuchElementError } from "./classes.js";
import { fromCaller } from "./stack.js";

export const missing = (callee: Callee, message: string, options?: ErrorOptions): Error =>
  fromCaller(callee, new NoSuchElementError(message, options));

/** The error for a success that was not wanted. Its `cause` is an accessor, which logs, clones and JSON pass over. */
export const unwantedSuccess = (callee: Callee, message: string, payload: unknown): Error =>
  Object.defineProperty(missing(callee, message), "cause", {
    get: () => payload,
    set: (cause: unknown) => (payload = cause),
    configurable: true,
  });

/** Makes the `toThrown` of a type whose reasons can be anything. */
export const reasonOrMissing =
  (failingTag: string) =>
  (cause: unknown, callee: Callee): Error =>
    isError(cause)
      ? cause
      : missing(callee, `get() on ${failingTag}(${describe(cause)})`, { cause });
