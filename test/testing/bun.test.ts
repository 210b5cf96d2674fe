// The tester's answers under a stand-in for `bun:test`. package/test-runners.test.ts has the real one.
import { Either, Option, TaggedError, Try } from "trygen";
import { resultEquality } from "trygen/testing";
import { afterAll, beforeAll, expect, it, vi } from "vitest";

let context;
beforeAll(() => {
  expect.extend({
    lendsContext() {
      context = { equals: this.equals };
      return { pass: true };
    },
  });
  expect(0).lendsContext();
  vi.stubGlobal("Bun", {});
});
afterAll(() => vi.unstubAllGlobals());

/** Bun takes `false` as the verdict, and goes on by itself after `undefined`. */
const answer = (a, b) =>
  resultEquality.call(context, Either.left(a), Either.left(b), [resultEquality]);

/** An error as Bun makes it on that line. `assigned` are values that the user then gives its hidden keys. */
function madeAt(
  line,
  assigned = {},
  stack = `Error: same\n    at f (/a.js:${line}:7)\n    at /a.js:90`,
) {
  const error = Object.assign(new Error("same"), { stack });
  const own = {
    line,
    column: 7,
    originalLine: line,
    originalColumn: 3,
    sourceURL: "/a.js",
    ...assigned,
  };
  for (const [key, value] of Object.entries(own)) Object.defineProperty(error, key, { value });
  return error;
}

class Bad extends TaggedError("Bad") {}

it.each([
  ["errors from two lines", madeAt(1), madeAt(2)],
  ["errors whose stacks say nothing", madeAt(1, {}, ""), madeAt(2, {}, "")],
  ["a part of a payload", { a: 1, b: { c: 2, d: 3 } }, { b: { c: expect.any(Number) } }],
  ["a part of an error", new Bad({ a: 1, b: 2 }), new Bad({ a: 1 })],
  ["a part of an inner result", [Option.some({ a: 1, b: 2 })], [Option.some({ a: 1 })]],
])("leaves %s to Bun", (_, a, b) => {
  expect(answer(a, b)).toBeUndefined();
});

it.each([
  ["an assigned line", madeAt(1, { line: 50 }), madeAt(1, { line: 51 })],
  ["an assigned column", madeAt(1, { column: 50 }), madeAt(1)],
  ["a field called line", new Bad({ line: 1 }), new Bad({ line: 2 })],
  ["a key that is missing", { a: 1 }, { b: 1 }],
  ["a number for an object", { a: 1 }, { a: {} }],
  ["another message", Try.failure(new Error("a")), Try.failure(new Error("b"))],
])("refuses %s", (_, a, b) => {
  expect(answer(a, b)).toBe(false);
});

it("gives the verdict itself to Vitest on Bun", () => {
  const iterableEquality = () => undefined;
  expect(resultEquality.call(context, Either.left(1), Either.left(1), [iterableEquality])).toBe(
    true,
  );
});
