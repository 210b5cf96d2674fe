import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/peers/builds/*.test.ts"],
    globalSetup: ["test/support/pack.ts"],
    testTimeout: 300_000,
  },
});
