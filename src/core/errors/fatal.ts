import { fieldsOf } from "../values/fields.js";
import { FatalError } from "./classes.js";

/** Known by name, since compilers that lower `using` make their own. */
const isSuppressed = (value: unknown): value is { error: unknown; suppressed: unknown } =>
  fieldsOf(value).name === "SuppressedError";

/** What `isFatal` has found for SuppressedErrors, so that a growing chain is not walked again each time. */
const verdicts = new WeakMap<object, boolean>();

/** Whether a value is a FatalError, or a SuppressedError with one at any depth. Never throws. */
export function isFatal(thrown: unknown): boolean {
  try {
    if (!isSuppressed(thrown)) return thrown instanceof FatalError;
    // A Set's loop also visits what is added on the way, once: no recursion, and cycles end.
    const errors = new Set<unknown>([thrown]);
    let found = false;
    for (const error of errors) {
      const verdict = error === thrown ? undefined : verdicts.get(error as object);
      found ||= verdict ?? error instanceof FatalError;
      if (verdict === undefined && isSuppressed(error))
        errors.add(error.error).add(error.suppressed);
    }
    verdicts.set(thrown, found);
    return found;
  } catch {
    // A value that throws when it is looked at, such as a revoked proxy, is not one of ours.
    return false;
  }
}

/** Hands a throw to a user's error mapper, which never sees a fatal one. */
export function mapThrown(thrown: unknown, mapper: (thrown: unknown) => unknown): unknown {
  if (isFatal(thrown)) throw thrown;
  return mapper(thrown);
}
