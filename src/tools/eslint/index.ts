import type { ESLint, Linter } from "eslint";
import { RECOMMENDED, STRICT } from "../check/rules.js";
import { VERSION } from "../project/version.js";
import { eslintRule } from "./rule.js";

const rules = Object.fromEntries(
  Object.entries(STRICT).map(([name, rule]) => [name, eslintRule(rule)]),
);

const config = (name: string, chosen: object): Linter.Config => ({
  name: `trygen/${name}`,
  // The files that have type information in a usual set-up, which eslint.config.js does not.
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  rules: Object.fromEntries(Object.keys(chosen).map((rule) => [`trygen/${rule}`, "error"])),
});

/** The plugin for ESLint and oxlint. Where the linter has no types, it opens the project with its own TypeScript. */
const trygen: ESLint.Plugin & { configs: { recommended: Linter.Config; strict: Linter.Config } } = {
  // ESLint's cache is keyed by the version.
  meta: { name: "trygen", version: VERSION },
  // ESLint's own types know nothing of the nodes that typescript-eslint's parser adds.
  rules: rules as unknown as NonNullable<ESLint.Plugin["rules"]>,
  configs: { recommended: config("recommended", RECOMMENDED), strict: config("strict", STRICT) },
};

for (const each of [trygen.configs.recommended, trygen.configs.strict]) each.plugins = { trygen };

export default trygen;
