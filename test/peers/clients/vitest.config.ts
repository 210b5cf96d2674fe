import { defineConfig } from "vitest/config";
import { integration } from "../../../vitest.config.js";

export default defineConfig({
  ...integration,
  test: {
    ...integration.test,
    include: ["test/peers/clients/*.test.ts"],
    exclude: [],
    server: { deps: { inline: [/\.generated/] } },
  },
});
