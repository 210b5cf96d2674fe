// The NoSuchElementErrors that the library makes.
import type { Entry } from "../protocol.js";
import { isError } from "../values/classify.js";
import { describe } from "../values/text.js";
import { NoSuchElementError } from "./classes.js";
import { fromCaller } from "./stack.js";

export const missing = (entry: Entry, message: string, options?: ErrorOptions): Error =>
  fromCaller(entry, new NoSuchElementError(message, options));

/** The error for a success that was not wanted. Its `cause` is an accessor, which logs, clones and JSON pass over. */
export const unwanted = (entry: Entry, message: string, payload: unknown): Error =>
  Object.defineProperty(missing(entry, message), "cause", {
    get: () => payload,
    set: (cause: unknown) => (payload = cause),
    configurable: true,
  });

/** Makes the `toThrown` of a type whose reasons can be anything. */
export const reasonOrMissing =
  (failingTag: string) =>
  (cause: unknown, entry: Entry): Error =>
    isError(cause)
      ? cause
      : missing(entry, `get() on ${failingTag}(${describe(cause)})`, { cause });
