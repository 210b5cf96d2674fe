// Runs users' code under a type's rules.
import type { Callee, Kind, Result } from "../protocol.js";
import { checkResult } from "./misuse.js";

/** What a type does with a throw: Try and Future fail with it, the others let it go on. */
export function capture(kind: Kind, thrown: unknown, callee: Callee): Result {
  if (kind.captures) return kind.fail(thrown, callee);
  throw thrown;
}

/** Runs work that must give a result, and treats a throw as the kind does. */
export function guard(kind: Kind, method: Callee, work: () => unknown, callee = method): Result {
  try {
    return checkResult(kind, method, work(), callee);
  } catch (thrown) {
    return capture(kind, thrown, callee);
  }
}
