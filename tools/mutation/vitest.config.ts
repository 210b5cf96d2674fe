import { defineConfig } from "vitest/config";
import { unit } from "../../vitest.config.js";

// Each of thousands of mutants may run every test, so the slow ones stay out. That can only lower the score.
const SLOW = [
  "{command,compiler,eslint,migrate}/*",
  "concurrency/{http,schedules,stacks}",
  "core/*/{laws,model}",
  "json/{limits,properties}",
  "layout",
];

export default defineConfig({
  ...unit,
  test: {
    ...unit.test,
    // The equality tests add a tester, which would reach the other files, since these are not isolated.
    exclude: [
      ...unit.test.exclude,
      "test/testing/*",
      ...SLOW.map((name) => `test/${name}.test.ts`),
    ],
    setupFiles: [],
    isolate: false,
    // Instrumented, a property test can take seconds, and running out of time would count as a kill.
    testTimeout: 10_000,
  },
});
