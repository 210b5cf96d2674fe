// The tables of blocks, chains and streams, and the README's chart.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { RUNTIMES } from "../../test/peers/runtimes/runtimes.js";
import { chart } from "../chart.js";
import { digits, docs, table } from "../page.js";
import { compare, time } from "../timing.js";
import { workloads } from "../workloads.js";

const PEERS = ["neverthrow", "effect", "better-result", "typescript-result"];

const MACHINE = `Node ${process.versions.node}, ${cpus().length} cores of an ${cpus()[0].model}`;

/** The workloads from one title to another. */
function titles(first, last) {
  const all = Object.keys(workloads);
  return all.slice(all.indexOf(first), all.indexOf(last) + 1);
}

export function machine() {
  const { dependencies } = JSON.parse(readFileSync(join(import.meta.dirname, "../package.json")));
  const peers = [...PEERS, "p-map"].map((name) => `${name} ${dependencies[name]}`);
  return `The machine: ${MACHINE}. The peers: ${peers.join(", ")}.`;
}

export function blocks({ rounds }) {
  const rows = [
    ...PEERS.map((name) => ({ name, label: name })),
    { name: "Either.gen", label: "trygen, gen", isOurs: true },
    { name: "Either.fn", label: "trygen, fn", isOurs: true },
    { name: "Either.compiledGen", label: "trygen, compiled", isOurs: true },
    { name: "by-hand", label: "written by hand" },
  ];
  const columns = titles("sync, succeeds", "`yield* await`").map((title) => ({
    title,
    ns: time(
      rows.map(({ name }) => name),
      title,
      { rounds },
    ),
  }));

  const panels = columns
    .filter(({ title }) => title.endsWith("succeeds"))
    .map(({ title, ns }) => ({ title, microseconds: rows.map(({ name }) => ns[name] / 1e3) }));
  const heading = "Microseconds for a block of five steps (shorter is faster)";
  writeFileSync(
    join(docs, "benchmark.svg"),
    chart(heading, rows, panels, `${MACHINE}. Each panel has its own scale.`),
  );

  function cell({ name, isOurs }, { ns }) {
    if (!ns[name]) return "";
    const fastest = Math.min(...PEERS.map((peer) => ns[peer] ?? Infinity));
    return digits(ns[name] / 1e3) + (isOurs ? ` (${(fastest / ns[name]).toFixed(1)}×)` : "");
  }
  return table(
    ["", ...columns.map(({ title }) => title)],
    ...rows.map((row) => [row.label, ...columns.map((column) => cell(row, column))]),
  );
}

/** How many times as long Either and Try take as another contender, in a crowded process. */
const beside = (other, variant, title, options) =>
  ["Either", "Try"].map((type) => compare(`${type}.${variant}`, other, title, options).toFixed(2));

export function compiled({ rounds }) {
  const runtimes = { "Node 20": undefined, "Node 24": RUNTIMES["node-24"](), Bun: RUNTIMES.bun() };
  return table(
    ["The steps are", ...Object.keys(runtimes)],
    ...titles("sync results", "promises that a helper wraps").map((title) => [
      title,
      ...Object.values(runtimes).map((runtime) =>
        beside("by-hand", "compiledGen", title, { rounds, runtime }).join(", "),
      ),
    ]),
  );
}

export const chains = ({ rounds }) =>
  table(
    ["", "Either", "Try"],
    ...titles("three `map`s and two `flatMap`s", "those three, failing").map((title) => [
      title,
      ...beside("neverthrow", "gen", title, { rounds }),
    ]),
  );

export function streams({ rounds }) {
  const rows = {
    "by-hand": "a plain generator",
    effect: "Effect's Stream",
    "Either.gen": "`Either.stream`",
  };
  const columns = titles("sync stream", "async, `yield yield* result`");
  const figures = columns.map((title) => time(Object.keys(rows), title, { rounds }));
  return table(
    ["", ...columns],
    ...Object.entries(rows).map(([name, label]) => [
      label,
      ...figures.map((ns) => digits(ns[name] / 1e3)),
    ]),
  );
}
