// Runs each measurement in a process of its own.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/** What a script of the bench prints, as JSON. */
export function runScript(script, args, [command, ...flags] = [process.execPath]) {
  const all = [...flags, resolve(import.meta.dirname, script), ...args];
  return JSON.parse(execFileSync(command, all, { encoding: "utf8" }));
}

/**
 * Each contender's best figure. They take turns, and the fastest round counts, since a shared
 * machine has slow spells and no fast ones. One that measures nothing gets null.
 */
export function bestOf(rounds, names, measure, costOf = (figure) => figure) {
  const best = {};
  for (let round = 0; round < rounds; round++)
    for (const name of names.filter((each) => best[each] !== null)) {
      const figure = measure(name);
      if (round === 0 || costOf(figure) < costOf(best[name])) best[name] = figure;
    }
  return best;
}

/** Nanoseconds for a call, for each contender on one workload. */
export const time = (names, workload, { rounds }) =>
  bestOf(rounds, names, (name) => runScript("measure.js", [name, workload]));

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** How many times as long one contender takes as another, in a crowded process. */
export const compare = (ours, theirs, workload, { rounds, runtime }) =>
  median(
    Array.from({ length: rounds }, () => runScript("paired.js", [ours, theirs, workload], runtime)),
  );

const [WARM_UP_TURNS, TURNS, TURN_MS] = [15, 25, 15];

/** Milliseconds for a sample, over one turn. */
async function turn(sample) {
  const start = performance.now();
  for (let count = 1; ; count++) {
    for (let i = 0; i < 10; i++) await sample();
    const elapsed = performance.now() - start;
    if (elapsed >= TURN_MS) return elapsed / count;
  }
}

/**
 * How many times as long one sample takes as another. A shared machine changes its speed by more
 * than the two differ, so they take many short turns in the same process.
 */
export async function ratioInTurns(a, b) {
  const ratios = [];
  for (let i = 0; i < WARM_UP_TURNS + TURNS; i++) ratios.push((await turn(a)) / (await turn(b)));
  return median(ratios.slice(WARM_UP_TURNS));
}
