import { mkdirSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const library = {
  index: "src/index.ts",
  "json/index": "src/json/index.ts",
  "runtime/index": "src/runtime/index.ts",
  "testing/index": "src/testing/index.ts",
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
  for (const name of ["json", "runtime", "testing"]) {
    const stub = {
      sideEffects: false,
      main: `../dist/cjs/${name}/index.cjs`,
      module: `../dist/esm/${name}/index.js`,
      types: `../dist/types/${name}/index.d.cts`,
    };
    mkdirSync(name, { recursive: true });
    writeFileSync(`${name}/package.json`, `${JSON.stringify(stub, null, 2)}\n`);
  }
}

// The target has no class fields and no `??=`, which older engines cannot parse.
const shared: Options = { target: "es2020", clean: true };

const scripts: Options[] = [
  // A file for each module, so that bundlers drop the types that a program does not use. Within
  // one file they could not, since composing a class is a side effect.
  {
    ...shared,
    entry: ["src/**/*.ts", "!src/eslint", "!src/compiler", "!src/migrate"],
    format: "esm",
    outDir: "dist/esm",
    bundle: false,
  },
  // Without `splitting` each entry gets its own classes, and without `treeshake` they lose their names.
  {
    ...shared,
    entry: library,
    format: "cjs",
    outDir: "dist/cjs",
    splitting: true,
    treeshake: true,
    onSuccess: writeStubs,
  },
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
    entry: ["src/migrate/cli.ts"],
    format: "esm",
    target: "node20",
    outDir: "dist/migrate",
    removeNodeProtocol: false,
  },
];

// Declarations take most of a build's time, so one run of the compiler makes them all.
const declarations: Options = {
  ...shared,
  entry: { ...library, ...compiler, "eslint/index": plugin },
  format: ["esm", "cjs"],
  outDir: "dist/types",
  cjsInterop: true,
  dts: { only: true, compilerOptions: { ignoreDeprecations: "6.0" } },
};

export default defineConfig(({ dts }) => (dts === false ? scripts : [...scripts, declarations]));
