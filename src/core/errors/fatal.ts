// Every Failure is made through these tests, so they read a key and call nothing.
type Probe = Partial<Record<PropertyKey, unknown>> | null | undefined;

/** The mark that `brandError` gives FatalError, in every copy of the package. */
const FATAL = Symbol.for("trygen.FatalError");

const isMarked = (value: unknown): boolean => (value as Probe)?.[FATAL] === true;

/** Known by name, since compilers that lower `using` make their own. */
const isSuppressed = (value: unknown): value is { error: unknown; suppressed: unknown } =>
  (value as Probe)?.name === "SuppressedError";

/** The quick test for the usual reason: an Error of this realm that is plainly not fatal. Never throws. */
export function isOrdinary(value: unknown): value is Error {
  try {
    return value instanceof Error && !isMarked(value) && !isSuppressed(value);
  } catch {
    return false;
  }
}

/** What `isFatal` has found for SuppressedErrors, so that a growing chain is not walked again each time. */
const verdicts = new WeakMap<object, boolean>();

/** Whether a value is a FatalError, or a SuppressedError with one at any depth. Never throws. */
export function isFatal(thrown: unknown): boolean {
  try {
    if (!isSuppressed(thrown)) return isMarked(thrown);
    // A Set's loop also visits what is added on the way, once: no recursion, and cycles end.
    const errors = new Set<unknown>([thrown]);
    let found = false;
    for (const error of errors) {
      const verdict = error === thrown ? undefined : verdicts.get(error as object);
      found ||= verdict ?? isMarked(error);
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
