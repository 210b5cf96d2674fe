import { fieldsOf } from "./casts.js";
import { FatalError } from "./errors.js";
import type { Kind, Result } from "./protocol.js";
import { describe } from "./show.js";

declare const SuppressedError: (new (...args: unknown[]) => Error) | undefined;

/** Known by name, since compilers that lower `using` make their own. */
export const isSuppressed = (value: unknown): value is { error: unknown; suppressed: unknown } =>
  fieldsOf(value).name === "SuppressedError";

/** Whether a value is a FatalError, or a SuppressedError with one at any depth. Never throws. */
export function isFatal(thrown: unknown): boolean {
  try {
    if (!isSuppressed(thrown)) return thrown instanceof FatalError;
    // A Set's loop also visits what is added on the way, once: no recursion, and cycles end.
    const errors = new Set<unknown>([thrown]);
    for (const error of errors) {
      if (error instanceof FatalError) return true;
      if (isSuppressed(error)) errors.add(error.error).add(error.suppressed);
    }
  } catch {
    // A value that throws when it is looked at, such as a revoked proxy, is not one of ours.
  }
  return false;
}

/** Joins an error from cleanup to the failure before it. A fatal one passes unchanged. */
export function suppress(error: unknown, suppressed: unknown): unknown {
  if (isFatal(error)) return error;
  const message = `${describe(error)}, while handling ${describe(suppressed)}`;
  return typeof SuppressedError === "function"
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: "SuppressedError", error, suppressed });
}

/** What a type does with a throw: Try and Future fail with it, the others let it go on. */
export function capture(kind: Kind, thrown: unknown): Result {
  if (kind.captures) return kind.fail(thrown);
  throw thrown;
}

/** Hands a throw to a user's error mapper, which never sees a fatal one. */
export function mapThrown(thrown: unknown, mapper: (thrown: unknown) => unknown): unknown {
  if (isFatal(thrown)) throw thrown;
  return mapper(thrown);
}
