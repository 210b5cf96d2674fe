// The plugin with no types from the linter. test/package/oxlint.test.ts has it in a real editor's server.
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import trygen from "trygen/eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { expect, it, onTestFinished, vi } from "vitest";
import { folderWith, HEAD } from "../command/check.js";
import { projectWith, tsconfig } from "../migrate/project.js";

const DROPPED = `${HEAD}save();`;
const CONFIG = {
  ...trygen.configs.strict,
  files: ["**/*.{ts,vue}"],
  languageOptions: { parser: tseslint.parser },
};

function projectOf(folder) {
  const messagesOf = (name, text = readFileSync(join(folder, name), "utf8")) =>
    new Linter({ cwd: folder }).verify(text, CONFIG, join(folder, name));
  return {
    folder,
    messagesOf,
    lint: (...args) => messagesOf(...args).map(({ line, column }) => `${line}:${column}`),
    write: (name, text) => writeFileSync(join(folder, name), text),
  };
}

const open = (files) => projectOf(folderWith(files));

function setClock(time) {
  const spy = vi.spyOn(Date, "now").mockReturnValue(time);
  onTestFinished(() => spy.mockRestore());
}

const twoSecondsPass = () => setClock(Date.now() + 2000);

it("checks the linter's text, and takes other files from the disk", () => {
  const { lint } = open({
    "a.ts": `${HEAD}export { save };`,
    "b.ts": 'import { save } from "./a";\nsave();',
  });
  expect(lint("a.ts")).toEqual([]);
  expect(lint("a.ts", `\uFEFF${HEAD}\r\n/* é😀 */ save(); export const other = 1;`)).toEqual([
    "3:11",
  ]);
  expect(lint("b.ts")).toEqual(["2:1"]);
  expect(lint("a.ts")).toEqual([]);
});

it("sees a file, a package and a tsconfig that change on disk", () => {
  const { lint, write } = open({
    "a.ts":
      'import { save } from "./b"; import { pay } from "lib";\nsave();\npay();\nif (save()) void 0;',
    "b.ts": "export const save = () => 1;",
    "node_modules/lib/index.d.ts": "export declare function pay(): void;",
  });
  expect(lint("a.ts")).toEqual([]);
  write("b.ts", `${HEAD}export { save };`);
  twoSecondsPass();
  expect(lint("a.ts")).toEqual(["2:1", "4:5"]);
  write("node_modules/lib/index.d.ts", 'export declare function pay(): import("trygen").Try<1>;');
  twoSecondsPass();
  expect(lint("a.ts")).toEqual(["2:1", "3:1", "4:5"]);
  write("tsconfig.json", tsconfig({ strict: false }));
  twoSecondsPass();
  expect(lint("a.ts")).toEqual(["2:1", "3:1"]);
});

it("checks a new file at once, even one that was never saved", () => {
  const { lint, write } = open({ "a.ts": "export {};" });
  expect(lint("a.ts")).toEqual([]);
  write("b.ts", DROPPED);
  expect([lint("b.ts"), lint("c.ts", DROPPED), lint("c.ts", `\n${DROPPED}`)]).toEqual([
    ["2:1"],
    ["2:1"],
    ["3:1"],
  ]);
});

it("checks a new file that a coarse clock dates before the last look at its folder", () => {
  const { lint, write } = open({ "a.ts": "export {};" });
  setClock(Date.now() + 1000);
  expect(lint("a.ts")).toEqual([]);
  write("b.ts", DROPPED);
  expect(lint("b.ts")).toEqual(["2:1"]);
});

// TypeScript 7 reads in a process of its own, where a test cannot step in.
it.skipIf(process.env.OTHER_COMPILERS)("sees a package that changes while it is read", () => {
  const types = "node_modules/lib/index.d.ts";
  const { lint, write } = open({
    "a.ts": 'import { pay } from "lib";\npay();',
    [types]: "export declare function pay(): void;",
  });
  const { readFile } = ts.sys;
  const spy = vi.spyOn(ts.sys, "readFile").mockImplementation((path) => {
    const text = readFile(path);
    if (path.endsWith(types))
      write(types, 'export declare function pay(): import("trygen").Try<1>;');
    return text;
  });
  expect(lint("a.ts")).toEqual([]);
  spy.mockRestore();
  twoSecondsPass();
  expect(lint("a.ts")).toEqual(["2:1"]);
});

it("passes over a file that no tsconfig has", () => {
  const { lint } = open({
    "tsconfig.json": tsconfig({}, { files: ["src/a.ts"] }),
    "src/a.ts": 'import "./imported";',
    "src/imported.ts": DROPPED,
    "other/b.ts": DROPPED,
    "App.vue": DROPPED,
  });
  expect(
    [
      lint("other/b.ts"),
      lint("other/new.ts", DROPPED),
      lint("gone/new.ts", DROPPED),
      lint("App.vue"),
    ].flat(),
  ).toEqual([]);
  expect(lint("src/imported.ts")).toEqual(["2:1"]);
});

it("finds the tsconfig that lists a file: by a reference, further up, or through a link", () => {
  const { folder, lint } = open({
    "app/tsconfig.json": tsconfig({}, { files: [], references: [{ path: "./tsconfig.app.json" }] }),
    "app/tsconfig.app.json": tsconfig({ composite: true }, { files: ["a.ts"] }),
    "app/a.ts": DROPPED,
    "app/b.ts": DROPPED,
  });
  symlinkSync(join(folder, "app"), join(folder, ".link"), "junction");
  expect(["app/a.ts", "app/b.ts", ".link/a.ts"].flatMap((name) => lint(name))).toEqual([
    "2:1",
    "2:1",
    "2:1",
  ]);
});

it("gives one error for a tsconfig that is broken, until it is mended", () => {
  const { messagesOf, lint, write } = open({ "a.ts": DROPPED, "tsconfig.json": "{ nope" });
  expect(messagesOf("a.ts")).toMatchObject([
    { line: 1, severity: 2, message: expect.stringMatching(/Cannot use .*tsconfig.json/) },
  ]);
  write("tsconfig.json", tsconfig());
  expect(lint("a.ts")).toEqual(["2:1"]);
});

it.each([
  ['{ "version": "4.9.5" }', "4.9.5 is too old"],
  ["{", "unexpected error"],
])("gives one error for a TypeScript whose package.json is %s", (manifest, words) => {
  const { folder } = projectWith(
    { "a.ts": DROPPED, "node_modules/typescript/package.json": manifest },
    {},
  );
  expect(projectOf(folder).messagesOf("a.ts")).toMatchObject([
    { message: expect.stringContaining(words) },
  ]);
  rmSync(folder, { recursive: true });
});
