import type { ESLint, Linter } from "eslint";
import { noAbandonedWork } from "./rules/no-abandoned-work.js";
import { noAsyncInSync } from "./rules/no-async-in-sync.js";
import { noCatchAroundStep } from "./rules/no-catch-around-step.js";
import { noEmptyStream } from "./rules/no-empty-stream.js";
import { noIteratedResult } from "./rules/no-iterated-result.js";
import { noNestedResult } from "./rules/no-nested-result.js";
import { noResultInTransaction } from "./rules/no-result-in-transaction.js";
import { noUnusedResult } from "./rules/no-unused-result.js";
import { noYieldInFinally } from "./rules/no-yield-in-finally.js";
import { requireReturnOnFailure } from "./rules/require-return-on-failure.js";
import { requireStream } from "./rules/require-stream.js";
import { requireYieldStar } from "./rules/require-yield-star.js";

const RECOMMENDED = {
  "no-unused-result": noUnusedResult,
  "require-yield-star": requireYieldStar,
  "no-nested-result": noNestedResult,
  "require-return-on-failure": requireReturnOnFailure,
  "no-async-in-sync": noAsyncInSync,
  "no-yield-in-finally": noYieldInFinally,
};

const STRICT = {
  ...RECOMMENDED,
  "no-result-in-transaction": noResultInTransaction,
  "no-catch-around-step": noCatchAroundStep,
  "no-iterated-result": noIteratedResult,
  "no-abandoned-work": noAbandonedWork,
  "require-stream": requireStream,
  "no-empty-stream": noEmptyStream,
};

const config = (name: string, rules: object): Linter.Config => ({
  name: `trygen/${name}`,
  // The files that have type information in a usual set-up, which eslint.config.js does not.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  rules: Object.fromEntries(Object.keys(rules).map((rule) => [`trygen/${rule}`, "error"])),
});

/** The ESLint plugin. Add `trygen.configs.strict` to a flat config that has type information. */
const trygen: ESLint.Plugin & { configs: { recommended: Linter.Config; strict: Linter.Config } } = {
  // ESLint's cache is keyed by the version. A test keeps it the same as the package's.
  meta: { name: "trygen", version: "0.4.0" },
  // ESLint's own types know nothing of the nodes that typescript-eslint's parser adds.
  rules: STRICT as unknown as NonNullable<ESLint.Plugin["rules"]>,
  configs: { recommended: config("recommended", RECOMMENDED), strict: config("strict", STRICT) },
};

for (const each of [trygen.configs.recommended, trygen.configs.strict]) each.plugins = { trygen };

export default trygen;
