import { defineConfig } from "vitest/config";
import { unit } from "../../vitest.config.js";

export default defineConfig({
  ...unit,
  test: {
    ...unit.test,
    include: ["tools/clients/*.test.ts"],
    server: { deps: { inline: [/\.generated/] } },
  },
});
