// npm run bench -- [--only PATTERN] [--rounds N]
// Measures each table of docs/performance.md whose name fits the pattern, and writes it there.
import { parseArgs } from "node:util";
import "./compile.js";
import { fill } from "./page.js";
import { command } from "./tables/command.js";
import { compilerCosts, typeChecking } from "./tables/costs.js";
import { pool } from "./tables/pool.js";
import { release } from "./tables/release.js";
import { replies } from "./tables/replies.js";
import { sizes } from "./tables/sizes.js";
import { blocks, chains, compiled, machine, streams } from "./tables/speed.js";
import { loading } from "./tables/start-up.js";
import { traces } from "./tables/traces.js";

const TABLES = {
  machine,
  blocks,
  compiled,
  chains,
  streams,
  pool,
  replies,
  release,
  traces,
  loading,
  sizes,
  "compiler-costs": compilerCosts,
  "type-checking": typeChecking,
  command,
};

const { values } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, only: { type: "string", default: "" } },
});

function stop(message) {
  console.error(message);
  process.exit(1);
}

const rounds = Number(values.rounds);
const chosen = Object.keys(TABLES).filter((name) => name.match(values.only));
if (!(rounds >= 1)) stop("Set --rounds to 1 or more.");
if (chosen.length === 0)
  stop(`Set --only to a pattern that fits some of: ${Object.keys(TABLES).join(", ")}.`);

for (const name of chosen) {
  console.log(`\n${name}`);
  const text = await TABLES[name]({ rounds });
  console.log(text);
  await fill(name, text);
}
