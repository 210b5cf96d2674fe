// Runs cleanup, and keeps every error on the way.
import { type Callee, type Kind, OK, type Result } from "../protocol.js";
import { raise } from "../values/callbacks.js";
import { carry } from "../values/tracer.js";
import { capture } from "./capture.js";
import { suppress } from "./suppress.js";

/** It gets the result of the work, or nothing if the work threw. */
export type Cleanup = (result?: Result) => unknown;

/** Runs cleanup after work that gave a result, or else threw. If both go wrong, both errors are kept. */
export function cleanUp(
  kind: Kind,
  callee: Callee,
  cleanup: Cleanup,
  result?: Result,
  thrown?: unknown,
): Result {
  try {
    cleanup(result);
  } catch (error) {
    return cleanupFailed(kind, callee, error, result, thrown);
  }
  return result ?? raise(thrown);
}

/** As `cleanUp`, when the work has ended, and awaiting the cleanup. */
export function cleanUpAfter(kind: Kind, work: Promise<Result>, cleanup: Cleanup): Promise<Result> {
  async function after(result?: Result, thrown?: unknown): Promise<Result> {
    try {
      await cleanup(result);
    } catch (error) {
      return cleanupFailed(kind, after, error, result, thrown);
    }
    return result ?? raise(thrown);
  }
  return work.then(after, (thrown: unknown) => after(undefined, thrown));
}

/** The outcome when cleanup has thrown `error`, after work that gave `result` or else threw `thrown`. */
export function cleanupFailed(
  kind: Kind,
  callee: Callee,
  error: unknown,
  result: Result | undefined,
  thrown?: unknown,
): Result {
  if (result?.[OK]) return capture(kind, error, callee);
  const earlier = result ? kind.reasonOf(result, callee) : thrown;
  return carry(capture(kind, suppress(error, earlier, callee), callee), result);
}
