// `trygen check` from the installed package, in projects as users have them.
import { mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { blocksOf, hasOwnProject, isImported, PACKAGES, pages } from "../support/docs.js";
import { folderWith, node, prints, root, run, tsconfig } from "../support/project.js";

const TOOLS = ["typescript"];
const CONFIG = tsconfig({ skipLibCheck: true });
const DROPPED = 'import { Try } from "trygen";\ndeclare function save(): Try<void>;\nsave();\n';

const check = (folder, ...args) => run(folder, "npx", "--no", "trygen", "check", ...args);
const finding = (file) => ({
  status: 1,
  stderr: "",
  stdout: expect.stringMatching(
    new RegExp(
      `^${file}:3:1 {2}This Try is dropped.*trygen/no-unused-result\nChecked .* 1 problem\\.\n$`,
    ),
  ),
});

it("needs no ESLint config, and writes no file", async () => {
  const folder = folderWith(
    { "tsconfig.json": tsconfig({ incremental: true }), "src/a.ts": DROPPED },
    TOOLS,
  );
  const list = () =>
    [".", "src", "node_modules"].flatMap((each) =>
      readdirSync(join(folder, each)).map((name) => [
        name,
        statSync(join(folder, each, name)).mtimeMs,
      ]),
    );
  const before = list();
  expect(await check(folder)).toEqual(finding("src/a.ts"));
  expect(list()).toEqual(before);
});

it("ignores a config that would crash, and one that would ignore the file", async () => {
  const files = {
    "eslint.config.js": "throw new Error();",
    ".eslintrc.json": "{ nope",
    ".eslintignore": "*",
    "tsconfig.json": CONFIG,
  };
  expect(await check(folderWith({ ...files, "a.ts": DROPPED }, TOOLS))).toEqual(finding("a.ts"));
});

it("takes a tsconfig with comments, at a path with a space, from another folder", async () => {
  const commented = `// The app.\n${CONFIG.replace(/}}$/, ", /* more to come */ }, }")}`;
  const folder = folderWith(
    { "my app/tsconfig.app.json": commented, "my app/a b.ts": DROPPED, "other/x": "" },
    TOOLS,
  );
  expect(await check(join(folder, "other"), "../my app/tsconfig.app.json")).toEqual(
    finding("../my app/a b.ts"),
  );
});

it("follows the references of a workspace that has not been built, and reports each file once", async () => {
  const part = (references) =>
    JSON.stringify({
      ...JSON.parse(
        tsconfig({ composite: true, skipLibCheck: true, rootDir: "src", outDir: "dist" }),
      ),
      references,
    });
  const folder = folderWith(
    {
      "tsconfig.json": JSON.stringify({
        files: [],
        references: [{ path: "packages/app" }, { path: "packages/lib" }],
      }),
      "packages/lib/package.json":
        '{ "name": "lib", "type": "module", "exports": "./dist/index.js" }',
      "packages/lib/tsconfig.json": part([]),
      "packages/lib/src/index.ts": `${DROPPED}export { save };`,
      "packages/app/tsconfig.json": part([{ path: "../lib" }]),
      "packages/app/src/main.ts": 'import { save } from "lib";\nsave();',
    },
    TOOLS,
  );
  symlinkSync(join(folder, "packages/lib"), join(folder, "node_modules/lib"), "junction");
  const { status, stdout } = await check(folder);
  expect([status, stdout.match(/^\S+:\d+(?=:)/gm)]).toEqual([
    1,
    ["packages/lib/src/index.ts:3", "packages/app/src/main.ts:2"],
  ]);
});

it("without typescript, gives the command that installs it", async () => {
  expect(await check(folderWith({ "tsconfig.json": CONFIG, "a.ts": DROPPED }))).toEqual({
    status: 2,
    stdout: "",
    stderr:
      "trygen: The project has no typescript installed. Run: npm install --save-dev typescript\n",
  });
});

const appWith = (condition, body, reply) => `import { type AsyncEither, Either } from "trygen";
declare function isAdmin(id: number): AsyncEither<"down", boolean>;
declare function it(name: string, body: () => unknown): void;
declare const c: { json(body: unknown): void };
if (${condition}) c.json("welcome");
it("saves", () => Either.gen(async function* () { yield* isAdmin(1); })${body});
c.json(${reply});
`;

it("on TypeScript 7 alone, reports the mistakes at borders, and passes once they are mended", async () => {
  const folder = folderWith({
    "tsconfig.json": CONFIG,
    "a.ts": appWith("await isAdmin(1)", "", "await isAdmin(1)"),
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(
    join(root, "test/peers/node_modules/typescript-7"),
    join(folder, "node_modules/typescript"),
    "junction",
  );
  const { status, stdout } = await check(folder, "--strict");
  expect([status, stdout.match(/(?<=trygen\/).*/g)]).toEqual([
    1,
    ["no-result-as-condition", "no-escaped-result", "no-escaped-result"],
  ]);

  writeFileSync(
    join(folder, "a.ts"),
    appWith("await isAdmin(1).get()", ".get()", "await isAdmin(1).get()"),
  );
  expect(await check(folder, "--strict", "a.ts")).toEqual(
    prints("Checked 1 file, and found 0 problems."),
  );
});

it("finds nothing in the docs, with --strict", async () => {
  const blocks = pages.flatMap(blocksOf).filter((block) => !hasOwnProject(block));
  const files = Object.fromEntries(
    blocks.map((block) => [isImported(block) ? block.file : `${block.name}.ts`, block.code]),
  );
  const options = tsconfig({
    lib: ["ES2022", "ESNext.Disposable"],
    types: ["node"],
    skipLibCheck: true,
  });
  const folder = folderWith({ ...files, "tsconfig.json": options }, [...TOOLS, ...PACKAGES]);
  const outcome = await node(
    folder,
    "../node_modules/trygen/dist/command/cli.js",
    "check",
    "--strict",
  );
  expect(outcome).toEqual(prints(`Checked ${blocks.length} files, and found 0 problems.`));
});

it.each([
  [0, ""],
  [1, "save();\n".repeat(2000)],
])("is quiet, and exits with %i, if its reader has closed the pipe", async (status, more) => {
  const folder = folderWith(
    { "tsconfig.json": CONFIG, "a.ts": DROPPED.replace(/save\(\);\n$/, more) },
    TOOLS,
  );
  const script =
    'node ../node_modules/trygen/dist/command/cli.js check | true; exit "${PIPESTATUS[0]}"';
  expect(await run(folder, "bash", "-c", script)).toEqual({ status, stdout: "", stderr: "" });
});
