// Return traces on each runtime, by each way of turning them on, and in each bundler.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { BUNDLER_NAMES, bundleWith } from "../../scripts/bundlers.js";
import { bun, folderWith, node, prints, tool, withBabel } from "../support/project.js";
import { EXPECTED, PROGRAM, readOutput } from "../trace/program.js";

const as = (format, source = PROGRAM) =>
  transformSync(source, { loader: "ts", format, sourcefile: "program.ts", sourcemap: "inline" })
    .code;
/** The import takes the place of the first line, which is a comment. */
const IMPORTING = PROGRAM.replace(/.*/, 'import "trygen/trace";');

function expectTraces({ stdout, stderr }, differences = {}) {
  expect(stderr).toBe("");
  expect(readOutput(stdout)).toEqual({ ...EXPECTED, ...differences });
}

it.each([
  ["import", "a.mjs", as("esm", IMPORTING), []],
  ["require", "a.cjs", as("cjs", IMPORTING), []],
  ["--import", "a.mjs", as("esm"), ["--import", "trygen/trace"]],
  ["--import, for CJS", "a.cjs", as("cjs"), ["--import", "trygen/trace"]],
  ["--require", "a.cjs", as("cjs"), ["--require", "trygen/trace"]],
  ["--require, for ESM", "a.mjs", as("esm"), ["--require", "trygen/trace"]],
  [
    "--import, under production",
    "a.mjs",
    as("esm"),
    ["--import", "trygen/trace", "--conditions=production"],
  ],
])("Node gives the lines of the source by %s", async (_, file, code, flags) => {
  expectTraces(await node(folderWith({ [file]: code }), "--enable-source-maps", ...flags, file));
});

describe("on Bun", () => {
  // JavaScriptCore places every step at its yield*.
  const ON_BUN = { chain: ["made", "chain"], syncChainInAsync: ["made", "syncChainInAsync"] };

  it("by import and by --preload", async () => {
    expectTraces(await bun(folderWith({ "program.ts": IMPORTING }), "program.ts"), ON_BUN);
    expectTraces(
      await bun(folderWith({ "program.ts": PROGRAM }), "--preload", "trygen/trace", "./program.ts"),
      ON_BUN,
    );
  });

  it("by require", async () => {
    const code = PROGRAM.replace(/.*/, 'require("trygen/trace");').replace(
      /import (.*) from (.*);/,
      "const $1 = require($2);",
    );
    expectTraces(await bun(folderWith({ "program.ts": code }), "program.ts"), ON_BUN);
  });
});

it("a minified bundle with compiled blocks gives the same lines under its source map", async () => {
  const folder = withBabel(
    folderWith(
      {
        "program.ts": IMPORTING,
        "build.js": `import { build } from "esbuild"; import trygen from "trygen/esbuild";
          await build({ entryPoints: ["program.ts"], outfile: "a.js", bundle: true, minify: true, sourcemap: true, plugins: [trygen()] });`,
      },
      ["esbuild"],
    ),
  );
  expect(await node(folder, "build.js")).toEqual(prints());
  expect(readFileSync(join(folder, "a.js"), "utf8")).toContain(".stopped(");
  expectTraces(await node(folder, "--enable-source-maps", "a.js"));
});

it.each([...BUNDLER_NAMES, "esbuild"])(
  "survives a production build by %s, with no source map",
  async (bundler) => {
    const program = as("esm", IMPORTING).replace(/\/\/# source.*/, "");
    const resolveDir = folderWith({});
    const code =
      bundler === "esbuild"
        ? buildSync({
            stdin: { contents: program, resolveDir },
            bundle: true,
            minify: true,
            conditions: ["production"],
            write: false,
          }).outputFiles[0].text
        : await bundleWith(bundler, resolveDir, program);
    const { traces } = JSON.parse((await node(folderWith({ "a.js": code }), "a.js")).stdout);
    const lengths = (all) => Object.keys(traces).map((name) => [name, all[name].length]);
    expect(lengths(traces)).toEqual(lengths(EXPECTED));
  },
);

const TEST = `test("traces", () => {
  const result = Either.gen(function* outer() { yield* Either.ensure(false, () => 1); });
  expect(traceOf(result)).toEqual([expect.stringMatching(/^outer .*a.test.c?js:3:/)]);
});`;

it("a set-up file turns them on in Vitest and in Jest", async () => {
  const folder = folderWith(
    {
      "package.json": '{ "type": "module" }',
      "a.test.js": `import { Either, traceOf } from "trygen";\n${TEST}`,
      "setup.js": 'import "trygen/trace";',
      "vitest.config.js":
        'export default { test: { globals: true, include: ["a.test.js"], setupFiles: ["setup.js"] } };',
      "a.test.cjs": `const { Either, traceOf } = require("trygen");\n${TEST}`,
    },
    ["vitest"],
  );
  expect(await tool(folder, "vitest/vitest.mjs", "run")).toMatchObject({ status: 0 });
  const config = JSON.stringify({
    transform: {},
    testRegex: "a.test.cjs",
    setupFiles: ["trygen/trace"],
  });
  expect(await tool(folder, "jest/bin/jest.js", "--config", config)).toMatchObject({ status: 0 });
});

const script = (code) =>
  folderWith({
    "a.mjs": `import "trygen/trace"; import { Either, traceOf } from "trygen";\n${code}`,
  });

it("each of 10,000 concurrent requests has its own trace of one constant, and none is kept", async () => {
  const code = `const constant = Either.left("gone");
    const request = Either.fn(async function* (id, payload) {
      await new Promise((resolve) => setTimeout(resolve, id % 5));
      if (id % 2) yield* constant.toAsync();
      yield* constant;
    });
    async function round() {
      const results = await Promise.all(Array.from({ length: 10_000 }, (_, id) => request(id)));
      const lines = (result) => traceOf(result).map((line) => line.split(":").at(-2)).join();
      return [results.every((result, id) => lines(result) === (id % 2 ? "2,5" : "2,6")), new WeakRef(results[0])];
    }
    const heap = async () => (await new Promise((resolve) => setTimeout(resolve)), gc(), process.memoryUsage().heapUsed);
    await round();
    const before = await heap();
    let isRight, first;
    for (let i = 0; i < 5; i++) [isRight, first] = await round();
    console.log(isRight, (await heap()) - before < 1e6, first.deref(), traceOf(constant).length);`;
  expect(await node(script(code), "--expose-gc", "a.mjs")).toEqual(prints("true true undefined 1"));
});

it.each([
  ["Object.freeze(Error);", 1],
  ["Error.stackTraceLimit = 0; Object.freeze(Error);", 0],
])("after %s a failure has %i lines", async (setUp, count) => {
  const code = `${setUp} console.log(traceOf(Either.left(1)).length);`;
  expect(await node(script(code), "a.mjs")).toEqual(prints(String(count)));
});

it("works with a global object that takes no new keys", async () => {
  const code = `Object.preventExtensions(globalThis);
    require("trygen/trace");
    const { Either, traceOf } = require("trygen");
    console.log(traceOf(Either.left(1)).length);`;
  expect(await node(folderWith({ "a.cjs": code }), "a.cjs")).toEqual(prints("1"));
});

it("the ESM and the CJS copy agree on what may have committed", async () => {
  const code = `import { createRequire } from "node:module"; import { mayHaveCommitted } from "trygen";
    const { Try } = createRequire(import.meta.url)("trygen");
    console.log(mayHaveCommitted(Try.transaction((commit) => { commit(Try.success()); throw new Error(); }).error));`;
  expect(await node(script(code), "a.mjs")).toEqual(prints("true"));
});

it("a kept failure holds only text, and not what its block closed over", async () => {
  const script = `
    import "trygen/trace"; import { Either, traceOf } from "trygen";
    const refs = [], kept = [];
    const fail = (big) => Either.gen(function* () { return yield* Either.left(big.length); });
    const failLater = (big) => Either.gen(async function* () { return yield* Either.ensure(false, () => big.length); });
    for (const make of [fail, failLater])
      for (let i = 0; i < 50; i++) kept.push(await make((refs[refs.push(new WeakRef([i])) - 1]).deref()));
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(refs.filter((ref) => ref.deref()).length < 5, kept.every((left) => traceOf(left).length > 0));`;
  expect(await node(folderWith({ "a.js": script }), "--expose-gc", "a.js")).toEqual(
    prints("true true"),
  );
});
