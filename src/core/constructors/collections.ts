import { guard } from "../errors/capture.js";
import { checkFunction, checkResult, misuse } from "../errors/misuse.js";
import { suppress } from "../errors/suppress.js";
import { CONTENT, type Entry, type Kind, OK, type Result, typeOf } from "../protocol.js";
import { type Callback, identity } from "../values/callbacks.js";
import { isRecord } from "../values/classify.js";
import { fieldsOf } from "../values/fields.js";

/** Returns an iterable that is a collection. A result is iterable too, but only for `yield*`. */
export function checkIterable(kind: Kind, method: Entry, items: unknown): Iterable<unknown> {
  if (fieldsOf(items)[Symbol.iterator] && !typeOf(items)) return items as Iterable<unknown>;
  throw misuse(kind, method, items, "Pass an array or another iterable.");
}

/** The members of an iterable or a record, and how to put their values back in that shape. */
export function takeApart(
  kind: Kind,
  method: Entry,
  collection: unknown,
): [members: Iterable<unknown>, rebuild: (values: unknown[]) => unknown] {
  if (!isRecord(collection) || Symbol.iterator in collection) {
    return [checkIterable(kind, method, collection), identity];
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
  method: Entry,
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
    throw found.stop && !stopAt
      ? suppress(thrown, kind.reasonOf(found.stop, method), method)
      : thrown;
  }
  return found;
}

/** Makes one failing case out of the reasons of several. */
export type Combine = (reasons: unknown[], entry: Entry) => Result;

/** The values in their shape, or the first failure. With `combine` it goes on, and keeps every reason. */
const collect = (
  kind: Kind,
  method: Entry,
  [items, rebuild]: ReturnType<typeof takeApart>,
  combine?: Combine,
  toResult?: Callback,
): Result =>
  guard(kind, method, () => {
    const { stop, values, reasons } = scan(
      kind,
      method,
      items,
      combine ? undefined : false,
      toResult,
    );
    return reasons.length ? combine?.(reasons, method) : (stop ?? kind.succeed(rebuild(values)));
  });

/** Makes `all` and `traverse`. They stop at the first failure, unless `combine` is given. */
export function sequencing(kind: Kind, combine?: Combine): Record<"all" | "traverse", Callback> {
  const made = {
    all: (collection: unknown): Result =>
      collect(kind, made.all, takeApart(kind, made.all, collection), combine),

    traverse(items: unknown, f: unknown): Result {
      checkFunction(kind, made.traverse, f);
      return collect(
        kind,
        made.traverse,
        [checkIterable(kind, made.traverse, items), identity],
        combine,
        f,
      );
    },
  };
  return made;
}

/** Makes the functions that go on past a failure. */
export function choosing(
  kind: Kind,
  combine: Combine,
): Record<"accumulate" | "any" | "partition", Callback> {
  const made = {
    accumulate: (collection: unknown): Result =>
      collect(kind, made.accumulate, takeApart(kind, made.accumulate, collection), combine),

    any: (results: unknown): Result =>
      guard(kind, made.any, () => {
        const { stop, reasons } = scan(
          kind,
          made.any,
          checkIterable(kind, made.any, results),
          true,
        );
        return stop ?? combine(reasons, made.any);
      }),

    partition(results: unknown): [reasons: unknown[], values: unknown[]] {
      const { reasons, values } = scan(
        kind,
        made.partition,
        checkIterable(kind, made.partition, results),
      );
      return [reasons, values];
    },
  };
  return made;
}
