// Users' blocks, compiled down, against the library as it is.
import babel from "@babel/core";
import presetEnv from "@babel/preset-env";
import swc from "@swc/core";
import esbuild from "esbuild";
import { AsyncEither, Either, Future, Try } from "trygen";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { boom } from "../../support/types.js";

const BABEL_TARGETS = {
  es2015: { chrome: "51" },
  es2017: { chrome: "58" },
  current: { node: "20" },
};
const syntax = (target) => (target === "current" ? "es2022" : target);

const COMPILERS = {
  tsc: (code, target) =>
    ts.transpileModule(code, { compilerOptions: { target: syntax(target) } }).outputText,
  esbuild: (code, target) => esbuild.transformSync(code, { target: syntax(target) }).code,
  swc: (code, target) =>
    swc.transformSync(code, {
      isModule: false,
      jsc: { target: syntax(target), parser: { syntax: "typescript" } },
    }).code,
  babel: (code, target) =>
    babel.transformSync(code, {
      sourceType: "script",
      configFile: false,
      presets: [[presetEnv, { targets: BABEL_TARGETS[target] }]],
    }).code,
};

const GUARDED = `try { log(yield* ok(1)); yield* no(); log("ran on"); } catch (error) { log("caught"); }`;

/** Each is a block's body, and what it must log. */
const BLOCKS = {
  sync: [
    `function* () { ${GUARDED} finally { log(yield* ok("cleanup")); } log("ran on"); }`,
    [1, "cleanup"],
  ],
  "sync helper": [
    `function* () {
      function* helper() { ${GUARDED} finally { log("inner"); } }
      try { for (const _ of [1, 2]) yield* helper(); log("ran on"); } finally { log("outer"); }
    }`,
    [1, "inner", "outer"],
  ],
  async: [
    `async function* () { await 0; ${GUARDED} finally { log("cleanup"); } log("ran on"); }`,
    [1, "cleanup"],
  ],
  "async steps": [
    `async function* () { try { log(yield* later(ok(1))); yield* later(no()); log("ran on"); } finally { log("cleanup"); } }`,
    [1, "cleanup"],
  ],
  "await in finally": [
    `async function* () { ${GUARDED} finally { log(await "cleanup"); } }`,
    [1, "cleanup"],
  ],
  "step in finally": [
    `async function* () { ${GUARDED} finally { log(yield* ok("cleanup")); } }`,
    [1, "cleanup"],
  ],
  "async step in finally": [
    `async function* () { ${GUARDED} finally { log(yield* later(ok("cleanup"))); } }`,
    [1, "cleanup"],
  ],
  "async helper": [
    `async function* () {
      async function* helper() { ${GUARDED} finally { log("inner"); } }
      try { yield* helper(); log("ran on"); } finally { log("outer"); }
    }`,
    [1, "inner", "outer"],
  ],
};

/** What compilers get wrong where they lower async generators. docs/blocks.md lists the same. */
const FAULTS = {
  "tsc: async helper": [1, "inner", "ran on", "outer"],
  "esbuild: await in finally": [1],
  "esbuild: async step in finally": [1],
  "swc: await in finally": [1],
  "swc: step in finally": [1],
  "swc: async step in finally": [1],
  "babel: step in finally": [1],
  "babel: async step in finally": [1],
};

/** Runs a body with no library at all, to show whose fault it is. */
async function runBare(make) {
  const iterable = (step) => ({ [Symbol.iterator]: () => ({ next: () => step }) });
  const [ok, no] = [(value) => iterable({ done: true, value }), () => iterable({ done: false })];
  const later = (step) => ({
    [Symbol.asyncIterator]: () => ({ next: async () => step[Symbol.iterator]().next() }),
  });
  const log = [];
  const generator = make(ok, no, later, (entry) => log.push(entry))();
  await generator.next();
  await generator.return();
  return log;
}

describe.each(Object.keys(COMPILERS))("%s", (compiler) => {
  describe.each(["es2015", "es2017", "current"])("for %s", (target) => {
    it("passes on the rejection of an async step", async () => {
      const code = COMPILERS[compiler](
        "function make(step) { return async function* () { yield* step; }; }",
        target,
      );
      const make = new Function(`${code}\nreturn make;`)();
      await expect(Either.gen(make(AsyncEither.fromEither(Promise.reject(boom))))).rejects.toBe(
        boom,
      );
    });

    for (const [name, [body, expected]] of Object.entries(BLOCKS)) {
      const fault = target !== "current" && FAULTS[`${compiler}: ${name}`];

      it(
        fault ? `${name}: has the compiler's known fault` : `${name}: stops and cleans up`,
        async () => {
          const code = COMPILERS[compiler](
            `function make(ok, no, later, log) { return ${body}; }`,
            target,
          );
          const make = new Function(`${code}\nreturn make;`)();
          if (fault) expect(await runBare(make)).toEqual(fault);
          for (const [Type, ok, failure, later] of [
            [Try, Try.success, Try.failure(boom), Future.fromTry],
            [Either, Either.right, Either.left(boom), AsyncEither.fromEither],
          ]) {
            const log = [];
            const result = await Type.gen(
              make(
                ok,
                () => failure,
                later,
                (entry) => log.push(entry),
              ),
            );
            expect(log).toEqual(fault || expected);
            expect(result).toBe(failure);
          }
        },
      );
    }
  });
});
