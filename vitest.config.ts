import { join } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";
import { LIBRARY, SOURCES } from "./scripts/entries.js";
import compiler from "./src/tools/compiler/plugins/vite.js";
import { twins } from "./test/support/twins.js";

/** An alias for each of these entries. One for "trygen" is taken for a prefix too, so it comes last. */
const aliases = (modules: Record<string, string>, toPath: (module: string) => string) =>
  Object.fromEntries(
    Object.entries(modules)
      .reverse()
      .map(([name, module]) => [name, join(import.meta.dirname, toPath(module))]),
  );

/** Finds the heavy packages, which are kept out of the root. */
const peers: Plugin = {
  name: "peers",
  async resolveId(id) {
    for (const folder of ["examples/orders", "test/peers"]) {
      const found = await this.resolve(id, join(import.meta.dirname, folder, "package.json"));
      if (found) return found;
    }
  },
};

/** The real packages, and the longer runs, which have commands of their own. */
const PEERS = "test/peers/**";

const INTEGRATION = "test/**/*.integration.test.ts";

/** The tests that need only the root's packages. They import the sources by their public names. */
export const unit = {
  // Node 20 has no `using`, so it is compiled down.
  oxc: { target: "node20" },
  resolve: { alias: aliases(SOURCES, (module) => `src/${module}.ts`) },
  test: {
    name: "unit",
    include: ["test/**/*.test.ts"],
    exclude: [PEERS, "test/package/**", "test/types.test.ts", INTEGRATION],
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 60_000,
  },
};

/** These need modules of their own: they turn traces on, extend `expect`, or share a folder among a file's cases. */
const ISOLATED = ["test/{tools,testing,trace}/**/*.test.ts"];

/** The first tier. To load the library anew for each of its test files would take longer than their tests do. */
const quick = [
  {
    ...unit,
    test: {
      ...unit.test,
      exclude: [...unit.test.exclude, ...ISOLATED],
      isolate: false,
      setupFiles: [...unit.test.setupFiles, "test/support/unmarked.ts"],
    },
  },
  { ...unit, test: { ...unit.test, name: "isolated", include: ISOLATED } },
];

/** The tests of the sources that need other packages, a server, or much time. */
export const integration = {
  ...unit,
  plugins: [peers],
  test: {
    ...unit.test,
    name: "integration",
    include: [INTEGRATION],
    exclude: [PEERS],
  },
};

// Without its other hooks, the plugin compiles under coverage too.
const { name, enforce, transform } = compiler();

/** The block tests again, with the compiler on. */
const compiled = {
  ...unit,
  plugins: [twins as Plugin, { name, enforce, transform }],
  test: {
    ...unit.test,
    name: "compiled",
    include: ["test/core/blocks/{blocks,cleanup}.test.ts"],
    setupFiles: ["test/support/run-twins.ts"],
  },
};

/**
 * The library's tests again, on what a bundler gets under the `production` condition, where each
 * type's constructors are a module's namespace.
 */
const production = {
  ...integration,
  resolve: {
    alias: {
      ...unit.resolve.alias,
      ...aliases(
        { ...LIBRARY, trygen: "production", "trygen/json": "json/production" },
        (module) => `dist/esm/${module}.js`,
      ),
    },
  },
  test: {
    ...unit.test,
    name: "production",
    include: [
      "test/{core,concurrency,transactions,either,option,try,validated,json,otel,runtime,testing,trace}/**/*.test.ts",
    ],
    // The slow ones, which find nothing about the build.
    exclude: ["**/{compilers,model,schedules,postgres,lost-commit,leaks,limits,properties}.*"],
  },
};

/** The library's tests again, with return traces on. */
const traced = {
  ...unit,
  test: {
    ...unit.test,
    name: "traced",
    include: [
      "test/{core,concurrency,transactions,either,option,try,validated,json,runtime,testing}/**/*.test.ts",
      "test/worked-examples.test.ts",
    ],
    setupFiles: [...unit.test.setupFiles, "test/support/traces-on.ts"],
  },
};

/** The tests of the command and of the plugin again, on TypeScript 7. */
const compilers = {
  ...unit,
  test: {
    ...unit.test,
    name: "compilers",
    include: [
      "test/tools/{command,eslint,project}/{check,flags,own-types,passed-over,unseen}.*test.ts",
    ],
    exclude: [],
    env: { OTHER_COMPILERS: "1" },
  },
};

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      ...quick,
      compiled,
      { test: { name: "types", include: ["test/types.test.ts"], testTimeout: 120_000 } },
      integration,
      production,
      traced,
      compilers,
      {
        test: {
          name: "package",
          include: ["test/package/*.test.ts"],
          globalSetup: ["test/support/pack.ts"],
          testTimeout: 240_000,
          hookTimeout: 120_000,
        },
      },
    ],
    coverage: {
      include: ["src/**/*.ts"],
      reporter: ["text"],
      skipFull: true,
      thresholds: { lines: 98, branches: 98 },
    },
  },
});
