// Times one case of the table of return traces, with them off or on, and prints its nanoseconds.
import { meanOf } from "./mean.js";

const [form, mode] = process.argv.slice(2);
if (mode === "on") await import("../dist/node/trace/index.js");
const { Either } = await import("../dist/node/index.js");
const { sync, async } = (await import("./contenders/trygen.js")).variants.Either().fn;

const pass = Either.fn(function* (step) {
  return yield* step;
});

const run = {
  sync: () => sync(1),
  async: () => async(1),
  passed() {
    let result = Either.left("no");
    for (let i = 0; i < 9; i++) result = pass(result);
    return result;
  },
  errors: () => Array.from({ length: 10 }, () => new Error().stack),
}[form];

const results = (globalThis.results = Array(200));
const sample =
  form === "async"
    ? async () => {
        for (let i = 0; i < results.length; i++) results[i] = await run();
      }
    : () => {
        for (let i = 0; i < results.length; i++) results[i] = run();
      };
console.log((await meanOf(sample)) / results.length);
