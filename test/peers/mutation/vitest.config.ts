import { defineConfig } from "vitest/config";
import { unit } from "../../../vitest.config.js";

// Each of thousands of mutants may run every test, so the slow ones stay out. That can only lower the score.
const SLOW = [
  "tools/*/*",
  "concurrency/{http,schedules,stacks}",
  "core/*/{laws,model}",
  "json/{limits,properties}",
  "{layout,surface}",
];

// These add an equality tester or turn traces on, which must not reach the other files.
const ISOLATED = ["test/{testing,trace}/*.test.ts"];

const project = (test: object) => ({
  ...unit,
  // Instrumented, a property test can take seconds, and running out of time would count as a kill.
  test: { ...unit.test, setupFiles: [], testTimeout: 10_000, ...test },
});

export default defineConfig({
  test: {
    projects: [
      project({
        exclude: [...unit.test.exclude, ...ISOLATED, ...SLOW.map((name) => `test/${name}.test.ts`)],
        isolate: false,
      }),
      project({ name: "isolated", include: ISOLATED }),
    ],
  },
});
