import { usageError } from "../core/errors/misuse.js";
import { CONTENT, isResult, typeOf } from "../core/protocol.js";
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";

/** What Jest and Vitest give an equality tester as `this`. */
export interface TesterContext<Tester> {
  /** The matcher's deep equality. */
  readonly equals: (a: unknown, b: unknown, testers?: Tester[], strict?: boolean) => boolean;
}

/**
 * Makes Jest and Vitest compare results by case and payload, and the Errors in them by their own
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
  if (!isResult(a) || !isResult(b)) return undefined;
  const forErrors = errorEquality as Tester;
  const all = testers.includes(forErrors) ? testers : [forErrors, ...testers];
  return a._tag === b._tag && compareParts(this, [a, b], a[CONTENT], b[CONTENT], all);
}

/** Jest looks at little more than an Error's message. If the fields agree, the matcher's own rules decide. */
function errorEquality(
  this: TesterContext<unknown>,
  a: unknown,
  b: unknown,
  testers: unknown[],
): false | undefined {
  if (!isError(a) || !isError(b)) return undefined;
  return compareParts(this, [a, b], ownFields(a), ownFields(b), testers) ? undefined : false;
}

const ownFields = (error: Error): object =>
  Object.fromEntries(
    ["name", ...Object.getOwnPropertyNames(error)]
      .filter((key) => key !== "stack")
      .map((key) => [key, fieldsOf(error)[key]]),
  );

/** The pairs whose parts are being compared. A matcher loses track of cycles when it calls a tester. */
const open: [unknown, unknown][] = [];

function compareParts<Tester>(
  { equals }: TesterContext<Tester>,
  pair: [unknown, unknown],
  ours: unknown,
  theirs: unknown,
  testers: Tester[],
): boolean {
  if (open.some(([a, b]) => a === pair[0] && b === pair[1])) return true;
  // A tester is not told that the matcher is `toStrictEqual`, but only that one brings `typeEquality`.
  const isStrict = testers.some((tester) => fieldsOf(tester).name === "typeEquality");
  open.push(pair);
  try {
    return equals(ours, theirs, testers, isStrict);
  } finally {
    open.pop();
  }
}
