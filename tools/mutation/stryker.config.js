export default {
  plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
  testRunner: "vitest",
  vitest: { configFile: "tools/mutation/vitest.config.ts", related: false },
  mutate: ["src/**/*.ts", "!src/eslint/**", "!src/compiler/**", "!src/migrate/**"],
  ignorePatterns: [
    "bench",
    "dist",
    "coverage",
    "tools/runtimes",
    "tools/builds",
    "tools/clients",
    ".scratch",
  ],
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  concurrency: 2,
  // Code that runs on loading needs a new process for each mutant, which triples the time.
  ignoreStatic: true,
  thresholds: { break: 90 },
};
