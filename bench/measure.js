// Measures one contender on one workload, and prints the figures as JSON. run.js starts it.
import { measure } from "mitata";
import { workloads } from "./workloads.js";

const [name, workload, mode] = process.argv.slice(2);
const [library, variant] = name.split(".");
async function load() {
  if (!variant) return (await import(`./contenders/${library}.js`)).default;
  if (variant.startsWith("compiled"))
    return (await import(`../.scratch/bench/${library}.js`))[variant];
  return (await import("./contenders/trygen.js")).variants[library]()[variant];
}
const contender = await load();
// A chain that ends in `fold` or `getOrElse` has read its result already.
const read = workloads[workload]?.isRead ? (value) => value : contender.read;

function check(actual, expected) {
  if (actual !== expected) throw new Error(`${name}, ${workload}: got ${actual}, not ${expected}`);
}

async function time({ form, isAsync, calls, input, expected }) {
  const run = contender[form];
  if (!run) return null;
  if (mode === "crowded") await (await import("./crowd.js")).crowd(contender, Boolean(variant));

  // Inputs come from an array and results go into one, so the engine can fold away neither.
  const inputs = Array(calls).fill(input(contender));
  const results = (globalThis.results = Array(calls));
  const sample = isAsync
    ? async () => {
        for (let i = 0; i < calls; i++) check(read((results[i] = await run(inputs[i]))), expected);
      }
    : () => {
        for (let i = 0; i < calls; i++) check(read((results[i] = run(inputs[i]))), expected);
      };
  // No batching, no trimming of slow samples, and no forced collection: the loop runs as code does.
  const options = { gc: false, batch_threshold: 0, samples_threshold: Infinity };
  await measure(sample, { ...options, min_cpu_time: 250e6 });
  // The mean, since garbage collection is much of a block's cost and a median would hide it.
  return { ns: (await measure(sample, { ...options, min_cpu_time: 500e6 })).avg / calls };
}

function loop(steps) {
  if (!contender.loop) return null;
  const start = performance.now();
  try {
    check(read(contender.loop(steps)), steps + 1);
  } catch (error) {
    if (error instanceof RangeError) return { problem: "stack overflow" };
    throw error;
  }
  return { ns: (performance.now() - start) * 1e6, kB: process.resourceUsage().maxRSS };
}

console.log(
  JSON.stringify(workloads[workload] ? await time(workloads[workload]) : loop(Number(workload))),
);
