// Prints how many times as long one contender takes as another, in a crowded process. A shared machine
// changes its speed by more than the two differ, so they take many short turns in the same process.
import { crowd } from "./crowd.js";
import { median } from "./timing.js";

const [WARM_UP_TURNS, TURNS, TURN_MS] = [15, 25, 15];

const [ours, theirs, title] = process.argv.slice(2);

async function prepare(name) {
  // A copy of the module for each, so that the engine optimises each one's loop for it alone.
  const { load, sampleOf } = await import(`./sample.js?${name}`);
  const contender = await load(name);
  await crowd(contender, name === ours);
  return sampleOf(contender, title);
}

/** Milliseconds for a sample, over one turn. */
async function turn(sample) {
  const start = performance.now();
  for (let count = 1; ; count++) {
    for (let i = 0; i < 10; i++) await sample();
    const elapsed = performance.now() - start;
    if (elapsed >= TURN_MS) return elapsed / count;
  }
}

const [a, b] = [await prepare(ours), await prepare(theirs)];
const ratios = [];
for (let i = 0; i < WARM_UP_TURNS + TURNS; i++) ratios.push((await turn(a)) / (await turn(b)));
console.log(JSON.stringify(median(ratios.slice(WARM_UP_TURNS))));
