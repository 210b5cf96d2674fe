import { usageError } from "../core/errors/misuse.js";
import { CONTENT, isResult, typeOf } from "../core/protocol.js";
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { hasSubset, isBunsOwn, isBunTest } from "./bun.js";
import { collectionEquality, comparesIterables } from "./collections.js";
import { isInResult, type TesterContext, within } from "./context.js";

/**
 * Makes Jest, Vitest and `bun:test` compare results by case and payload, and the Errors in them by their own
 * fields too. It raises a UsageError for a Future or an AsyncEither that was not awaited.
 *
 * @example
 * import { expect } from "vitest";
 * expect.addEqualityTesters([resultEquality]);
 */
export function resultEquality<Tester>(
  this: TesterContext<Tester>,
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  const pending = [a, b].find((value) => typeOf(value) && !isResult(value));
  if (pending) {
    if (a === b) return true;
    const fix = "Await it first: expect(await work).toEqual(result).";
    throw usageError(resultEquality, "resultEquality", pending, fix);
  }
  if (!isResult(a) || !isResult(b))
    return isInResult() ? standIn.call(this as TesterContext<unknown>, a, b, testers) : undefined;
  if (a._tag !== b._tag) return false;
  const all = withErrorEquality(testers);
  const payloadsMatch = (each: unknown[]): boolean =>
    within([a, b], () => equalsAsAsked(this, a[CONTENT], b[CONTENT], each));
  if (!isBunTest(testers)) return payloadsMatch(all);

  // Bun does not say which matcher is running. So this refuses what no matcher of Jest's would
  // accept, and leaves to Bun whether a part is enough, and whether `undefined` counts.
  return payloadsMatch(all) || payloadsMatch([...all, hasSubset]) ? undefined : false;
}

/**
 * Inside `expect.arrayContaining` and its like, Jest keeps only the testers that the user has added.
 * So there this one does the work of those that went: ours for Errors, and Jest's for Sets and Maps.
 */
function standIn(
  this: TesterContext<unknown>,
  a: unknown,
  b: unknown,
  testers: unknown[],
): boolean | undefined {
  if (isBunTest(testers)) return undefined;
  if (isError(a))
    return testers.includes(errorEquality) ? undefined : errorEquality.call(this, a, b, testers);
  if (comparesIterables(testers)) return undefined;
  return collectionEquality(a, b, (x, y) => equalsAsAsked(this, x, y, testers));
}

export const withErrorEquality = (testers: unknown[]): unknown[] =>
  testers.includes(errorEquality) ? testers : [errorEquality, ...testers];

/** Jest looks at little more than an Error's message. If the fields agree, the matcher's own rules decide. */
function errorEquality(
  this: TesterContext<unknown>,
  a: unknown,
  b: unknown,
  testers: unknown[],
): false | undefined {
  if (!isError(a) || !isError(b)) return undefined;
  const isIgnored = (key: string): boolean =>
    key === "stack" || [a, b].every((error) => !(key in error) || isBunsOwn(error, key));
  const ownFields = (error: Error): object =>
    Object.fromEntries(
      ["name", ...Object.getOwnPropertyNames(error)]
        .filter((key) => !isIgnored(key))
        .map((key) => [key, fieldsOf(error)[key]]),
    );
  const agree = within([a, b], () => equalsAsAsked(this, ownFields(a), ownFields(b), testers));
  return agree ? undefined : false;
}

function equalsAsAsked<Tester>(
  context: TesterContext<Tester>,
  a: unknown,
  b: unknown,
  testers: unknown[],
): boolean {
  // A tester is not told that the matcher is `toStrictEqual`, but only that one brings `typeEquality`.
  const isStrict = testers.some((tester) => fieldsOf(tester).name === "typeEquality");
  return context.equals(a, b, testers as Tester[], isStrict);
}
