import { guard } from "../errors/capture.js";
import { checkFunction, checkResult, misuse } from "../errors/misuse.js";
import { suppress } from "../errors/suppress.js";
import { CONTENT, type Kind, OK, type Result, typeOf } from "../protocol.js";
import { type Callback, identity } from "../values/callbacks.js";
import { isRecord } from "../values/classify.js";
import { fieldsOf } from "../values/fields.js";

/** Returns an iterable that is a collection. A result is iterable too, but only for `yield*`. */
export function checkIterable(kind: Kind, method: string, items: unknown): Iterable<unknown> {
  if (fieldsOf(items)[Symbol.iterator] && !typeOf(items)) return items as Iterable<unknown>;
  throw misuse(kind, method, items, "Pass an array or another iterable.");
}

/** The members of an iterable or a record, and how to put their values back in that shape. */
export function takeApart(
  kind: Kind,
  collection: unknown,
): [members: Iterable<unknown>, rebuild: (values: unknown[]) => unknown] {
  if (!isRecord(collection) || Symbol.iterator in collection) {
    return [checkIterable(kind, "all", collection), identity];
  }
  const keys = Reflect.ownKeys({ ...collection });
  // fromEntries defines its keys, where assigning `__proto__` would set the prototype.
  return [
    keys.map((key) => collection[key]),
    (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])),
  ];
}

interface Scan {
  readonly values: unknown[];
  readonly reasons: unknown[];
  /** The result at which the scan ended early. */
  stop?: Result;
}

/** Sorts results into values and reasons, up to the first whose `OK` is `stopAt`. */
export function scan(
  kind: Kind,
  method: string,
  items: Iterable<unknown>,
  stopAt?: boolean,
  toResult: Callback = identity,
): Scan {
  const found: Scan = { values: [], reasons: [] };
  let index = 0;
  try {
    for (const item of items) {
      const result = checkResult(kind, method, toResult(item, index++));
      if (result[OK] === stopAt) {
        found.stop = result;
        break;
      }
      (result[OK] ? found.values : found.reasons).push(result[CONTENT]);
    }
  } catch (thrown) {
    // After a stop, only closing the iterator can have thrown.
    throw found.stop && !stopAt ? suppress(thrown, kind.reasonOf(found.stop)) : thrown;
  }
  return found;
}

/** Makes one failing case out of the reasons of several. */
export type Combine = (reasons: unknown[]) => Result;

/** Makes `all` and `traverse`. They stop at the first failure, unless `accumulate` is given. */
export function sequencing(kind: Kind, accumulate?: Combine): Record<"all" | "traverse", Callback> {
  const collect = (
    method: string,
    items: Iterable<unknown>,
    rebuild: (values: unknown[]) => unknown,
    toResult?: Callback,
  ): Result =>
    guard(kind, method, () => {
      const stopAt = accumulate ? undefined : false;
      const { stop, values, reasons } = scan(kind, method, items, stopAt, toResult);
      return reasons.length ? accumulate?.(reasons) : (stop ?? kind.succeed(rebuild(values)));
    });

  return {
    all: (collection) => collect("all", ...takeApart(kind, collection)),
    traverse(items, f) {
      checkFunction(kind, "traverse", f);
      return collect("traverse", checkIterable(kind, "traverse", items), identity, f);
    },
  };
}

export const partition =
  (kind: Kind) =>
  (results: unknown): [reasons: unknown[], values: unknown[]] => {
    const { reasons, values } = scan(kind, "partition", checkIterable(kind, "partition", results));
    return [reasons, values];
  };

export const any =
  (kind: Kind, combine: Combine) =>
  (results: unknown): Result =>
    guard(kind, "any", () => {
      const { stop, reasons } = scan(kind, "any", checkIterable(kind, "any", results), true);
      return stop ?? combine(reasons);
    });
