// An engine with no `Symbol.asyncIterator`, as Hermes is, running code whose async generators were rewritten.
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import babel from "@babel/core";
import presetEnv from "@babel/preset-env";
import esbuild from "esbuild";
import { describe, expect, it } from "vitest";
import { root } from "../../support/project.js";

const library = esbuild.buildSync({
  entryPoints: [join(root, "src/index.ts")],
  bundle: true,
  globalName: "trygen",
  target: "es2020",
  write: false,
}).outputFiles[0].text;

const HIDE_THE_SYMBOL = `{
  const real = Symbol;
  globalThis.Symbol = (description) => real(description);
  for (const key of Object.getOwnPropertyNames(real))
    if (!/^(asyncIterator|name|length)$/.test(key)) Symbol[key] = real[key];
}`;

const COMPILERS = {
  Babel: (code) =>
    babel.transformSync(code, {
      sourceType: "script",
      configFile: false,
      presets: [[presetEnv, { targets: { chrome: "58" } }]],
    }).code,
  esbuild: (code) => esbuild.transformSync(code, { target: "es2017" }).code,
};

describe.each(Object.entries(COMPILERS))("after %s", (_, compile) => {
  function run(body) {
    const context = createContext({ AbortController, setTimeout, clearTimeout });
    runInContext(HIDE_THE_SYMBOL + library, context);
    expect(runInContext("typeof Symbol.asyncIterator", context)).toBe("undefined");
    const program = `(async ({ AsyncEither, Either, Future, Try }) => { ${body} })(trygen).then(String)`;
    return runInContext(compile(program), context, { timeout: 5000 });
  }

  it("runs an async block", async () => {
    const block = `return Either.gen(async function* () {
      return (yield* AsyncEither.right(1)) + (yield* Either.right(await 2));
    });`;
    expect(await run(block)).toBe("Right(3)");
  });

  it("stops one at its failure, and runs its cleanup", async () => {
    const block = `const log = [];
      const result = await Try.fn(async function* () {
        try { yield* Future.failure(new Error("no")); log.push("ran on"); } finally { log.push("cleanup"); }
      })();
      return [result, ...log];`;
    expect(await run(block)).toBe("Failure(Error: no),cleanup");
  });

  it("runs an async stream, which a loop and traverse can read", async () => {
    const stream = `const numbers = Either.stream(async function* () { yield yield* AsyncEither.right(1); yield 2; });
      const items = [];
      for await (const item of numbers()) items.push(item);
      return [...items, await AsyncEither.traverse(numbers(), (item) => item)];`;
    expect(await run(stream)).toBe("Right(1),Right(2),Right([1, 2])");
  });
});
