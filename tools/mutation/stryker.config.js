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
  thresholds: { break: 90 },
};
