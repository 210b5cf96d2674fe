// Each host of the rules. It gets a project's folder and its files, and gives ESLint's messages for each file.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import trygen from "trygen/eslint";
import ts from "typescript";
import { expect } from "vitest";
import { command, root } from "../migrate/project.js";

export function programIn(folder, names?) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    join(folder, "tsconfig.json"),
    {},
    ts.sys,
  );
  return ts.createProgram(names?.map((name) => join(folder, name)) ?? fileNames, options);
}

function inCommand(folder) {
  const { stdout, stderr } = command(["check", folder, "--strict", "--format", "json"]);
  expect([stderr, stdout]).toEqual(["", expect.not.stringContaining("Parsing error")]);
  return JSON.parse(stdout).map(({ filePath, messages }) => [basename(filePath), messages]);
}

const inEslint = (parserOptionsIn) => async (folder, names) => {
  const [{ Linter }, { parser }] = [await import("eslint"), await import("typescript-eslint")];
  const languageOptions = {
    parser,
    parserOptions: { tsconfigRootDir: folder, ...parserOptionsIn(folder) },
  };
  const linter = new Linter({ cwd: folder });
  return names.map((name) => {
    const file = join(folder, name);
    return [
      name,
      linter.verify(
        readFileSync(file, "utf8"),
        { ...trygen.configs.strict, languageOptions },
        file,
      ),
    ];
  });
};

/** Its JSON has no edits. test/package/oxlint.test.ts applies some. */
function inOxlint(folder, names) {
  const entryPoints = [join(root, "src/tools/eslint/index.ts")];
  const outfile = join(folder, "node_modules/plugin.mjs");
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node" });
  const config = {
    jsPlugins: [outfile],
    categories: { correctness: "off" },
    rules: trygen.configs.strict.rules,
  };
  writeFileSync(join(folder, ".oxlintrc.json"), JSON.stringify(config));
  const oxlint = join(root, "test/peers/node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(
    process.execPath,
    [oxlint, "--format", "json", "--no-ignore", ...names],
    {
      cwd: folder,
      encoding: "utf8",
    },
  );
  const { diagnostics, number_of_files } = JSON.parse(stdout);
  expect(number_of_files).toBe(names.length);
  return names.map((name) => [
    name,
    diagnostics
      .filter(({ filename }) => filename === name)
      .map(({ code, message }) => ({ ruleId: code?.replace(/\((.*)\)/, "/$1"), message })),
  ]);
}

const [TS5, TS6, TS7] = [
  "test/peers/node_modules/typescript-5.4",
  "node_modules/typescript",
  "test/peers/node_modules/typescript-7",
];
const withOwnTypes = inEslint(() => ({}));

export const FIRST_HOSTS = [
  { title: "the command on TypeScript 6", compiler: TS6, run: inCommand },
];

export const OTHER_HOSTS = [
  { title: "the command on TypeScript 5.4", compiler: TS5, run: inCommand },
  { title: "the command on TypeScript 7", compiler: TS7, run: inCommand },
  {
    title: "ESLint with typescript-eslint's types",
    compiler: TS6,
    run: inEslint((folder) => ({ programs: [programIn(folder)] })),
  },
  { title: "ESLint with our own types, on 5.4", compiler: TS5, run: withOwnTypes },
  { title: "ESLint with our own types, on 7", compiler: TS7, run: withOwnTypes },
  { title: "oxlint on TypeScript 7", compiler: TS7, run: inOxlint, lacksEdits: true },
];
