import { transformSync } from "@babel/core";
import { transformSync as lower } from "esbuild";
import * as trygen from "trygen";
import plugin from "trygen/babel";
import * as runtime from "trygen/runtime";

export const IMPORTS = `import { AsyncEither, Either, Future, Option, Try } from "trygen"; import * as trygen from "trygen";`;

/** A module through the plugin alone. */
export function compile(source, filename = "file.js") {
  const skips = [];
  const { code } = transformSync(source, {
    filename,
    configFile: false,
    compact: false,
    parserOpts: { plugins: /\.tsx?$/.test(filename) ? ["typescript", "jsx"] : [] },
    plugins: [[plugin, { onSkip: (skip) => skips.push(skip) }]],
  });
  return { code, skips };
}

/** Runs a module, with these names in scope, and gives its default export. Only what the engine lacks is rewritten. */
export function evaluate(code, names = {}, options = {}) {
  const script = lower(code, {
    loader: "tsx",
    format: "cjs",
    target: `node${process.versions.node}`,
    banner: '"use strict";',
    ...options,
  }).code;
  const module = { exports: {} };
  const require = (id) => ({ trygen, "trygen/runtime": runtime })[id];
  new Function("module", "require", ...Object.keys(names), script)(
    module,
    require,
    ...Object.values(names),
  );
  return module.exports.default;
}
