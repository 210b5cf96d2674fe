// Times one contender on one workload, and prints the nanoseconds of a call. timing.js starts it.
import { meanOf } from "./sampling.js";
import { workloads } from "./workloads.js";

const [name, title, mode] = process.argv.slice(2);
const [library, variant] = name.split(".");

async function load() {
  if (!variant) return (await import(`./contenders/${library}.js`)).default;
  if (variant.startsWith("compiled"))
    return (await import(`../.scratch/bench/${library}.js`))[variant];
  return (await import("./contenders/trygen.js")).variants[library]()[variant];
}

function check(actual, expected) {
  if (actual !== expected) throw new Error(`${name}, ${title}: got ${actual}, not ${expected}`);
}

async function time(contender, { form, isAsync, isRead, calls, runs }) {
  const run = contender[form];
  if (!run) return null;
  const read = isRead ? (value) => value : contender.read;
  if (mode === "crowded") await (await import("./crowd.js")).crowd(contender, Boolean(variant));

  // Inputs come from an array and results go into one, so the engine can fold away neither.
  const [inputs, expected] = [0, 1].map((side) =>
    Array.from({ length: calls }, (_, i) => runs[i % runs.length][side]),
  );
  const results = (globalThis.results = Array(calls));
  const sample = isAsync
    ? async () => {
        for (let i = 0; i < calls; i++) check(read((results[i] = await run(inputs[i]))), expected[i]);
      }
    : () => {
        for (let i = 0; i < calls; i++) check(read((results[i] = run(inputs[i]))), expected[i]);
      };
  return (await meanOf(sample)) / calls;
}

console.log(JSON.stringify(await time(await load(), workloads[title])));
