import { isResult, type Result } from "../protocol.js";

/** Whether a value is a result of the same case as this one. */
export const isSameCase = (result: Pick<Result, "_tag">, other: unknown): other is Result =>
  isResult(other) && other._tag === result._tag;

/** `Object.is`, but results are compared by what they hold, which each type knows for itself. */
export const same = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isResult(a) && a.equals(b));
