import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, inject, it } from "vitest";
import { folderWith, link, node, prints, root, run, tool, tsconfig } from "../support/project.js";

const BLOCK = `
  const sync = Try.gen(function* () { return (yield* Try.success(1)) + 1; });
  Try.gen(async function* () { return yield* sync; }).then((result) => console.log(sync, result));
`;

const ON_NEVERTHROW = {
  "tsconfig.json": tsconfig(),
  "a.mts": `import { ok, type Result } from "neverthrow";
export const one: Result<number, string> = ok(1);
export type Fallback = Parameters<Result<1, 2>["unwrapOr"]>[0];`,
};

/** The TODO shows that the command has found its own package's types. */
async function expectToMigrate(folder) {
  expect(await run(folder, "npx", "--no", "trygen", "migrate", "--write")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^Changed 1 of 1 file, with 1 TODO.\n {2}a.mts:3: This no longer type-checks/,
    ),
  });
  expect(readFileSync(join(folder, "a.mts"), "utf8")).toContain(
    "Either<string, number> = Either.right(1)",
  );
}

describe("the tarball", () => {
  it("has the command, which needs the project's TypeScript", async () => {
    await expectToMigrate(folderWith(ON_NEVERTHROW, ["neverthrow", "typescript"]));
    expect(await run(folderWith(ON_NEVERTHROW), "npx", "--no", "trygen", "migrate")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no typescript installed"),
    });
  });

  it("runs a block by import and by require, and brings no other package", async () => {
    const folder = folderWith({
      "a.mjs": `import { Try } from "trygen"; ${BLOCK}`,
      "a.cjs": `const { Try } = require("trygen"); ${BLOCK}`,
    });
    for (const file of ["a.mjs", "a.cjs"])
      expect(await node(folder, file)).toEqual(prints("Success(2) Success(2)"));
    expect(readdirSync(join(inject("project"), "node_modules"))).toEqual([
      ".bin",
      ".package-lock.json",
      "trygen",
    ]);
  });

  it.each([
    ["import", "a.mjs", 'import "trygen";'],
    ["require", "a.cjs", 'require("trygen");'],
  ])("has Node load two files for %s", async (_, file, code) => {
    const folder = folderWith({
      [file]: code,
      "count.cjs": `const session = new (require("node:inspector").Session)(); session.connect();
        let count = 0;
        session.on("Debugger.scriptParsed", ({ params }) => (count += params.url.includes("/trygen/dist/")));
        session.post("Debugger.enable");
        process.on("exit", () => console.log(count));`,
    });
    expect(await node(folder, "--require", "./count.cjs", file)).toEqual(prints("2"));
  });

  it("lets each copy work with the other's values and errors", async () => {
    const script = `
      import assert from "node:assert/strict";
      import { createRequire } from "node:module";
      import * as esm from "trygen";
      const cjs = createRequire(import.meta.url)("trygen");
      assert.notEqual(esm.Try, cjs.Try);

      for (const [a, b] of [[esm, cjs], [cjs, esm]]) {
        const through = (Type, step) => Type.gen(async function* () { return yield* step; });
        const failure = b.Try.failure("x");
        assert.equal(a.Try.gen(function* () { yield* failure; }), failure);
        assert.equal(await through(a.Try, b.Future.success(1)).get(), 1);
        assert.equal(await through(a.Either, b.AsyncEither.left(1)).getLeft(), 1);
        assert.ok((await through(a.Either, b.Option.none())).left instanceof b.NoSuchElementError);
        assert.deepEqual((await through(a.Try, b.Validated.invalid(1))).error.errors, [1]);
        assert.ok(a.Option.none().equals(b.Option.none()) && a.Future.is(b.Future.never()));
        assert.equal(a.Try.success(1).flatMap(b.Try.success).filter(() => true).fold(String, (n) => n), 1);
        assert.deepEqual(await a.Future.all([b.Try.success(1), b.Future.success(2)]).get(), [1, 2]);
        assert.equal(await a.Future.fromTry(failure).recover(a.NonError, (e) => e.cause).get(), "x");
        assert.equal(JSON.stringify(a.Option.some(b.Option.none())), '{"_tag":"Some","value":{"_tag":"None"}}');
        assert.throws(() => a.Try.of(() => b.Try.of(42)), a.FatalError);
        for (const value of [b.Try.success(1), failure, b.Either.right(1), b.Either.left(1), new b.TimeoutError(1)]) {
          assert.equal(value.constructor.name, value._tag);
        }
      }
      console.log("together");
    `;
    expect(await node(folderWith({ "a.mjs": script }), "a.mjs")).toEqual(prints("together"));
  });

  // One other character, even in a comment, makes V8 keep the whole file in two bytes for each.
  it("has only ASCII in the file that Node loads, which is quicker to read", () => {
    const folder = join(inject("project"), "node_modules/trygen/dist/node");
    const [chunk, ...others] = readdirSync(folder).filter((name) => /^chunk.*\.js$/.test(name));
    expect(others).toEqual([]);
    expect(readFileSync(join(folder, chunk), "utf8").match(/^.*\P{ASCII}.*$/gmu)).toBeNull();
  });

  it("is clean under publint and attw", async () => {
    const tarball = inject("tarball");
    expect(await tool(root, "publint/src/cli.js", "run", tarball, "--strict")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("All good"),
    });
    expect(await tool(root, "@arethetypeswrong/cli/dist/index.js", tarball)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No problems found"),
    });
  });

  it("loads where async generators do not exist", async () => {
    const dist = join(inject("project"), "node_modules/trygen/dist");
    for (const file of readdirSync(dist, { recursive: true }).filter((name) =>
      /\.c?js$/.test(name),
    )) {
      const code = readFileSync(join(dist, file), "utf8").replace(/"[^"\n]*"|\/\*[^]*?\*\//g, "");
      expect(code, file).not.toMatch(/async\s*(function\s*)?\*|for await/);
    }
    const script = `
      globalThis.Symbol = new Proxy((name) => real(name), { get: (_, key) => key === "asyncIterator" ? undefined : real[key] });
      const { Try } = require("trygen");
      console.log(String(Try.gen(() => (function* () { return yield* Try.success(1); })())));
    `;
    expect(await node(folderWith({ "a.cjs": `const real = Symbol; ${script}` }), "a.cjs")).toEqual(
      prints("Success(1)"),
    );
  });

  it("passes ten million items of a stream in 32 MB, and a million of an async one", async () => {
    const script = `
      import { Either } from "trygen";
      let sum = 0;
      for (const item of Either.stream(function* () { for (let i = 0; i < 1e7; i++) yield yield* Either.right(1); })()) sum += item.right;
      for await (const item of Either.stream(async function* () { for (let i = 0; i < 1e6; i++) yield 1; })()) sum += item.right;
      console.log(sum);
    `;
    expect(await node(folderWith({ "a.mjs": script }), "--max-old-space-size=32", "a.mjs")).toEqual(
      prints("11000000"),
    );
  });

  it("lets the process end as soon as the result is there", async () => {
    const script = `
      import { Future } from "trygen";
      const [hour, signal] = [3_600_000, AbortSignal.timeout(10)];
      await Future.of(() => 1, { timeout: hour });
      await Future.withTimeout(hour, Future.never, { signal });
      await Future.withTimeout(10, ({ signal }) => Future.retry(() => Future.failure(1), { attempts: 2, delay: hour, signal }));
      setImmediate(() => console.log(process.getActiveResourcesInfo().includes("Timeout")));
    `;
    expect(await node(folderWith({ "a.mjs": script }), "a.mjs")).toEqual(prints("false"));
  });
});

it("installs from a git URL", async () => {
  const repository = folderWith({});
  const { stdout } = await run(
    root,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const file of stdout.split("\0").filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(repository, file));
  }
  const git = (...args) =>
    run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]])
    expect((await git(...args)).status).toBe(0);

  const folder = folderWith({
    ...ON_NEVERTHROW,
    "package.json": "{}",
    "a.mjs": `import { Try } from "trygen"; ${BLOCK}`,
  });
  const url = `git+${pathToFileURL(repository)}`;
  expect(await run(folder, "npm", "install", "--prefer-offline", "--no-audit", url)).toMatchObject({
    status: 0,
  });
  for (const built of [
    "dist",
    "json/package.json",
    "runtime/package.json",
    "testing/package.json",
    "trace/package.json",
  ])
    expect(existsSync(join(folder, "node_modules/trygen", built)), built).toBe(true);
  expect(await node(folder, "a.mjs")).toEqual(prints("Success(2) Success(2)"));
  link(folder, ["neverthrow", "typescript"]);
  await expectToMigrate(folder);
});
