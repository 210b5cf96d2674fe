// What return traces cost: each case is timed in a process of its own, with them off and on.
import { execFileSync } from "node:child_process";
import { measure } from "mitata";

const ROUNDS = 7;
const HOPS = 10;

/** Each gives a function to time. `compiled` has the blocks of compile.js. */
const CASES = {
  "a sync block succeeds":
    ({ runner }) =>
    () =>
      runner.sync(1),
  "an async block succeeds":
    ({ runner }) =>
    () =>
      runner.async(1),
  "a compiled sync block succeeds":
    ({ compiled }) =>
    () =>
      compiled.sync(1),
  "a compiled async block succeeds":
    ({ compiled }) =>
    () =>
      compiled.async(1),
  [`a failure passes ${HOPS} sync blocks`]({ Either }) {
    const [failed, pass] = [
      Either.left("no"),
      Either.fn(function* (step) {
        return yield* step;
      }),
    ];
    return () => {
      let result = failed;
      for (let i = 0; i < HOPS; i++) result = pass(result);
      return result;
    };
  },
  [`a failure passes ${HOPS} async blocks`]({ AsyncEither, Either }) {
    const [failed, pass] = [
      AsyncEither.left("no"),
      Either.fn(async function* (step) {
        return yield* step;
      }),
    ];
    return () => {
      let result = failed;
      for (let i = 0; i < HOPS; i++) result = pass(result);
      return result;
    };
  },
  [`${HOPS} times new Error()`]: () => () => {
    let error;
    for (let i = 0; i < HOPS; i++) error = new Error();
    return error;
  },
};

async function time(name, mode) {
  if (mode === "on") await import("../dist/node/trace/index.js");
  const run = CASES[name]({
    ...(await import("../dist/node/index.js")),
    runner: (await import("./contenders/trygen.js")).variants.Either().fn,
    compiled: (await import("../.scratch/bench/Either.js")).compiledGen,
  });
  const results = (globalThis.results = Array(200));
  const sample =
    "then" in run()
      ? async () => {
          for (let i = 0; i < results.length; i++) results[i] = await run();
        }
      : () => {
          for (let i = 0; i < results.length; i++) results[i] = run();
        };
  const options = { gc: false, batch_threshold: 0, samples_threshold: Infinity };
  await measure(sample, { ...options, min_cpu_time: 250e6 });
  return (await measure(sample, { ...options, min_cpu_time: 500e6 })).avg / results.length / 1e3;
}

if (process.argv[2] === "--case") console.log(await time(...process.argv.slice(3)));
else {
  await import("./compile.js");
  console.log("\n| microseconds | traces off | traces on |\n| --- | ---: | ---: |");
  for (const name of Object.keys(CASES)) {
    const best = { off: Infinity, on: Infinity };
    for (let round = 0; round < ROUNDS; round++)
      for (const mode of Object.keys(best)) {
        const output = execFileSync(process.execPath, [import.meta.filename, "--case", name, mode]);
        best[mode] = Math.min(best[mode], Number(output));
      }
    console.log(`| ${name} | ${best.off.toPrecision(3)} | ${best.on.toPrecision(3)} |`);
  }
}
