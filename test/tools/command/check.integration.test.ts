// `trygen check` in this process. package/check.test.ts runs it as a user does.
import { describe, expect, it, onTestFinished } from "vitest";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import { command, projectWith, tsconfig } from "../migrate/project.js";
import { check, COMPILER, HEAD } from "./check.js";

it("gives the file, the line, the message and the rule, and exits with 1", () => {
  expect(check({ "a.ts": `${HEAD}\n  save();`, "b.ts": "export {};", "c.d.ts": "" })).toMatchObject(
    {
      status: 1,
      stderr: "",
      stdout: expect.stringMatching(
        /^\S*a\.ts:3:3 {2}This Try is dropped.* {2}trygen\/no-unused-result\nChecked 2 files, and found 1 problem\.\n$/,
      ),
    },
  );
});

it("runs the strict rules only when asked", () => {
  const files = { "a.ts": `${HEAD}export const list = [...save()];` };
  expect(check(files)).toMatchObject({
    status: 0,
    stdout: "Checked 1 file, and found 0 problems.\n",
  });
  expect(check(files, "--strict").findings).toEqual(["a.ts:2 no-iterated-result"]);
});

it("obeys comments about our rules, and says nothing of those about others", () => {
  const text = `${HEAD}/* eslint no-debugger: "error", other/rule: "error" */ /* eslint-env node */ /* eslint { */
    // eslint-disable-next-line trygen/no-unused-result, react/no-such-rule -- on purpose
    save();
    save(); // eslint-disable-line @typescript-eslint/no-floating-promises
    debugger; // eslint-disable-line trygen/no-nested-result
    /* eslint-disable */
    save();`;
  expect(check({ "a.ts": text }).findings).toEqual(["a.ts:5 no-unused-result"]);
});

it("checks each kind of source that the tsconfig has, and no other file", () => {
  const dropped = `${HEAD}save();`;
  const { findings } = check({
    "tsconfig.json": tsconfig({ allowJs: true }, { exclude: ["old", "*.test.ts"] }),
    "a.mts": `\uFEFF${dropped.replace("\n", "\r\n")}`,
    "b.tsx": `${dropped} export const p = <p />;`,
    "c.js": 'import { Try } from "trygen";\nTry.of(() => 1);',
    "d.ts": Buffer.from(`\uFEFF${dropped} import "dependency";`, "utf16le"),
    "e.test.ts": dropped,
    "old/f.ts": dropped,
    "node_modules/dependency/index.ts": dropped,
  });
  expect(findings.sort()).toEqual(
    ["a.mts", "b.tsx", "c.js", "d.ts"].map((file) => `${file}:2 no-unused-result`),
  );
});

it("does not pass a file that it cannot read", () => {
  expect(check({ "a.ts": `${HEAD}const = ;` })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/a\.ts:2:\d+ {2}Parsing error/),
  });
});

it("gives the place of a syntax error that is at the end of the file", () => {
  expect(check({ "a.ts": "export const a = `é😀" }).stdout).toMatch(/a\.ts:1:\d+ {2}Parsing error/);
});

/** Each has calls of `save` on some of its lines. */
const COMMENTED = [
  "save(); /* eslint-disable */ save();\nsave();\n/* eslint-enable */\nsave();",
  "/* eslint-disable RULE */\nsave();\n/* eslint-enable other */\nsave();\n/* eslint-enable RULE */\nsave();",
  "/* eslint-disable */\nsave();\n/* eslint-enable RULE */\nsave();",
  "/* eslint-disable other,\n 'RULE' -- why, oh why */\nsave();",
  "/* eslint-disable -- RULE is not named */\nsave();",
  "// eslint-disable\nsave();\n/** eslint-disable */\nsave();\n/* eslint-disabled */\nsave();",
  "save(); // eslint-disable-line\nsave(); /* eslint-disable-line RULE */\nsave(); // eslint-disable-line other",
  "//eslint-disable-next-line\nsave();\nsave();\n/* eslint-disable-next-line other,\n RULE */\nsave();",
  "// eslint-disable-next-line RULE\n\nsave();\n// eslint-disable-next-line other -- RULE\nsave();",
  "void '/* eslint-disable */', `${1} // eslint-disable-next-line`, /[/*] eslint-disable */;\nsave();",
  "save();\n/* eslint RULE: 'off' */",
  '/* eslint other: 2, "RULE": [0] */\nsave();',
  "/* eslint RULE: warn */\nsave();",
  "/* eslint not-RULE: off */\nsave();",
  "/* eslint RULE: OFF */\nsave();",
  "/* eslint RULE: off, RULE: error */\nsave();",
  "/* eslint RULE: error, RULE: off */\nsave();",
  "/* eslint RULE: error */ /* eslint RULE: off */\nsave();",
];

it("reads each form of comment as ESLint does", () => {
  const texts = COMMENTED.map((text) => text.replaceAll("RULE", "trygen/no-unused-result"));
  const rule = {
    create: (context) => ({ CallExpression: (node) => context.report({ node, message: "call" }) }),
  };
  const config = {
    plugins: { trygen: { rules: { "no-unused-result": rule } } },
    rules: { "trygen/no-unused-result": "error" },
  };
  const expected = texts.flatMap((text, i) =>
    new Linter()
      .verify(text, config)
      .filter(({ message }) => message === "call")
      .map(({ line }) => `${i}.ts:${line + 1} no-unused-result`),
  );
  const files = Object.fromEntries(texts.map((text, i) => [`${i}.ts`, HEAD + text]));
  expect(expected).toHaveLength(17);
  expect(check(files).findings.sort()).toEqual(expected.sort());
});

it("takes nothing in a #! line for a comment", () => {
  const text = `#!/usr/bin/env node // eslint-disable-next-line\nsave(); ${HEAD}`;
  expect(check({ "a.ts": text }).findings).toEqual(["a.ts:2 no-unused-result"]);
});

it("obeys a comment in JSX, and one that turns a strict rule on", () => {
  const text = `${HEAD}/* eslint trygen/no-iterated-result: error */ export const p = <p>// eslint-disable-next-line
    {save()}{/* eslint-disable-next-line */}
    {save()}</p>;`;
  expect(check({ "a.tsx": text }).findings).toEqual(["a.tsx:3 no-iterated-result"]);
});

it("does not take a test of what may be missing for a mistake, under loose options", () => {
  const text = `${HEAD}declare const all: Try<1>[], byId: Record<string, Try<1>>, pair: [Try<1>];
    const [first] = all, found = byId.a, { b } = byId;
    export const fine = [!all[0], byId["a"] ?? 1, !first, !found, !b];
    export const wrong = !pair[0];
    export const loose = !new Map<1, Try<1>>().get(1) || !(await Try.of(() => 1).toAsync());`;
  const lines = (options) =>
    check({ "a.ts": text, "tsconfig.json": tsconfig(options) }, "--strict").findings.join();
  expect(lines({})).toBe("a.ts:5 no-result-as-condition,a.ts:6 no-result-as-condition");
  expect(lines({ strict: false })).toBe("a.ts:6 no-result-as-condition");
  // From TypeScript 6, `strict` is the default.
  expect(lines({ strict: undefined })).toBe(lines({}));
});

describe("with files named", () => {
  const dropped = `${HEAD}save(); export { save };`;
  const { folder } = projectWith(
    {
      "tsconfig.json": tsconfig({}, { include: ["src"] }),
      "src/a.ts": dropped,
      "src/b.ts": 'import { save } from "./a";\nsave();',
      "src/c.ts": "globalSave();",
      "src/globals.d.ts": 'declare function globalSave(): import("trygen").Try<1>;',
      "src/broken.ts": 'export * from "gone";',
      "test/d.test.ts": dropped,
      "test/f.js": 'import { Try } from "trygen";\nTry.of(() => 1);',
      "data.json": '{ "name": "data" }',
      "build.json": '{ "extends": "./tsconfig.json" }',
      "app/tsconfig.json": tsconfig(
        {},
        { files: [], references: [{ path: "./tsconfig.app.json" }] },
      ),
      "app/tsconfig.app.json": tsconfig({ composite: true }),
      "app/e.ts": dropped,
      "package.json": "{}",
      "README.md": "",
    },
    { typescript: COMPILER },
  );
  const run = (...names) => {
    const { status, stdout, stderr } = command([
      "check",
      ...names.map((name) => join(folder, name)),
    ]);
    return [status, stderr, ...(stdout.match(/[\w.]+(?=:\d+:)|Checked \d+/g) ?? [])];
  };

  it.each([
    [
      "those alone, with the whole project's types",
      ["src/b.ts", "src/c.ts"],
      ["b.ts", "c.ts", "Checked 2"],
    ],
    ["each with its nearest tsconfig", ["app/e.ts", "src/a.ts"], ["e.ts", "a.ts", "Checked 2"]],
    ["with the tsconfig that is named", ["tsconfig.json", "app/e.ts"], ["e.ts", "Checked 1"]],
    ["one that the tsconfig leaves out", ["test/d.test.ts"], ["d.test.ts", "Checked 1"]],
    ["JavaScript, though the tsconfig allows none", ["test/f.js"], ["f.js", "Checked 1"]],
    [
      "one outside the named tsconfig's folder",
      ["app/tsconfig.app.json", "src/a.ts"],
      ["a.ts", "Checked 1"],
    ],
    ["with a tsconfig of any name", ["build.json", "src/a.ts"], ["a.ts", "Checked 1"]],
    ["the scripts after a file of data", ["data.json", "src/a.ts"], ["a.ts", "Checked 1"]],
    [
      "only the scripts, and each once",
      ["package.json", "src/a.ts", "README.md", "src/a.ts"],
      ["a.ts", "Checked 1"],
    ],
  ])("checks %s", (_, names, expected) => {
    expect(run(...names)).toEqual([1, "", ...expected]);
  });

  it("passes where none is a script", () => {
    expect(run("README.md", "src/globals.d.ts")).toEqual([0, "", "Checked 0"]);
  });

  it("refuses a file that has no tsconfig above it", () => {
    const bare = mkdtempSync(join(tmpdir(), "trygen-bare-"));
    onTestFinished(() => rmSync(bare, { recursive: true }));
    writeFileSync(join(bare, "a.ts"), dropped);
    expect(command(["check", join(bare, "a.ts")])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no tsconfig.json in or above the folder"),
    });
  });

  it.each([
    [["src/gone.ts"], "There is no"],
    [["src/a.ts", "src"], "a folder"],
  ])("refuses %j", (names, words) => {
    expect(run(...names)).toEqual([2, expect.stringContaining(words)]);
  });
});

describe("exits with 2 and one line", () => {
  it.each([
    ["a tsconfig that is no JSON", { "tsconfig.json": "{ nope" }, "Cannot use .*tsconfig.json"],
    [
      "a tsconfig that is cut off",
      { "tsconfig.json": '{ "compilerOptions": {', "a.ts": "" },
      "expected",
    ],
    [
      "a tsconfig with a merge conflict",
      {
        "tsconfig.json":
          '{\n<<<<<<< ours\n"include": ["a.ts"]\n=======\n"include": ["b.ts"]\n>>>>>>> theirs\n}',
        "a.ts": "",
      },
      "Merge conflict",
    ],
    ["a base that is missing", { "tsconfig.json": '{ "extends": "./gone.json" }' }, "gone.json"],
    [
      "a listed file that is missing",
      { "tsconfig.json": tsconfig({}, { files: ["gone.ts"] }) },
      "Cannot read .*gone.ts",
    ],
    ["no sources", { "a.d.ts": "" }, "has no source files"],
    [
      "no types of trygen",
      { "tsconfig.json": tsconfig({ paths: {} }), "a.ts": HEAD },
      "imports trygen, whose types are not installed",
    ],
  ])("for %s", (_, files, words) => {
    expect(check(files)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(new RegExp(`^trygen: .*${words}.*\n$`)),
    });
  });

  const installed = (manifest, script = "") => ({
    "node_modules/typescript/package.json": JSON.stringify(manifest),
    "node_modules/typescript/index.js": script,
  });
  const WITH_API = { "./package.json": "./package.json", "./*": "./index.js" };
  const failsWith = (fields) =>
    installed(
      { version: "7.0.0", exports: WITH_API },
      `throw Object.assign(new Error("first\\nsecond"), ${JSON.stringify(fields)});`,
    );

  it.each([
    [
      "has no API",
      installed({ version: "7.0.0", exports: { "./package.json": "./package.json" } }),
      "has no API for tools, which came with 7.1",
    ],
    ["this Node cannot require", failsWith({ code: "ERR_REQUIRE_ESM" }), "Upgrade Node"],
    ["lacks a file", failsWith({ code: "ENOENT", path: "tsc" }), "Cannot use tsc .ENOENT"],
    ["crashes", failsWith({}), "unexpected error: Error: first. If tsc runs"],
    [
      "is damaged",
      { "node_modules/typescript/package.json": "{" },
      "unexpected error.*package.json",
    ],
  ])("for a typescript that %s", (_, files, words) => {
    const { folder } = projectWith({ "a.ts": HEAD, ...files }, {});
    expect(command(["check", folder])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(new RegExp(`^trygen: .*${words}.*\n$`)),
    });
  });
});
