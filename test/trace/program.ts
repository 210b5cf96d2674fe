// What fixtures/program.ts must print, by the marks on its lines.
import { readFileSync } from "node:fs";
import { marksIn } from "../support/marks.js";

export const PROGRAM = readFileSync(new URL("fixtures/program.ts", import.meta.url), "utf8");

const LATER = ["made", "plain", "withCleanup", "later"];

export const EXPECTED = {
  isSameNone: true,
  plain: ["made", "plain"],
  later: LATER,
  returned: [...LATER, "returned"],
  converted: [...LATER, "converted"],
  convertedSync: ["made", "convertedSync"],
  awaited: ["made", "awaited"],
  helped: ["made", "helper"],
  ensure: ["ensure"],
  fromNullable: ["fromNullable"],
  fromPromise: ["fromPromise"],
  future: ["future"],
  none: ["none"],
  option: [],
  tall: ["tall"],
  tallSync: ["tallSync"],
  // V8 places a sync step at the last call of its chain, and an async one at its yield*.
  chain: ["made", "chainEnd"],
  asyncChain: ["made", "asyncChain"],
  syncChainInAsync: ["made", "syncChainInAsyncEnd"],
};

/** The program's output, with marks for lines. Lines of any other file stay as they are. */
export function readOutput(output) {
  const { traces, isSameNone } = JSON.parse(output);
  const marks = marksIn(PROGRAM);
  const named = Object.entries(traces).map(([name, lines]) => [
    name,
    lines.map((line) => (line.includes("program.ts") ? marks([line])[0] : line)),
  ]);
  return { isSameNone, ...Object.fromEntries(named) };
}
