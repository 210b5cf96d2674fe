// `trygen check` in this process. package/check.test.ts runs it as a user does.
import { describe, expect, it } from "vitest";
import { command, PACKAGES, projectWith, tsconfig } from "../migrate/project.js";

const HEAD = 'import { Try } from "trygen"; declare function save(): Try<void>;\n';

function check(files, ...flags) {
  const { folder } = projectWith(files, { typescript: PACKAGES.typescript });
  const { status, stdout, stderr } = command(["check", folder, ...flags]);
  const findings = [...stdout.matchAll(/([\w.]+:\d+):\d+ {2}.*?(?: {2}trygen\/(.*))?$/gm)];
  return {
    status,
    stderr,
    stdout,
    findings: findings.map(([, place, rule]) => `${place} ${rule}`),
  };
}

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

describe("exits with 2 and one line", () => {
  it.each([
    [
      "an ESLint before 8",
      { "a.ts": HEAD, "node_modules/eslint/package.json": '{ "version": "7" }' },
      "7 is too old",
    ],
    ["no sources", { "a.d.ts": "" }, "has no source files"],
    [
      "no types of trygen",
      { "tsconfig.json": tsconfig({ paths: {} }), "a.ts": HEAD },
      "imports trygen, whose types are not installed",
    ],
    [
      "an old ESLint",
      { "a.ts": HEAD, "node_modules/eslint/package.json": '{ "version": "8.40.0" }' },
      "8.40.0 is too old.*npm install",
    ],
  ])("for %s", (_, files, words) => {
    expect(check(files)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(new RegExp(`^trygen: .*${words}.*\n$`)),
    });
  });
});
