// Makes the function that is timed: many calls of one contender on one workload, each checked.
import { workloads } from "./workloads.js";

export async function load(name) {
  const [library, variant] = name.split(".");
  if (!variant) return (await import(`./contenders/${library}.js`)).default;
  if (variant.startsWith("compiled"))
    return (await import(`../.scratch/bench/${library}.js`))[variant];
  return (await import("./contenders/trygen.js")).variants[library]()[variant];
}

/** It gives nothing if the contender does not take part in that workload. */
export function sampleOf(contender, title) {
  const { form, isAsync, isRead, calls, runs } = workloads[title];
  const run = contender[form];
  if (!run) return undefined;
  const read = isRead ? (value) => value : contender.read;

  function check(actual, expected) {
    if (actual !== expected) throw new Error(`${title}: got ${actual}, not ${expected}`);
  }

  // Inputs come from an array and results go into one, so the engine can fold away neither.
  const [inputs, expected] = [0, 1].map((side) =>
    Array.from({ length: calls }, (_, i) => runs[i % runs.length][side]),
  );
  const results = (globalThis[Symbol("results")] = Array(calls));
  return isAsync
    ? async () => {
        for (let i = 0; i < calls; i++)
          check(read((results[i] = await run(inputs[i]))), expected[i]);
      }
    : () => {
        for (let i = 0; i < calls; i++) check(read((results[i] = run(inputs[i]))), expected[i]);
      };
}
