import { join } from "node:path";
import { describe, expect, it } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { command, PACKAGES, projectWith } from "../migrate/project.js";

const OLD = `import { ok } from "neverthrow";\n\n\nexport const text = JSON.stringify(ok(1));\n`;

it("prints what it would do, and changes nothing, without --write", () => {
  const project = projectWith({ "a.ts": OLD, "b.ts": "export {};" });
  const { status, stdout, stderr } = command(["migrate", join(project.folder, "tsconfig.json")]);
  expect([status, stderr, project.read("a.ts")]).toEqual([0, "", OLD]);
  expect(stdout).toContain(
    `a.ts:1\n- import { ok } from "neverthrow";\n+ import { Either } from "trygen";\n`,
  );
  expect(stdout).toMatch(/a\.ts:4\n- export .*\n\+ \/\/ TODO.*\n\+ export .*Either.right/);
  expect(stdout).toMatch(/Would change 1 of 2 files, with 1 TODO\.\n.*a\.ts:4: .*\n.*add --write/);
});

it("ends with the counts, the TODOs and what to do next", () => {
  const { stdout } = projectWith({ "a.ts": OLD }).migrate();
  expect(stdout).toMatch(
    /^Changed 1 of 1 file, with 1 TODO\.\n.*a\.ts:4: [^]*Install trygen[^]*formatter[^]*lint rules[^]*JSON[^]*npx trygen check --strict\n$/,
  );
});

it("shows progress on a terminal, and clears it", () => {
  const { stderr } = command(["migrate", projectWith({ "a.ts": OLD }).folder], true);
  expect(stderr.split("\r\x1b[K")).toEqual([
    "",
    "Reading the project…",
    "Rewriting file 1…",
    "Type-checking file 1 of 1…",
    "",
  ]);
});

it("has nothing to do in a project without neverthrow", () => {
  const project = projectWith({ "a.ts": "export const r = { isOk: () => true }.isOk();" }, {});
  expect(project.migrate()).toEqual({
    status: 0,
    stdout: "Changed 0 of 1 file, with 0 TODOs.\n",
    stderr: "",
  });
});

it.each([["--help"], ["migrate", "-h"], ["check", "--help"]])("has help: %s", (...args) => {
  expect(command(args)).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Usage: trygen migrate.*--write]\n +trygen check.*--strict]\n/),
    stderr: "",
  });
});

it.each([["--version"], ["check", "--version"]])("prints the package's version: %s", (...args) => {
  expect(command(args)).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

describe("exits with 2 and one line, and writes nothing,", () => {
  const refusal = (words) => ({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^trygen: .*${words}.*\n$`)),
  });

  it.each([
    [[], "Name a command. Usage"],
    [["migarte"], "Cannot take migarte. Usage"],
    [["migrate", "--wirte"], "Cannot take --wirte"],
    [["migrate", "--strict"], "Cannot take --strict"],
    [["check", "--write"], "Cannot take --write. Usage: .*trygen check"],
    [["check", "--baseline"], "--baseline <value>. argument missing"],
    [["check", "--fix=yes"], "--fix. does not take an argument"],
    [["check", "--format", "xml"], "--format xml. Choose from: text, json, github"],
    [["check", "--off", "no-such"], "--off no-such, which is no rule"],
    [["check", "--update-baseline"], "Name the file with --baseline"],
    [["check", "--baseline", "gone.json"], "no baseline gone.json.*--update-baseline"],
    [["migrate", "--fix"], "Cannot take --fix"],
    [["check", "nowhere"], "There is no .*nowhere"],
    [["migrate", "a", "b"], "Cannot take b"],
    [["migrate", "nowhere"], "There is no .*nowhere. Name the project's tsconfig"],
    [["migrate", import.meta.dirname], "There is no .*tsconfig.json"],
  ])("for %j", (args, words) => {
    expect(command(args)).toEqual(refusal(words));
  });

  const old = (version) => ({
    "node_modules/typescript/package.json": JSON.stringify({ version }),
    "node_modules/typescript/index.js": `module.exports = { version: "${version}", createProgram() {} };`,
  });
  it.each([
    [
      "a tsconfig that is no JSON",
      { "tsconfig.json": "{ nope" },
      PACKAGES,
      "Cannot use .*tsconfig.json",
    ],
    [
      "a base that is missing",
      { "tsconfig.json": `{ "extends": "./gone.json" }` },
      PACKAGES,
      "gone.json",
    ],
    [
      "a reference that is missing",
      { "tsconfig.json": `{ "references": [{ "path": "gone" }] }` },
      PACKAGES,
      "Cannot use .*gone",
    ],
    ["TypeScript 4", old("4.9.5"), { neverthrow: PACKAGES.neverthrow }, "4.9.5 is too old"],
    [
      "no neverthrow",
      {},
      { typescript: PACKAGES.typescript },
      "a.ts imports neverthrow, whose types are not installed",
    ],
  ])("for %s", (_, files, packages, words) => {
    const project = projectWith({ "a.ts": OLD, ...files }, packages);
    expect(project.migrate()).toEqual(refusal(words));
    expect(project.read("a.ts")).toBe(OLD);
  });
});
