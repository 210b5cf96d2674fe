import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import trygen from "trygen/eslint";
import tseslint from "typescript-eslint";

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, "readonly"]));

export default defineConfig(
  globalIgnores(["dist", "coverage", "reports", ".stryker-tmp", ".scratch", "test/**/fixtures"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["src/**", "examples/**"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // A block need not have a step or an await.
      "@typescript-eslint/require-await": "off",
      // The classes of results are composed from traits, and inherit from none.
      "@typescript-eslint/no-unsafe-class-instance-assignment": "off",
    },
  },
  {
    // The library passes its methods by name, as the `Callee` for a message and a stack.
    files: ["src/**"],
    rules: { "@typescript-eslint/unbound-method": "off" },
  },
  {
    // These signatures are shaped for the compiler's messages, which their overloads keep short.
    files: [
      "src/*/api.ts",
      "src/*/signatures/*.ts",
      "src/core/errors/match-tag.ts",
      "src/json/reply/sent-error.ts",
    ],
    rules: {
      "@typescript-eslint/no-unnecessary-type-parameters": "off",
      "@typescript-eslint/unified-signatures": "off",
      "@typescript-eslint/no-generated-empty-object-type": "off",
    },
  },
  { ...trygen.configs.strict, files: ["examples/**"] },
  {
    // These take kinds and flags from the compiler in use, and not from one version's enum.
    files: ["src/tools/check/**", "src/tools/project/**"],
    rules: {
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: readonly(
        "AbortController",
        "Buffer",
        "clearTimeout",
        "console",
        "performance",
        "process",
        "setTimeout",
        "URL",
      ),
    },
  },
  {
    rules: {
      "require-yield": "off",
      "@typescript-eslint/no-unused-vars": [
        "error",
        {
          ignoreUsingDeclarations: true,
          ignoreRestSiblings: true,
          varsIgnorePattern: "^_",
          argsIgnorePattern: "^_",
        },
      ],
    },
  },
  {
    // `Try<void>` in a type argument of a call is what these tests are about.
    files: ["type-tests/**"],
    rules: { "@typescript-eslint/no-invalid-void-type": "off" },
  },
);
