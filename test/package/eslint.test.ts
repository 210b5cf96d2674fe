import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { folderWith, node, prints, run, tool, tsconfig } from "../support/project.js";

const LINTER = ["eslint", "typescript", "typescript-eslint"];

const CONFIG = `[
  { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
  trygen.configs.strict,
]`;

const APP = `import { Either as E, Try } from "trygen";
declare function save(): Try<void>;
save();
export const greet = E.fn(function* (name?: string) {
  if (!name) yield E.left("anonymous");
  return name.length;
});
`;

it.each([
  [
    "eslint.config.js",
    `import trygen from "trygen/eslint"; import tseslint from "typescript-eslint"; export default ${CONFIG};`,
  ],
  [
    "eslint.config.cjs",
    `const trygen = require("trygen/eslint"), tseslint = require("typescript-eslint"); module.exports = ${CONFIG};`,
  ],
])("reports and fixes a real project through %s", async (name, config) => {
  const folder = folderWith(
    {
      [name]: config,
      "app.ts": APP,
      "tsconfig.json": tsconfig({ noEmit: true, lib: ["ES2022"], skipLibCheck: true }),
    },
    LINTER,
  );
  const { status, stdout } = await tool(
    folder,
    "eslint/bin/eslint.js",
    ".",
    "--fix",
    "--format",
    "json",
  );
  const reports = JSON.parse(stdout).flatMap(({ messages }) =>
    messages.map(({ ruleId, line }) => [ruleId, line]),
  );

  expect([status, reports]).toEqual([1, [["trygen/no-unused-result", 3]]]);
  expect(readFileSync(join(folder, "app.ts"), "utf8")).toBe(
    APP.replace("yield E", "return yield* E"),
  );
  expect(await tool(folder, "typescript/bin/tsc")).toEqual(prints());
});

it("loads with no other package installed, and not from the main entry", async () => {
  const script = `
    require("trygen");
    console.log(Object.keys(require.cache).some((file) => /eslint|json/.test(file.split("trygen").pop())));
    console.log(Object.keys(require("trygen/eslint").rules).length);
  `;
  expect(await node(folderWith({ "a.cjs": script }), "a.cjs")).toEqual(prints("false", "17"));
});

it("installs beside ESLint 8.56", async () => {
  const folder = folderWith({ "package.json": '{ "devDependencies": { "eslint": "8.56.0" } }' });
  const flags = ["--package-lock-only", "--prefer-offline", "--no-audit"];
  expect(await run(folder, "npm", "install", ...flags, inject("tarball"))).toMatchObject({
    status: 0,
  });
});

it("works on ESLint 8.56 and typescript-eslint 7, with that parser's types and with its own", async () => {
  const script = `
    const { Linter } = require("eslint-8"), parser = require("parser-7"), trygen = require("trygen/eslint");
    const lint = (parserOptions) => new Linter({ configType: "flat" }).verify(
      require("node:fs").readFileSync("app.ts", "utf8"),
      [{ languageOptions: { parser, parserOptions } }, trygen.configs.strict],
      require.resolve("./app.ts"),
    );
    for (const options of [{}, { project: true }]) console.log(lint(options).map(({ ruleId }) => ruleId).join());
  `;
  const files = { "lint.cjs": script, "app.ts": APP, "tsconfig.json": tsconfig() };
  expect(await node(folderWith(files, ["eslint-8", "parser-7", "typescript"]), "lint.cjs")).toEqual(
    prints(...Array(2).fill("trygen/no-unused-result,trygen/require-yield-star")),
  );
});

it("reports and fixes at the right place in a Vue component", async () => {
  const config = `import trygen from "trygen/eslint"; import tseslint from "typescript-eslint"; import parser from "vue-eslint-parser";
    const parserOptions = { parser: tseslint.parser, project: true, extraFileExtensions: [".vue"] };
    export default [{ ...trygen.configs.strict, files: ["*.vue"], languageOptions: { parser, parserOptions } }];`;
  const component = `<template>\n  <p>{{ shown.isSuccess() }}</p>\n</template>\n<script setup lang="ts">\n${APP}const shown = save();\n</script>\n`;
  const folder = folderWith(
    {
      "eslint.config.js": config,
      "App.vue": component,
      "tsconfig.json": tsconfig({ skipLibCheck: true }),
    },
    [...LINTER, "vue-eslint-parser"],
  );
  const { stdout } = await tool(
    folder,
    "eslint/bin/eslint.js",
    "App.vue",
    "--fix",
    "--format",
    "json",
  );
  expect(JSON.parse(stdout)[0].messages).toMatchObject([
    { ruleId: "trygen/no-unused-result", line: 7, column: 1 },
  ]);
  expect(readFileSync(join(folder, "App.vue"), "utf8")).toBe(
    component.replace("yield E", "return yield* E"),
  );
});
