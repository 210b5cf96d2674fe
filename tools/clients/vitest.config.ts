import { defineConfig } from "vitest/config";
import { integration } from "../../vitest.config.js";

export default defineConfig({
  ...integration,
  test: {
    ...integration.test,
    include: ["tools/clients/*.test.ts"],
    server: { deps: { inline: [/\.generated/] } },
  },
});
