import type { ESLint, Linter } from "eslint";
import { noAsyncInSync } from "./rules/no-async-in-sync.js";
import { noNestedResult } from "./rules/no-nested-result.js";
import { noUnusedResult } from "./rules/no-unused-result.js";
import { noYieldInFinally } from "./rules/no-yield-in-finally.js";
import { requireReturnOnFailure } from "./rules/require-return-on-failure.js";
import { requireYieldStar } from "./rules/require-yield-star.js";

// ESLint's own types know nothing of the nodes that typescript-eslint's parser adds.
const rules = {
  "no-unused-result": noUnusedResult,
  "require-yield-star": requireYieldStar,
  "no-nested-result": noNestedResult,
  "require-return-on-failure": requireReturnOnFailure,
  "no-async-in-sync": noAsyncInSync,
  "no-yield-in-finally": noYieldInFinally,
} as unknown as NonNullable<ESLint.Plugin["rules"]>;

const recommended: Linter.Config = {
  name: "trygen/recommended",
  // The files that have type information in a usual set-up, which eslint.config.js does not.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`trygen/${name}`, "error"])),
};

/** The ESLint plugin. Add `trygen.configs.recommended` to a flat config that has type information. */
const trygen: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: "trygen" },
  rules,
  configs: { recommended },
};

recommended.plugins = { trygen };

export default trygen;
