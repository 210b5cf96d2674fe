// Prints how many times as long one contender takes as another, in a crowded process.
import { crowd } from "./crowd.js";
import { ratioInTurns } from "./timing.js";

const [ours, theirs, title] = process.argv.slice(2);

async function prepare(name) {
  // A copy of the module for each, so that the engine optimises each one's loop for it alone.
  const { load, sampleOf } = await import(`./sample.js?${name}`);
  const contender = await load(name);
  await crowd(contender, name === ours);
  return sampleOf(contender, title);
}

console.log(await ratioInTurns(await prepare(ours), await prepare(theirs)));
