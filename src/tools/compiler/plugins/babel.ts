import type { ConfigAPI, PluginObj, types } from "@babel/core";
import { transform } from "../transform/transform.js";
import { checkOptions, checkVersion, type CompilerOptions, isDependency } from "./options.js";
import { isUnderNyc, seesPackage } from "./surroundings.js";

/** Under coverage nothing is compiled, since the branches that we add would be counted. */
const measuresCoverage = (plugins: unknown[] | null | undefined): boolean =>
  !!plugins?.some((plugin) =>
    /babel-plugin-istanbul|^istanbul$/.test(String((plugin as { key?: string }).key)),
  );

/** The Babel plugin that compiles blocks to early returns. Name it in `plugins`: `"trygen/babel"`. */
export default function trygen(api: object, options: CompilerOptions = {}): object {
  const babel = api as ConfigAPI & { types: typeof types };
  checkVersion("trygen/babel", babel.version);
  checkOptions("trygen/babel", options);
  return {
    name: "trygen",
    visitor: {
      // All at once, before any other plugin has rewritten the generators.
      Program(program, { filename = "unknown", file }) {
        if (isDependency(filename) || measuresCoverage(file.opts.plugins) || isUnderNyc()) return;
        const { modules = [] } = options;
        const settings = { file: filename, modules, seesPackage, isLast: false };
        const { compiled, skips } = transform(program, babel.types, settings);
        // Later plugins go by the scopes, and drop an import that they think is unused.
        if (compiled.length > 0) program.scope.crawl();
        for (const skip of skips) options.onSkip?.(skip);
      },
    },
  } satisfies PluginObj;
}
