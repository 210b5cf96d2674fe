import { usageError } from "../core/errors/misuse.js";
import { CONTENT, type Callee, isResult, OK, type Result, typeOf } from "../core/protocol.js";
import type { ClassOf } from "../core/types.js";
import { isThenable } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { type TesterContext, within } from "./context.js";
import { resultEquality, withErrorEquality } from "./equality.js";
import { describeCase, difference, type Printers } from "./misses.js";

/** The matchers of `resultMatchers`, for adding to the types of your test runner. `R` is what its matchers return. */
export interface ResultMatchers<R = void> {
  /** Passes for a success of any sync type. Given a value, it must also hold one that is equal, as for `toEqual`. */
  toSucceed(value?: unknown): R;
  /**
   * Passes for a failing case of any sync type. Given a class, its reason must be an instance. Given a
   * string, its reason must be that string or have it as its `_tag`. A RegExp must match its message, or
   * the reason if that is a string. Any other value must equal its reason.
   */
  toFail(reason?: unknown): R;
}

/** What Jest, Vitest and `bun:test` give a matcher as `this`. Bun compares Sets and Maps with no tester. */
interface MatcherContext extends TesterContext<unknown> {
  readonly customTesters?: unknown[];
  readonly utils: Printers & { readonly iterableEquality?: unknown };
}

interface Verdict {
  pass: boolean;
  message: () => string;
}

function checkResult(callee: Callee, name: string, received: unknown): Result {
  if (isResult(received)) return received;
  const fix =
    typeOf(received) || isThenable(received)
      ? `Await it first: expect(await work).${name}().`
      : "Give expect a Try, an Either, an Option or a Validated.";
  throw usageError(callee, name, received, fix);
}

/** As `toEqual` with `resultEquality` would have it, whether or not that has been added. */
function isEqual(context: MatcherContext, actual: unknown, expected: unknown): boolean {
  const { customTesters = [], utils } = context;
  const testers = new Set([resultEquality, ...customTesters, utils.iterableEquality]);
  const all = withErrorEquality([...testers].filter(Boolean));
  return within([context, expected], () => context.equals(actual, expected, all));
}

function toSucceed(this: unknown, received: unknown, ...given: unknown[]): Verdict {
  const context = this as MatcherContext;
  const result = checkResult(toSucceed, "toSucceed", received);
  const [expected] = given;
  const pass = result[OK] && (given.length === 0 || isEqual(context, result[CONTENT], expected));

  function message(): string {
    const got = describeCase(context.utils, result);
    if (pass) return `Expected ${given.length > 0 ? "anything else" : "a failure"}, but got ${got}`;
    if (!result[OK]) return `Expected a success, but got ${got}`;
    return `The ${result._tag} holds another value.\n\n${difference(context.utils, expected, result[CONTENT])}`;
  }
  return { pass, message };
}

/** By its tag, since Jest runs a test with a RegExp class of its own. */
const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === "[object RegExp]";

/** As `toThrow` does. Of a list of reasons, one is enough. */
function matchesText(reason: unknown, pattern: RegExp): boolean {
  if (Array.isArray(reason)) return reason.some((each) => matchesText(each, pattern));
  const text = typeof reason === "string" ? reason : fieldsOf(reason).message;
  return typeof text === "string" && text.search(pattern) >= 0;
}

function isWanted(context: MatcherContext, reason: unknown, expected: unknown): boolean {
  if (isRegExp(expected) && !isRegExp(reason)) return matchesText(reason, expected);
  if (typeof expected === "string")
    return reason === expected || fieldsOf(reason)._tag === expected;
  if (typeof expected === "function") return reason instanceof (expected as ClassOf<unknown>);
  return isEqual(context, reason, expected);
}

function toFail(this: unknown, received: unknown, ...given: unknown[]): Verdict {
  const context = this as MatcherContext;
  const result = checkResult(toFail, "toFail", received);
  const [expected] = given;
  if (typeof expected === "function" && !fieldsOf(expected).prototype)
    throw usageError(
      toFail,
      "toFail",
      expected,
      "Pass a class, a tag or a value, and no predicate.",
    );
  const pass = !result[OK] && (given.length === 0 || isWanted(context, result[CONTENT], expected));

  function message(): string {
    const { utils } = context;
    const got = describeCase(utils, result);
    if (pass) return `Expected ${given.length > 0 ? "anything else" : "a success"}, but got ${got}`;
    if (result[OK]) return `Expected a failure, but got ${got}`;
    if (typeof expected === "function")
      return `Expected a failure of the class ${expected.name}, but got ${got}`;
    if (typeof expected === "string" || isRegExp(expected))
      return `Expected a failure with ${utils.stringify(expected)}, but got ${got}`;
    return `The ${result._tag} has another reason.\n\n${difference(utils, expected, result[CONTENT])}\n\nGot ${got}`;
  }
  return { pass, message };
}

/**
 * The matchers `toSucceed` and `toFail`, for Jest, Vitest and `bun:test`. A miss shows what the result
 * held. They throw for anything but a sync result, such as a Future that was not awaited.
 *
 * @example
 * import { expect } from "vitest";
 * expect.extend(resultMatchers);
 */
export const resultMatchers: Record<
  keyof ResultMatchers,
  (
    this: unknown,
    received: unknown,
    ...given: unknown[]
  ) => { pass: boolean; message: () => string }
> = { toSucceed, toFail };
