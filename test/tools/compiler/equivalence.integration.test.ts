import fc from "fast-check";
import * as trygen from "trygen";
import { expect, it } from "vitest";
import { compile, evaluate } from "./compile.js";
import { foreign, IS_LONG, moduleOf, outcomeOf } from "./outcomes.js";
import { programOf } from "./programs.js";

const PROGRAMS = IS_LONG ? 100_000 : 1500;
const IN_A_FILE = 25;

it(
  "a random program has the same result, error and order of effects, compiled or not",
  { timeout: PROGRAMS * 100 },
  async () => {
    expect(foreign.Try).not.toBe(trygen.Try);
    const counts = { compiled: 0, skipped: 0, gave: 0, threw: 0 };

    const property = fc.asyncProperty(fc.noBias(fc.nat(2 ** 30)), async (seed) => {
      const programs = Array.from({ length: IN_A_FILE }, (_, i) => programOf(seed + i));
      const source = moduleOf(programs);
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
