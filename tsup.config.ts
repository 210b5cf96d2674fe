import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { defineConfig, type Options } from "tsup";
import { LIBRARY, PLUGINS, STUBS } from "./scripts/entries.js";

async function writeStubs(): Promise<void> {
  for (const name of STUBS) {
    const stub = {
      sideEffects: name === "trace",
      main: `../dist/cjs/${name}/index.cjs`,
      module: `../dist/esm/${name}/index.js`,
      types: `../dist/types/cjs/${name}/index.d.ts`,
    };
    mkdirSync(name, { recursive: true });
    writeFileSync(`${name}/package.json`, `${JSON.stringify(stub, null, 2)}\n`);
  }
}

// The target has no class fields and no `??=`, which older engines cannot parse.
const shared: Options = {
  target: "es2020",
  sourcemap: true,
  esbuildOptions(options) {
    // The package holds src/, so the maps need no copy of it.
    options.sourcesContent = false;
    // Only `trygen/trace` has a private field, and it needs a real one.
    options.supported = {
      "class-field": true,
      "class-private-field": true,
      "class-private-brand-check": true,
    };
  },
};

/**
 * A runtime pays for each file that it loads. esbuild makes a chunk for each set of entries that
 * share code, so if every entry is made to import the main one, all that they share is one file.
 * The import comes last, where it moves no line of the source map.
 */
const oneSharedChunk: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "one shared chunk",
  setup(build) {
    build.initialOptions.ignoreAnnotations = true;
    build.onLoad({ filter: /src[\\/]\w+[\\/]index\.ts$/ }, ({ path }) => ({
      contents: `${readFileSync(path, "utf8")}import "../index.js";\n`,
      loader: "ts",
    }));
  },
};

// For Node, Bun and Deno. Without `splitting` each entry gets its own classes, and without `treeshake` they lose their names.
const bundled: Options = {
  ...shared,
  entry: Object.fromEntries(Object.values(LIBRARY).map((module) => [module, `src/${module}.ts`])),
  splitting: true,
  treeshake: true,
  esbuildPlugins: [oneSharedChunk],
};

/** Builds the plugins of one folder of dist/. `require` gives a plugin itself, where `import` gives it as the default export. */
function pluginsIn(folder: string): Options[] {
  const entry = Object.fromEntries(
    Object.values(PLUGINS)
      .filter(({ built }) => dirname(built) === folder)
      .map(({ source, built }) => [basename(built), `src/${source}.ts`]),
  );
  const options = {
    ...shared,
    entry,
    outDir: `dist/${folder}`,
    removeNodeProtocol: false,
  };
  const footer = { js: "module.exports = module.exports.default;" };
  return [
    { ...options, format: "esm" },
    // The plugin gives it only to `createRequire`, which takes a path too.
    { ...options, format: "cjs", footer, define: { "import.meta.url": "__filename" } },
  ];
}

// The builds run side by side and some share a folder, so none can clean up for itself.
for (const folder of ["esm", "node", "cjs", "eslint", "compiler", "command"])
  rmSync(`dist/${folder}`, { recursive: true, force: true });

export default defineConfig([
  // A file for each module, so that bundlers drop the types that a program does not use. Within
  // one file they could not, since composing a class is a side effect.
  {
    ...shared,
    entry: ["src/**/*.ts", "!src/tools"],
    format: "esm",
    outDir: "dist/esm",
    bundle: false,
  },
  { ...bundled, format: "esm", outDir: "dist/node" },
  { ...bundled, format: "cjs", outDir: "dist/cjs", onSuccess: writeStubs },
  ...["eslint", "compiler"].flatMap(pluginsIn),
  {
    ...shared,
    entry: ["src/tools/command/cli.ts"],
    format: "esm",
    target: "node20",
    outDir: "dist/command",
    removeNodeProtocol: false,
  },
]);
