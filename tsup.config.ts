import { defineConfig, type Options } from "tsup";

const shared = (entry: Record<string, string>): Options => ({
  entry,
  // No class fields and no `??=`, which older engines cannot parse.
  target: "es2020",
  clean: true,
  dts: { entry, compilerOptions: { ignoreDeprecations: "6.0" } },
});

const library = shared({ index: "src/index.ts", "json/index": "src/json/index.ts" });

export default defineConfig([
  // A file for each module, so that bundlers drop the types that a program does not use. Within
  // one file they could not, since composing a class is a side effect.
  {
    ...library,
    format: "esm",
    outDir: "dist/esm",
    entry: ["src/**/*.ts", "!src/eslint"],
    bundle: false,
  },
  // Without `splitting` each entry gets its own classes, and without `treeshake` they lose their names.
  { ...library, format: "cjs", outDir: "dist/cjs", splitting: true, treeshake: true },
  // `cjsInterop` makes the plugin itself what `require` returns. It needs `splitting`, without `treeshake`.
  {
    ...shared({ index: "src/eslint/index.ts" }),
    format: ["esm", "cjs"],
    outDir: "dist/eslint",
    splitting: true,
    cjsInterop: true,
  },
]);
