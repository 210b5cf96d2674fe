// Runs users' code under a type's rules. Each function has an async twin, since only `await` differs.
import type { Kind, Result } from "../protocol.js";
import { checkResult } from "./misuse.js";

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

/** What a type does with a throw: Try and Future fail with it, the others let it go on. */
export function capture(kind: Kind, thrown: unknown): Result {
  if (kind.captures) return kind.fail(thrown);
  throw thrown;
}
