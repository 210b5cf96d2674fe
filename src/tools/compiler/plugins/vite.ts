import { COMPONENT } from "./components.js";
import { type CompileFile, fileCompiler } from "./files.js";
import { loadBabel } from "./load-babel.js";
import { checkOptions, type CompilerOptions } from "./options.js";

/** The part of a Vite or Rollup plugin that can be called by hand. */
interface VitePlugin {
  readonly name: string;
  readonly enforce: "pre";
  readonly buildStart: () => Promise<void>;
  readonly transform: (
    code: string,
    id: string,
  ) => Promise<{ code: string; map: string } | undefined>;
}

interface Resolver {
  resolve(id: string, importer: string | undefined): Promise<{ external?: unknown } | null>;
}

interface Config {
  readonly optimizeDeps?: {
    readonly include?: string[];
    readonly exclude?: string[];
    readonly noDiscovery?: boolean;
  };
  readonly coverage?: { readonly enabled?: boolean };
  readonly test?: Config;
  readonly plugins?: readonly { readonly name: string }[];
}

const RUNTIME = "trygen/runtime";

/** Whether the dev server bundles trygen ahead. The runtime must go the same way, or it has its own classes. */
const isPrebundled = ({
  include = [],
  exclude = [],
  noDiscovery,
}: Config["optimizeDeps"] = {}): boolean =>
  !exclude.includes("trygen") && (!noDiscovery || include.includes("trygen"));

/** The plugin for Vite, Vitest, Rollup and Rolldown that compiles blocks to early returns. */
export default function trygen(options: CompilerOptions = {}): VitePlugin {
  checkOptions("trygen/vite", options);
  let loading: Promise<CompileFile> | undefined;
  const load = (): Promise<CompileFile> =>
    (loading ??= loadBabel("trygen/vite").then((babel) =>
      fileCompiler(babel, options, { maps: "own" }),
    ));
  /** Under coverage nothing is compiled, since the branches that we add would be counted. */
  let testConfig: Config | undefined;
  let hasIstanbul = false;

  const plugin = {
    name: "trygen",
    // Before the generators are rewritten for an older target.
    enforce: "pre" as const,

    config: ({ optimizeDeps }: Config) => ({
      // The dev server scans the sources as they are written, and would reload the page on finding the runtime late.
      optimizeDeps: { include: isPrebundled(optimizeDeps) ? [RUNTIME] : [] },
      // A worker is a build of its own.
      worker: { plugins: () => [trygen(options)] },
    }),

    configResolved({ test, plugins = [] }: Config) {
      testConfig ??= test;
      hasIstanbul = plugins.some(({ name }) => name === "vite:istanbul");
    },

    configureVitest({ vitest }: { vitest: { config: Config } }) {
      testConfig = vitest.config;
    },

    async buildStart() {
      await load();
    },

    /** The runtime is external whenever trygen is, or a library would get a second copy. */
    async resolveId(this: Resolver, id: string, importer: string | undefined) {
      if (id !== RUNTIME) return null;
      return (await this.resolve("trygen", importer))?.external ? { id, external: true } : null;
    },

    async transform(code: string, id: string) {
      const [file = id, query] = id.split("?");
      if (testConfig?.coverage?.enabled || hasIstanbul) return undefined;
      // With a query, it is a part of a component that has been compiled whole.
      if (query && COMPONENT.test(file)) return undefined;
      const output = (await load())(code, file);
      return output && { code: output.code, map: output.map };
    },
  };
  return plugin;
}
