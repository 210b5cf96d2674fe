// Builds the compiled contenders, and the compiled blocks of a crowded process.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import trygen from "../dist/compiler/babel.js";

const folder = join(import.meta.dirname, "../.scratch/bench");

const AS_TRY = {
  "AsyncEither.fromEither": "Future.fromTry",
  "AsyncEither.left": "Future.failure",
  "AsyncEither.right": "Future.success",
  ", same)": ")",
  AsyncEither: "Future",
  "Either.left": "Try.failure",
  "Either.right": "Try.success",
  Either: "Try",
  isRight: "isSuccess",
  ".right": ".value",
};

const PATHS = {
  '"trygen"': '"../../dist/node/index.js"',
  '"trygen/runtime"': '"../../dist/node/runtime/index.js"',
  '"../workloads.js"': '"../../bench/workloads.js"',
};

const replace = (code, pairs) =>
  Object.entries(pairs).reduce((text, pair) => text.replaceAll(...pair), code);

function write(name, source) {
  const onSkip = ({ reason }) => {
    throw new Error(`${name}: ${reason}`);
  };
  const { code } = transformSync(source, { configFile: false, plugins: [[trygen, { onSkip }]] });
  writeFileSync(join(folder, name), replace(code, PATHS));
}

/** Fifty blocks for each of two types, each with code of its own. */
const distinct = (head) =>
  ["Try", "Either"].flatMap((Type) =>
    Array.from(
      { length: 50 },
      (_, i) => `${Type}.fn(${head} (step) { yield* step(${i % 3}); return step(${i}); })`,
    ),
  );

mkdirSync(folder, { recursive: true });
const source = readFileSync(join(import.meta.dirname, "contenders/compiled.js"), "utf8");
write("Either.js", source);
write("Try.js", replace(source, AS_TRY));
write(
  "crowd.js",
  `import { Either, Try } from "trygen";
  export const sync = [${distinct("function*")}], async = [${distinct("async function*")}];`,
);
