import { defineConfig, type Options } from "tsup";

const entry = {
  index: "src/index.ts",
  "json/index": "src/json/index.ts",
};

const shared: Options = {
  // Nothing newer than older Hermes can parse: no class fields, no `??=`.
  target: "es2020",
  clean: true,
  dts: { entry, compilerOptions: { ignoreDeprecations: "6.0" } },
};

export default defineConfig([
  // A file for each module, so that bundlers drop the types that a program does not use. Within
  // one file they could not: a class with a computed key counts as a side effect.
  { ...shared, format: "esm", outDir: "dist/esm", entry: ["src/**/*.ts"], bundle: false },
  // Without `splitting` each entry gets its own classes, and without `treeshake` they lose their names.
  { ...shared, format: "cjs", outDir: "dist/cjs", entry, splitting: true, treeshake: true },
]);
