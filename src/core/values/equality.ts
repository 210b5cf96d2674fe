import { CONTENT, isResult, type Result } from "../protocol.js";
import type { Callback } from "./callbacks.js";

/** `Object.is`, looking into results. */
export const same = (a: unknown, b: unknown): boolean => Object.is(a, b) || equalResults(a, b);

/** Whether both are the same case, with equal payloads. An `errors` list is compared item by item. */
export function equalResults(a: unknown, b: unknown, equal: Callback = same): boolean {
  if (!isResult(a) || !isResult(b) || a._tag !== b._tag) return false;
  const ours = payloadsOf(a);
  const theirs = payloadsOf(b);
  return ours.length === theirs.length && ours.every((item, i) => equal(item, theirs[i]));
}

/** What a case holds: a list of errors, nothing, or one payload. */
function payloadsOf(result: Result): unknown[] {
  if (result._tag === "Invalid") return result[CONTENT] as unknown[];
  return result._tag === "None" ? [] : [result[CONTENT]];
}
