import { type CompileFile, fileCompiler } from "./files.js";
import { checkOptions, type CompilerOptions } from "./options.js";

/** The part of a Vite or Rollup plugin that this one has. */
interface VitePlugin {
  readonly name: string;
  readonly enforce: "pre";
  readonly buildStart: () => Promise<void>;
  readonly transform: (
    code: string,
    id: string,
  ) => Promise<{ code: string; map: string } | undefined>;
}

/** The plugin for Vite, Vitest, Rollup and Rolldown that compiles blocks to early returns. */
export default function trygen(options: CompilerOptions = {}): VitePlugin {
  checkOptions("trygen/vite", options);
  let loading: Promise<CompileFile> | undefined;
  const load = (): Promise<CompileFile> =>
    (loading ??= fileCompiler("trygen/vite", options, false));
  return {
    name: "trygen",
    // Before the generators are rewritten for an older target.
    enforce: "pre",
    async buildStart() {
      await load();
    },
    transform: async (code, id) => (await load())(code, id.replace(/\?.*/, "")),
  };
}
