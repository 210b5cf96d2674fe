import fc from "fast-check";
import * as trygen from "trygen";
import { expect, it, vi } from "vitest";
import { compile, evaluate, IMPORTS } from "./compile.js";
import { programOf } from "./programs.js";
import { show, worldOf } from "./world.js";

const IS_LONG = process.env.npm_lifecycle_event === "test:fuzz";
const PROGRAMS = IS_LONG ? 100_000 : 1500;
const IN_A_FILE = 25;

vi.resetModules();
const foreign = await import("trygen");

async function outcomeOf(program) {
  const world = worldOf(trygen, foreign);
  try {
    const [result, variables] = program(world).call("outer");
    // An async block has run up to its first wait, and no further.
    world.log("returned", result?.[Symbol.toStringTag]);
    world.log("gave", await result, variables());
  } catch (thrown) {
    world.log("threw", show(thrown));
  }
  return world.effects;
}

it(
  "a random program has the same result, error and order of effects, compiled or not",
  { timeout: PROGRAMS * 100 },
  async () => {
    expect(foreign.Try).not.toBe(trygen.Try);
    const names = Object.keys(worldOf(trygen, foreign)).join(", ");
    const counts = { compiled: 0, skipped: 0, gave: 0, threw: 0 };

    const property = fc.asyncProperty(fc.noBias(fc.nat(2 ** 30)), async (seed) => {
      const programs = Array.from({ length: IN_A_FILE }, (_, i) => programOf(seed + i));
      const source = `${IMPORTS} export default [\n${programs.map((each) => `({ ${names} }) => ${each}`).join(",\n")}];`;
      const { code, skips } = compile(source);
      const [before, after] = [source, code].map((each) => evaluate(each));
      for (const [i, program] of programs.entries()) {
        const expected = await outcomeOf(before[i]);
        expect(await outcomeOf(after[i]), program).toEqual(expected);
        const isSkipped = skips.some(({ line }) => line === i + 2);
        expect(/\.(gen|fn)\((?!async function)/.test(String(after[i])) && !isSkipped, program).toBe(
          false,
        );
        counts[isSkipped ? "skipped" : "compiled"]++;
        counts[expected.at(-1)[0]]++;
      }
    });
    await fc.assert(property, { numRuns: PROGRAMS / IN_A_FILE, endOnFailure: true });

    if (IS_LONG) console.log(counts);
    expect(counts.compiled).toBeGreaterThan(PROGRAMS * 0.8);
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(PROGRAMS * 0.02);
  },
);
