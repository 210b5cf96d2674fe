// Runs cleanup, and keeps every error on the way.
import { type Kind, OK, type Result } from "../protocol.js";
import { capture } from "./capture.js";
import { suppress } from "./suppress.js";

/** It gets the result of the work, or nothing if the work threw. */
export type Cleanup = (result?: Result) => unknown;

/** Runs the cleanup however the work ends. If both go wrong, both errors are kept. */
export function withCleanup(kind: Kind, work: () => Result, cleanup: Cleanup): Result {
  let result: Result | undefined, thrown: unknown;
  try {
    result = work();
  } catch (error) {
    thrown = error;
  }
  try {
    cleanup(result);
  } catch (error) {
    return cleanupFailed(kind, error, result, thrown);
  }
  if (result) return result;
  throw thrown;
}

/** As `withCleanup`, awaiting both. */
export async function withCleanupAsync(
  kind: Kind,
  work: () => PromiseLike<Result>,
  cleanup: Cleanup,
): Promise<Result> {
  let result: Result | undefined, thrown: unknown;
  try {
    result = await work();
  } catch (error) {
    thrown = error;
  }
  try {
    await cleanup(result);
  } catch (error) {
    return cleanupFailed(kind, error, result, thrown);
  }
  if (result) return result;
  throw thrown;
}

const cleanupFailed = (
  kind: Kind,
  error: unknown,
  result: Result | undefined,
  thrown: unknown,
): Result =>
  capture(kind, result?.[OK] ? error : suppress(error, result ? kind.reasonOf(result) : thrown));
