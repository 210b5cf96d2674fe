import { transformSync } from "@babel/core";
import { SourceMap } from "node:module";
import { Either, traceOf } from "trygen";
import * as trygen from "trygen";
import plugin from "trygen/babel";
import * as runtime from "trygen/runtime";
import { beforeAll, expect, it } from "vitest";
import { transformSync as lower } from "esbuild";
import { runInThisContext } from "node:vm";
import { deferred } from "../support/tasks.js";
import { EXPECTED, PROGRAM, readOutput } from "./program.js";

// After the runtime, which so has to be told. In the package's tests it comes first.
beforeAll(() => import("trygen/trace"));

/** Runs the program, and takes the lines that it prints back through its source map. */
async function run(plugins) {
  const { code } = transformSync(PROGRAM, {
    filename: "program.ts",
    configFile: false,
    sourceMaps: "inline",
    parserOpts: { plugins: ["typescript"] },
    plugins,
  });
  const script = lower(code, { loader: "ts", format: "cjs", sourcemap: true });
  const printed = deferred();
  runInThisContext(`(require, console) => {\n${script.code}}`, {
    filename: "/built.js",
    lineOffset: -1,
  })((id) => ({ trygen, "trygen/runtime": runtime })[id], { log: printed.resolve });
  const map = new SourceMap(JSON.parse(script.map));
  const output = (await printed.promise).replace(/built\.js:(\d+):(\d+)/g, (_, line, column) => {
    return `program.ts:${map.findEntry(line - 1, column - 1).originalLine + 1}:1`;
  });
  // Under real source maps, two that come to be on one line are one.
  const merged = output.replace(/("[^"]+:\d+:1\)?"),\1/g, "$1");
  return [code.match(/function\*/g).length, readOutput(merged)];
}

it("a compiled block gives the lines that the runner does", async () => {
  expect(await run([])).toEqual([20, EXPECTED]);
  expect(await run([[plugin, { onSkip: expect.unreachable }]])).toEqual([1, EXPECTED]);
});

it.each(["0.2.0", "0.3.0"])("what %s compiled leaves a trace too", async (release) => {
  const blocks = await import(`../runtime/fixtures/${release}.js`);
  const failing = Either.left("gone");
  const result = blocks.Either.sync(() => failing);
  expect([result, traceOf(result).length]).toEqual([failing, 2]);
  expect(traceOf(result)[1]).toContain(`${release}.js`);
});
