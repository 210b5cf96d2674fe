import { join } from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import { Linter } from "eslint";
import trygen from "trygen/eslint";
import tseslint from "typescript-eslint";
import { afterAll, describe, expect, it } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { RELEASED } from "../../support/released.js";
import { asyncBlock, block, PRELUDE, project } from "../check/world.js";

const parserOptions = {
  project: "tsconfig.json",
  tsconfigRootDir: project,
  disallowAutomaticSingleRunInference: true,
};
const lint = (code, languageOptions, name = "file.ts") =>
  new Linter().verify(code, [{ languageOptions }, trygen.configs.strict], join(project, name));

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
  ["void save().tap(() => save());", "no-nested-result"],
  ["log([1].filter(() => save()));", "no-result-as-condition"],
  ["declare function begin(work: () => unknown): void; begin(save);", "no-result-in-transaction"],
])("gives one report for %s", (code, rule) => {
  const reports = lint(PRELUDE + code, { parser: tseslint.parser, parserOptions });
  expect(reports.map(({ ruleId, severity }) => [ruleId, severity])).toEqual([
    [`trygen/${rule}`, 2],
  ]);
});

Object.assign(RuleTester, { afterAll, describe, it });

// Its own checks of a rule's description, messages and edits.
new RuleTester({ languageOptions: { parserOptions } }).run(
  "no-unused-result",
  trygen.rules["no-unused-result"],
  {
    valid: [`${PRELUDE}void save();`],
    invalid: [
      {
        code: PRELUDE + block("save();"),
        errors: [
          {
            messageId: "unused",
            suggestions: [{ messageId: "step", output: PRELUDE + block("yield* save();") }],
          },
        ],
      },
    ],
  },
);

it("opens the project itself where the parser has no types", () => {
  const reports = lint(`${PRELUDE}save();`, { parser: tseslint.parser });
  expect(reports.map(({ ruleId }) => ruleId)).toEqual(["trygen/no-unused-result"]);
});

it("leaves JavaScript files alone", () => {
  expect(lint("1;", {}, "eslint.config.js")).toEqual([]);
});

it("has six recommended rules, and all of them in strict", () => {
  const [recommended, strict] = [trygen.configs.recommended, trygen.configs.strict].map(
    ({ rules }) => Object.keys(rules),
  );
  expect(recommended).toEqual(RELEASED.rules.split(" ").map((rule) => `trygen/${rule}`));
  expect(strict).toEqual(Object.keys(trygen.rules).map((rule) => `trygen/${rule}`));
});

it("has the package's version, for ESLint's cache", () => {
  expect(trygen.meta).toEqual({ name: "trygen", version: manifest.version });
});

it.each([{}, { sourceCode: { parserServices: { program: {} } } }])(
  "names the versions that it needs, in an older linter",
  (context) => {
    expect(() => trygen.rules["no-unused-result"].create({ id: "rule", ...context })).toThrow(
      "needs ESLint 8.40 and typescript-eslint 6",
    );
  },
);

it("String() of a tagged error does not trip no-base-to-string", () => {
  const code = `import { TaggedError } from "trygen"; class Gone extends TaggedError("Gone")<{ id: 1 }> {}
    String(new Gone({ id: 1 }));
    String({});`;
  const config = {
    ...tseslint.configs.base,
    files: ["**/*.ts"],
    rules: { "@typescript-eslint/no-base-to-string": 2 },
  };
  const parserOptions = {
    project: "tsconfig.json",
    tsconfigRootDir: project,
    disallowAutomaticSingleRunInference: true,
  };
  const reports = new Linter().verify(
    code,
    [config, { languageOptions: { parserOptions } }],
    join(project, "file.ts"),
  );
  expect(reports.map(({ line }) => line)).toEqual([3]);
});
