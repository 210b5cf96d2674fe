// Runs the rules' cases through `trygen check`. All those of one test file are one project.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { command, root } from "../migrate/project.js";

/** The quick tier has the root's TypeScript. The project `compilers` runs the same cases on the others. */
const COMPILERS = process.env.OTHER_COMPILERS
  ? ["test/peers/node_modules/typescript-5.4", "test/peers/node_modules/typescript-7"]
  : ["node_modules/typescript"];

const files = new Map();
const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

function check(compiler) {
  // Inside the repository, where the packages that the cases import resolve.
  mkdirSync(join(root, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, ".scratch/rules-"));
  folders.push(folder);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(root, compiler), join(folder, "node_modules/typescript"), "junction");
  const config = { extends: join(import.meta.dirname, "project/tsconfig.json"), include: ["*"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  for (const [name, code] of files) writeFileSync(join(folder, name), code);

  const { stdout, stderr } = command(["check", folder, "--strict"]);
  expect([stderr, stdout]).toEqual(["", expect.not.stringContaining("Parsing error")]);
  return [...stdout.matchAll(/([^\\/\n]+):\d+:\d+ {2}(.*) {2}trygen\/(.*)$/gm)];
}

const findings = new Map();

export function testInCommand(rule, filename, cases) {
  const named = cases.map((each) => {
    const file = `${files.size}-${filename}`;
    files.set(file, each.code);
    return { ...each, file };
  });
  for (const compiler of COMPILERS) {
    describe(`${rule}, in the command on ${basename(compiler)}`, () => {
      it.each(named.map((each) => [each.title, each]))("%s", (_, { file, messages }) => {
        if (!findings.has(compiler)) findings.set(compiler, check(compiler));
        const own = findings
          .get(compiler)
          .filter(([, where, , by]) => where === file && by === rule);
        expect(own.map(([, , message]) => message)).toEqual(messages);
      });
    });
  }
}
