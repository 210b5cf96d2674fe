export default {
  plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
  testRunner: "vitest",
  vitest: { configFile: "tools/mutation/vitest.config.ts", related: false },
  mutate: [
    "src/**/*.ts",
    "!src/eslint/**",
    "!src/compiler/**",
    "!src/migrate/**",
    "!src/command/**",
  ],
  ignorePatterns: [
    "bench",
    "dist",
    "coverage",
    "tools/node_modules",
    "tools/runtimes",
    "tools/builds",
    "tools/clients",
    ".scratch",
  ],
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  // A mutant in code that runs only as a module loads needs every test again, which takes ten times as long.
  ignoreStatic: true,
  concurrency: 2,
  thresholds: { break: 90 },
};
