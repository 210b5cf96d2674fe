import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { objects, writeObjects } from "./scripts/objects.js";
import { SHORT_NAMES } from "./scripts/short-names.js";

const library = {
  index: "src/index.ts",
  "json/index": "src/json/index.ts",
  "runtime/index": "src/runtime/index.ts",
  "testing/index": "src/testing/index.ts",
  "trace/index": "src/trace/index.ts",
};
const compiler = Object.fromEntries(
  ["babel", "vite", "esbuild"].map((name) => [
    `compiler/${name}`,
    `src/compiler/plugins/${name}.ts`,
  ]),
);
const plugin = "src/eslint/index.ts";

/** Writes a folder for each entry of the library, for resolvers that ignore `exports`, such as Metro 0.81. */
async function writeStubs(): Promise<void> {
  for (const name of ["json", "runtime", "testing", "trace"]) {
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
  clean: true,
  // Only `trygen/trace` has a private field, and it needs a real one.
  esbuildOptions(options) {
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
 */
const oneSharedChunk: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "one shared chunk",
  setup(build) {
    build.initialOptions.ignoreAnnotations = true;
    build.onLoad({ filter: /src[\\/]\w+[\\/]index\.ts$/ }, ({ path }) => ({
      contents: `import "../index.js";\n${readFileSync(path, "utf8")}`,
      loader: "ts",
    }));
  },
};

// For Node, Bun and Deno. Without `splitting` each entry gets its own classes, and without `treeshake` they lose their names.
const bundled: Options = {
  ...shared,
  entry: library,
  splitting: true,
  treeshake: true,
  esbuildPlugins: [oneSharedChunk, objects],
};

export default defineConfig([
  // A file for each module, so that bundlers drop the types that a program does not use. Within
  // one file they could not, since composing a class is a side effect.
  {
    ...shared,
    entry: ["src/**/*.ts", "!src/eslint", "!src/compiler", "!src/migrate", "!src/command"],
    format: "esm",
    outDir: "dist/esm",
    bundle: false,
    esbuildOptions(options, context) {
      shared.esbuildOptions?.(options, context);
      options.mangleProps = new RegExp(`^(${Object.keys(SHORT_NAMES).join("|")})$`);
      options.mangleCache = SHORT_NAMES;
    },
    onSuccess: async () => writeObjects("dist/esm"),
  },
  { ...bundled, format: "esm", outDir: "dist/node" },
  { ...bundled, format: "cjs", outDir: "dist/cjs", onSuccess: writeStubs },
  // `cjsInterop` makes the plugin itself what `require` returns. It needs `splitting`, without `treeshake`.
  {
    ...shared,
    entry: { index: plugin },
    format: ["esm", "cjs"],
    outDir: "dist/eslint",
    splitting: true,
    cjsInterop: true,
  },
  {
    ...shared,
    entry: Object.values(compiler),
    format: ["esm", "cjs"],
    outDir: "dist/compiler",
    splitting: true,
    cjsInterop: true,
    removeNodeProtocol: false,
  },
  {
    ...shared,
    entry: ["src/command/cli.ts"],
    format: "esm",
    target: "node20",
    outDir: "dist/command",
    removeNodeProtocol: false,
  },
]);
