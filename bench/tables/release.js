// Today's code beside the last release's, in turns, for what must not get slower.
import { join } from "node:path";
import { buildLastRelease, LAST_RELEASE } from "../last-release.js";
import { digits, table } from "../page.js";
import { median, runScript } from "../timing.js";

const compiled = (workload) => ["paired.js", ["Either.compiledGen", "by-hand", workload]];

/** Each row's script and its arguments. These print a ratio, and the figure is the median. */
const RATIOS = {
  "a short chain on Either, over neverthrow's": ["mixed-chains.js", ["Either"]],
  "the same on Try": ["mixed-chains.js", ["Try"]],
  "a compiled sync block, over code by hand": compiled("sync results"),
  "a compiled block of async blocks, over code by hand": compiled("other async blocks"),
  "the same with `fromPromise`": compiled("`fromPromise` right after `yield*`"),
};

/** These print a time, and the figure is the fastest. They are short and close, so they take five times the rounds. */
const TIMES = {
  "`forEach` over a million items, in ms": ["many-items.js", ["forEach", 1e6]],
  "`traverse` over as many": ["many-items.js", ["traverse", 1e6]],
  "reading a reply of 1,000 rows, in ms": ["reply.js", ["plain", 1000]],
};

export function release({ rounds }) {
  const benches = [buildLastRelease(), join(import.meta.dirname, "..")];
  const rowsOf = (scripts, length, figureOf) =>
    Object.entries(scripts).map(([title, [script, args]]) => {
      const turns = Array.from({ length }, () =>
        benches.map((bench) => runScript(join(bench, script), args)),
      );
      return [title, ...benches.map((_, i) => digits(figureOf(turns.map((turn) => turn[i]))))];
    });
  return table(
    ["", LAST_RELEASE, "today"],
    ...rowsOf(RATIOS, rounds, (ratios) => median(ratios.map(Number))),
    ...rowsOf(TIMES, 5 * rounds, (runs) => Math.min(...runs.map(({ ms }) => ms))),
  );
}
