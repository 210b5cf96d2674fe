// npm run bench -- [--runtime node-24|bun] [--crowded] [--controls] [--rounds N] [--only PATTERN]
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { RUNTIMES } from "../tools/runtimes/runtimes.js";
import { chart } from "./chart.js";
import "./compile.js";
import { loops, workloads } from "./workloads.js";

const { values: options } = parseArgs({
  options: {
    runtime: { type: "string" },
    crowded: { type: "boolean" },
    controls: { type: "boolean" },
    rounds: { type: "string", default: "5" },
    only: { type: "string", default: "" },
  },
});

const PEERS = ["neverthrow", "effect", "better-result", "typescript-result", "p-map", "p-retry"];
const OURS = ["Either.gen", "Try.gen", "Either.fn", "Try.fn"];
const COMPILED = ["Either", "Try"].flatMap((type) => [`${type}.compiledGen`, `${type}.compiledFn`]);
const CONTROLS = options.controls
  ? ["Either.wrapped", "Either.reused", "Either.reusedWrapped"]
  : [];
const CONTENDERS = ["by-hand", ...PEERS, ...OURS, ...COMPILED, ...CONTROLS];

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!(Number(options.rounds) >= 1)) stop("Set --rounds to 1 or more.");
if (options.runtime) {
  if (!RUNTIMES[options.runtime])
    stop(`Set --runtime to one of ${Object.keys(RUNTIMES).join(", ")}.`);
  spawnSync(
    process.execPath,
    [join(import.meta.dirname, "../scripts/install.js"), "tools", "tools/runtimes"],
    { stdio: "inherit" },
  );
}
const [command, ...flags] = RUNTIMES[options.runtime]?.() ?? [process.execPath];

function measure(name, workload) {
  const args = [
    ...flags,
    join(import.meta.dirname, "measure.js"),
    name,
    workload,
    options.crowded ? "crowded" : "alone",
  ];
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8" });
  if (status !== 0) stop(error?.message ?? stderr);
  return JSON.parse(stdout);
}

/** Each contender's fastest round, since a shared machine has slow spells and no fast ones. */
function column(workload) {
  const rounds = Object.fromEntries(CONTENDERS.map((name) => [name, []]));
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const name of CONTENDERS)
      if (rounds[name][0] !== null) rounds[name].push(measure(name, workload));
  }
  const fastest = (figures) => figures.sort((a, b) => a.ns - b.ns)[0];
  return Object.fromEntries(CONTENDERS.map((name) => [name, fastest(rounds[name])]));
}

const digits = (number) => String(Number(number.toPrecision(3)));

function cell(figures, name) {
  if (!figures[name]) return "";
  const { ns, kB, problem } = figures[name];
  if (problem) return problem;
  if (kB) return `${digits(ns / 1e6)} ms, ${digits(kB / 1024)} MB`;
  if (COMPILED.includes(name))
    return `${digits(ns / 1e3)} [${(ns / figures["by-hand"].ns).toFixed(2)}]`;
  const best = Math.min(...PEERS.map((peer) => figures[peer]?.ns ?? Infinity));
  return (
    digits(ns / 1e3) +
    (name.includes(".") && best < Infinity ? ` (${(best / ns).toFixed(1)}×)` : "")
  );
}

const chosen = [...Object.keys(workloads), ...loops.map(String)].filter((name) =>
  name.match(options.only),
);
const columns = chosen.map((workload) => {
  console.error(`measuring: ${workload}`);
  return column(workload);
});

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
const machine = `${options.runtime ?? `Node ${process.version}`}, ${cpus().length} × ${cpus()[0].model}`;
console.log(machine);
console.log(
  "Microseconds for each call (times as fast as the fastest peer) [times as long as by hand]\n",
);
row(["", ...chosen.map((name) => (workloads[name] ? name : `${Number(name) / 1e6}M steps`))]);
row(["---", ...chosen.map(() => "---:")]);
for (const name of CONTENDERS) row([name, ...columns.map((figures) => cell(figures, name))]);

/** The picture in the README. */
function drawChart(titles) {
  const rows = [
    ...PEERS.slice(0, 4).map((name) => ({ name, label: name })),
    { name: "Either.gen", label: "trygen, gen", isOurs: true },
    { name: "Either.fn", label: "trygen, fn", isOurs: true },
    { name: "Either.compiledGen", label: "trygen, compiled", isOurs: true },
    { name: "by-hand", label: "written by hand" },
  ];
  const panels = titles.map((title) => ({
    title,
    microseconds: rows.map(({ name }) => columns[chosen.indexOf(title)][name].ns / 1e3),
  }));
  const title = "Microseconds for a block of five steps (shorter is faster)";
  writeFileSync(
    join(import.meta.dirname, "../docs/benchmark.svg"),
    chart(title, rows, panels, `${machine}. Each panel has its own scale.`),
  );
}
const CHARTED = ["sync, succeeds", "async, succeeds"];
if (!options.runtime && !options.crowded && CHARTED.every((title) => chosen.includes(title)))
  drawChart(CHARTED);

// A pattern asks for some timings only.
if (!options.only)
  for (const part of ["start-up", "traces", "sizes", "costs", "migrate"])
    await import(`./${part}.js`);
