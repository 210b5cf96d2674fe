// Today's code beside the last release's, in turns, for what must not get slower.
import { join } from "node:path";
import { buildLastRelease, LAST_RELEASE } from "../last-release.js";
import { digits, table } from "../page.js";
import { median, runScript } from "../timing.js";

const compiled = (workload) => ["paired.js", ["Either.compiledGen", "by-hand", workload]];

/** Each row's script, its arguments, and the figure in what it prints. */
const ROWS = {
  "a short chain on Either, over neverthrow's": ["mixed-chains.js", ["Either"]],
  "the same on Try": ["mixed-chains.js", ["Try"]],
  "a compiled sync block, over code by hand": compiled("sync results"),
  "a compiled block of async blocks, over code by hand": compiled("other async blocks"),
  "the same with `fromPromise`": compiled("`fromPromise` right after `yield*`"),
  "`forEach` over a million items, in ms": ["many-items.js", ["forEach", 1e6], ({ ms }) => ms],
  "`traverse` over as many": ["many-items.js", ["traverse", 1e6], ({ ms }) => ms],
  "reading a reply of 1,000 rows, in ms": ["reply.js", ["plain", 1000]],
};

export function release({ rounds }) {
  const benches = [buildLastRelease(), join(import.meta.dirname, "..")];
  const rows = Object.entries(ROWS).map(([title, [script, args, figureOf = Number]]) => {
    const turns = Array.from({ length: rounds }, () =>
      benches.map((bench) => figureOf(runScript(join(bench, script), args))),
    );
    return [title, ...benches.map((_, i) => digits(median(turns.map((turn) => turn[i]))))];
  });
  return table(["", LAST_RELEASE, "today"], ...rows);
}
