import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/peers/runtimes/*.test.ts"],
    globalSetup: ["test/support/pack.ts"],
    fileParallelism: false,
    // A first run installs programs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    reporters: ["verbose"],
  },
});
