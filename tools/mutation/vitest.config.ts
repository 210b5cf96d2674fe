import { defineConfig } from "vitest/config";
import { unit } from "../../vitest.config.js";

// Tests that read the source's text, or that drive a compiler, are slow and kill no mutant.
const exclude = [
  ...unit.test.exclude,
  "test/eslint/**",
  "test/layout.test.ts",
  "test/surface.test.ts",
  "test/core/compilers.test.ts",
];

export default defineConfig({ ...unit, test: { ...unit.test, exclude } });
