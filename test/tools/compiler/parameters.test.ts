import { expect, it } from "vitest";
import { compile, evaluate, IMPORTS } from "./compile.js";

it.each([
  "...rest",
  "first, ...[second, ...rest]",
  "[first], second = 1, ...rest",
  "this: unknown, { length }: string, ...rest: unknown[]",
])("an async fn with the parameters (%s) is the same compiled", async (parameters) => {
  const source = `${IMPORTS}
    const f = Try.fn(async function* (${parameters}) { return yield* Try.success(rest); });
    export default [f.length, f("a", "b", "c")];`;
  const { code, skips } = compile(source, "file.ts");
  const outcome = (text) => Promise.all(evaluate(text));
  expect([skips, code.includes("function*")]).toEqual([[], false]);
  expect(await outcome(code)).toEqual(await outcome(source));
});
