import { join } from "node:path";
import { Linter } from "eslint";
import trygen from "trygen/eslint";
import tseslint from "typescript-eslint";
import { expect, it } from "vitest";
import { asyncBlock, block, PRELUDE, project } from "./tester.js";

const parserOptions = {
  project: "tsconfig.json",
  tsconfigRootDir: project,
  disallowAutomaticSingleRunInference: true,
};
const lint = (code, languageOptions, name = "file.ts") =>
  new Linter().verify(code, [{ languageOptions }, trygen.configs.recommended], join(project, name));

it.each([
  [block("yield save();"), "require-yield-star"],
  [block('yield Try.failure("");'), "require-yield-star"],
  [block("try {} finally { yield save(); }"), "require-yield-star"],
  [block('try {} finally { yield* Try.failure(""); }'), "no-yield-in-finally"],
  [block('yield* Try.failure("");'), "require-return-on-failure"],
  [block("yield* save().map(save);"), "no-nested-result"],
  [asyncBlock("yield* save().map(later);"), "no-async-in-sync"],
  ["void save().tap(async () => save());", "no-async-in-sync"],
  ["void save().tap(() => { save(); });", "no-unused-result"],
])("gives one report for %s", (code, rule) => {
  const reports = lint(PRELUDE + code, { parser: tseslint.parser, parserOptions });
  expect(reports.map(({ ruleId, severity }) => [ruleId, severity])).toEqual([
    [`trygen/${rule}`, 2],
  ]);
});

it.each([{}, { parser: tseslint.parser }])(
  "stops without type information, and says how to turn it on",
  (options) => {
    expect(() => lint("1;", options)).toThrow(
      /trygen\/.* needs type information.*projectService: true/,
    );
  },
);

it("leaves JavaScript files alone", () => {
  expect(lint("1;", {}, "eslint.config.js")).toEqual([]);
});
