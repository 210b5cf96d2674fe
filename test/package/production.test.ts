// The `production` condition, in the bundlers that choose it.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { BUNDLER_NAMES, bundleWith, PROGRAMS } from "../../scripts/bundlers.js";
import { folderWith, node, prints } from "../support/project.js";

const bundle = (bundler, program) => bundleWith(bundler, folderWith({}), program);
const runs = (code, ...flags) => node(folderWith({ "a.js": code }), ...flags, "a.js");

it.each([
  ["a usual first program", "Vite", 7000],
  ["a usual first program", "webpack", 7000],
  ["a usual first program", "Rollup", 7200],
  ["one sync block", "Vite", 6500],
])("%s runs, and in %s takes at most %i gzipped bytes", async (name, bundler, ceiling) => {
  const code = await bundle(bundler, PROGRAMS[name]);
  expect(await runs(code)).toEqual(prints("Right(1)"));
  expect(gzipSync(code).length).toBeLessThanOrEqual(ceiling);
});

const TYPES = "Try, Either, Option, Validated, Future, AsyncEither";

/** Gives every constructor a number, which most refuse, and prints what came of it. */
const EVERY_CONSTRUCTOR = `
  import { ${TYPES} } from "trygen";
  import { Codec, Compact } from "trygen/json";
  (async () => {
    for (const [type, constructors] of Object.entries({ ${TYPES}, Codec, Compact }))
      for (const name of Object.keys(constructors).filter((key) => key !== "never").sort()) {
        const outcome = (async () => constructors[name](42))();
        console.log(type, name, await outcome.then((value) => typeof value === "function" || String(value), String));
      }
  })();`;

describe.each(BUNDLER_NAMES)("a bundle by %s", (bundler) => {
  it("gives the results and the messages that Node does", async () => {
    const expected = await runs(EVERY_CONSTRUCTOR);
    expect(expected.stdout).toContain("UsageError: AsyncEither.fromPromise got 42.");
    expect(await runs(await bundle(bundler, EVERY_CONSTRUCTOR))).toEqual(expected);
  });

  it("has nothing of a constructor that the program does not name", async () => {
    const first = await bundle(bundler, PROGRAMS["a usual first program"]);
    expect(first).toMatch(/["`]fromPromise["`]/);
    expect(first).not.toMatch(
      /["`](retry|traverse|transaction|bracket|saga|stream)["`]|AbortController|UndoError/,
    );

    const codec = await bundle(
      bundler,
      'import { Codec } from "trygen/json"; console.log(Codec.array);',
    );
    expect(codec).toContain("Codec.array");
    expect(codec).not.toMatch(/Codec\.tuple|Compact|AbortController/);
  });
});

it.each([
  [[], "[object Object]"],
  [["--conditions=production"], "[object Module]"],
  [["--conditions=module"], "[object Object]"],
])(
  "with the flags %j, Node gets an %s, and the classes that the other entries have",
  async (flags, form) => {
    const script = `
    import { Either } from "trygen"; import { Codec } from "trygen/json"; import { eitherBlock } from "trygen/runtime";
    const read = Codec.either(Codec.string, Codec.number).parse('{"_tag":"Right","right":1}').get();
    console.log(...[Either, Codec].map((each) => Object.prototype.toString.call(each)));
    console.log([read, Either.right(1)].every((each) => each.constructor === eitherBlock.Success));`;
    expect(await runs(script, ...flags)).toEqual(prints(`${form} ${form}`, "true"));
  },
);

it("by require, every entry has the same classes", async () => {
  const script = `
    const { Either } = require("trygen"), { Codec } = require("trygen/json"), { eitherBlock } = require("trygen/runtime");
    const read = Codec.either(Codec.string, Codec.number).parse('{"_tag":"Right","right":1}').get();
    console.log([read, Either.right(1)].every((each) => each.constructor === eitherBlock.Success));`;
  expect(await node(folderWith({ "a.cjs": script }), "a.cjs")).toEqual(prints("true"));
});

/** Definitions that nobody imports, each in a module from which the program takes something else. */
const UNUSED = {
  "a tagged error": 'class Unused extends TaggedError("Unused") {}',
  "a block function": "const Unused = Either.fn(function* () {});",
  "a stream": "const Unused = Try.stream(function* () {});",
  "a lifted function": "const Unused = Future.lift(async () => 1);",
  "a codec": "const Unused = Codec.error([RangeError]);",
  "a marked codec": "const Unused = /* @__PURE__ */ (() => Codec.array(Codec.string))();",
};

const moduleWith = (definition) => `
  import { Either, Future, TaggedError, Try } from "trygen";
  import { Codec } from "trygen/json";
  export ${definition}
  export const used = 1;`;

const PROGRAM = 'import { used } from "./module.js"; console.log(used);';

const sizeWith = async (bundler, definition) =>
  (await bundleWith(bundler, folderWith({ "module.js": moduleWith(definition) }), PROGRAM)).length;

describe.each(BUNDLER_NAMES)("%s", (bundler) => {
  it.each(["a block function", "a stream", "a lifted function", "a codec", "a marked codec"])(
    "drops %s that nobody imports, and trygen with it",
    async (name) => {
      expect(await sizeWith(bundler, UNUSED[name])).toBeLessThan(100);
    },
  );

  it("keeps little or nothing for a tagged error that nobody imports", async () => {
    expect(await sizeWith(bundler, UNUSED["a tagged error"])).toBeLessThan(2500);
  });
});

it("esbuild drops a block function that is marked", () => {
  const marked = UNUSED["a block function"].replace("Either", "/* @__PURE__ */ Either");
  const stdin = { contents: PROGRAM, resolveDir: folderWith({ "module.js": moduleWith(marked) }) };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, write: false });
  expect(outputFiles[0].text.length).toBeLessThan(100);
});
