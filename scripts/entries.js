// The package's entries. The builds and the tests take them from here, and test/entries.test.ts
// checks package.json and tsconfig.json against this list.

/** Each entry of the library, with its module in src/, and in each build of the library. */
export const LIBRARY = {
  trygen: "index",
  "trygen/json": "json/index",
  "trygen/otel": "otel/index",
  "trygen/runtime": "runtime/index",
  "trygen/testing": "testing/index",
  "trygen/trace": "trace/index",
};

/** Each plugin for another tool, with its module in src/, and where it is built to in dist/. */
export const PLUGINS = {
  "trygen/babel": { source: "tools/compiler/plugins/babel", built: "compiler/babel" },
  "trygen/vite": { source: "tools/compiler/plugins/vite", built: "compiler/vite" },
  "trygen/esbuild": { source: "tools/compiler/plugins/esbuild", built: "compiler/esbuild" },
  "trygen/eslint": { source: "tools/eslint/index", built: "eslint/index" },
};

/** Every entry, with its module in src/. */
export const SOURCES = {
  ...LIBRARY,
  ...Object.fromEntries(Object.entries(PLUGINS).map(([name, { source }]) => [name, source])),
};

/** The folders that the build makes for resolvers that ignore `exports`, such as Metro 0.81. */
export const STUBS = Object.keys(LIBRARY).flatMap((name) => name.split("/").slice(1));
