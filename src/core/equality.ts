import type { Callback } from "./functions.js";
import { CONTENT, isResult } from "./protocol.js";

/** `Object.is`, looking into results. */
export const same = (a: unknown, b: unknown): boolean => Object.is(a, b) || equalResults(a, b);

/** Whether both are the same case, with equal payloads. An `errors` list is compared item by item. */
export function equalResults(a: unknown, b: unknown, equal: Callback = same): boolean {
  if (!isResult(a) || !isResult(b) || a._tag !== b._tag) return false;
  const [ours, theirs] = [a, b].map(payloadsOf) as [unknown[], unknown[]];
  return ours.length === theirs.length && ours.every((item, i) => equal(item, theirs[i]));
}

/** What a case holds after its `_tag`: one payload, a list of errors, or nothing. */
const payloadsOf = (result: { readonly [CONTENT]: unknown }): unknown =>
  "errors" in result ? result.errors : Object.values(result).slice(1);
