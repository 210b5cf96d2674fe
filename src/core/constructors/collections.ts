import { guard } from "../errors/capture.js";
import { checkFunction, checkResult, misuse } from "../errors/misuse.js";
import { suppress } from "../errors/suppress.js";
import { CONTENT, type Callee, type Kind, OK, type Result, typeOf } from "../protocol.js";
import { type Callback, identity, named } from "../values/callbacks.js";
import { isRecord } from "../values/classify.js";
import { fieldsOf } from "../values/fields.js";

/** Returns an iterable that is a collection. A result is iterable too, but only for `yield*`. */
export function checkIterable(kind: Kind, method: Callee, items: unknown): Iterable<unknown> {
  if (fieldsOf(items)[Symbol.iterator] && !typeOf(items)) return items as Iterable<unknown>;
  throw misuse(kind, method, items, "Pass an array or another iterable.");
}

/** The members of an iterable or a record, and how to put their values back in that shape. */
export function takeApart(
  kind: Kind,
  method: Callee,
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
  /** The first failing case before that. */
  first?: Result;
}

/** Sorts results into values and reasons, up to the first success, the first failure or the end. */
export function scan(
  kind: Kind,
  method: Callee,
  items: Iterable<unknown>,
  stopAt: "success" | "failure" | "end",
  toResult: Callback = identity,
): Scan {
  const found: Scan = { values: [], reasons: [] };
  let index = 0;
  try {
    for (const item of items) {
      const result = checkResult(kind, method, toResult(item, index++));
      if (stopAt === (result[OK] ? "success" : "failure")) {
        found.stop = result;
        break;
      }
      if (!result[OK]) found.first ??= result;
      (result[OK] ? found.values : found.reasons).push(result[CONTENT]);
    }
  } catch (thrown) {
    // After a stop, only closing the iterator can have thrown.
    throw found.stop && stopAt === "failure"
      ? suppress(thrown, kind.reasonOf(found.stop, method), method)
      : thrown;
  }
  return found;
}

/** Makes one failing case out of the reasons of several. */
export type Combine = (reasons: unknown[], callee: Callee, first?: Result) => Result;

/** The values in their shape, or the first failure. With `combine` it goes on, and keeps every reason. */
const collect = (
  kind: Kind,
  method: Callee,
  [items, rebuild]: ReturnType<typeof takeApart>,
  combine?: Combine,
  toResult?: Callback,
): Result =>
  guard(kind, method, () => {
    const { stop, first, values, reasons } = scan(
      kind,
      method,
      items,
      combine ? "end" : "failure",
      toResult,
    );
    return reasons.length
      ? combine?.(reasons, method, first)
      : (stop ?? kind.succeed(rebuild(values)));
  });

const isPlainArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value[Symbol.iterator] === Array.prototype.values;

/**
 * Makes `all`, which stops at the first failure unless `combine` is given. `valuesOf` is a type's
 * quick way through an array of its own successes: the shared loop sees every type, and is slower.
 */
export const makeAll = (
  kind: Kind,
  combine?: Combine,
  valuesOf?: (items: unknown[]) => unknown[] | undefined,
): Callback =>
  named("all", function all(collection: unknown): Result {
    const values = isPlainArray(collection) && valuesOf?.(collection);
    return values
      ? kind.succeed(values)
      : collect(kind, all, takeApart(kind, all, collection), combine);
  });

export const makeTraverse = (kind: Kind, combine?: Combine): Callback =>
  named("traverse", function traverse(items: unknown, f: unknown): Result {
    checkFunction(kind, traverse, f);
    return collect(kind, traverse, [checkIterable(kind, traverse, items), identity], combine, f);
  });

export const makeAccumulate = (kind: Kind, combine: Combine): Callback =>
  named("accumulate", function accumulate(collection: unknown): Result {
    return collect(kind, accumulate, takeApart(kind, accumulate, collection), combine);
  });

export const makeAny = (kind: Kind, combine: Combine): Callback =>
  named("any", function any(results: unknown): Result {
    return guard(kind, any, () => {
      const { stop, reasons } = scan(kind, any, checkIterable(kind, any, results), "success");
      return stop ?? combine(reasons, any);
    });
  });

export const makePartition = (kind: Kind): Callback =>
  named("partition", function partition(results: unknown): [reasons: unknown[], values: unknown[]] {
    const { reasons, values } = scan(
      kind,
      partition,
      checkIterable(kind, partition, results),
      "end",
    );
    return [reasons, values];
  });
