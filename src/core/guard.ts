// Runs users' code under a type's rules. Each function has an async twin, since only `await` differs.
import { checkResult } from "./checks.js";
import { type Kind, OK, type Result } from "./protocol.js";
import { capture, suppress } from "./throws.js";

/** Runs work that must give a result, and treats a throw as the kind does. */
export function guard(kind: Kind, method: string, work: () => unknown): Result {
  try {
    return checkResult(kind, method, work());
  } catch (thrown) {
    return capture(kind, thrown);
  }
}

/** As `guard`, for work that gives a step. The work starts at once. */
export async function guardAsync(kind: Kind, method: string, work: () => unknown): Promise<Result> {
  try {
    return checkResult(kind, method, await work());
  } catch (thrown) {
    return capture(kind, thrown);
  }
}

/** As `guardAsync`, for a step that is already there. It is cheaper than an async function. */
export const guardStep = (kind: Kind, method: string, step: unknown): Promise<Result> =>
  Promise.resolve(step).then(
    (value) => checkResult(kind, method, value),
    kind.captures ? kind.fail : undefined,
  );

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
