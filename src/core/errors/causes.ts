// Finds the errors behind an error. Nothing here throws: a link that cannot be read leads nowhere.
import { CONTENT, isResult, OK } from "../protocol.js";
import { fieldsOf } from "../values/fields.js";

// A getter can make errors without end, in a chain or in a tree.
const MAX_DEPTH = 20_000;
const MAX_COUNT = 2_000_000;

/** Picks the errors to leave out, with all that is behind them. */
export type Skip = (error: unknown) => boolean;

/** An error and all that `linksOf` leads to from it, nearest first, each once. */
export function reachableFrom(
  root: unknown,
  linksOf: (error: Record<PropertyKey, unknown>) => unknown[],
  skip?: Skip,
): unknown[] {
  const depths = new Map(skip?.(root) ? [] : [[root, 0]]);
  // A Map's loop also visits what is added on the way.
  for (const [error, depth] of depths) {
    if (depth >= MAX_DEPTH || depths.size >= MAX_COUNT) break;
    try {
      for (const link of linksOf(fieldsOf(error)))
        if (link !== undefined && !depths.has(link) && !skip?.(link)) depths.set(link, depth + 1);
    } catch {
      // A getter threw, or the error is a revoked proxy.
    }
  }
  return [...depths.keys()];
}

/** An error and its chain of causes, outermost first. */
export const causesOf = (error: unknown): unknown[] => reachableFrom(error, ({ cause }) => [cause]);

/** Every place in which the library puts one failure into another. */
function failuresHeldBy(failure: Record<PropertyKey, unknown>): unknown[] {
  if (Array.isArray(failure)) return failure;
  if (isResult(failure)) return failure[OK] ? [] : [failure[CONTENT]];
  // A fatal error has a `suppressed` too. `errors` is the list of an AggregateError or an UndoError.
  const { name, cause, suppressed, errors } = failure;
  return [cause, name === "SuppressedError" ? failure.error : undefined, suppressed, errors];
}

/** A failure and all that it holds: causes, suppressed errors, lists of reasons, and a failing case's reason. */
export const failuresIn = (failure: unknown, skip?: Skip): unknown[] =>
  reachableFrom(failure, failuresHeldBy, skip);

/** Whether an error is another, or has it among its causes. */
export const isCausedBy = (error: unknown, cause: unknown): boolean =>
  causesOf(error).includes(cause);

/** Whether an error passes a test. One that throws when it is looked at does not. */
export function passesSafely(test: (error: unknown) => boolean, error: unknown): boolean {
  try {
    return test(error);
  } catch {
    return false;
  }
}
