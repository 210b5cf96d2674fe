import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import type { PluginBuild } from "esbuild";
import { fileCompiler, SCRIPT } from "./files.js";
import { checkOptions, type CompilerOptions, isDependency } from "./options.js";

/** The part of an esbuild plugin that this one has. */
interface EsbuildPlugin {
  readonly name: string;
  readonly setup: (build: object) => Promise<void>;
}

/** The plugin for esbuild and tsup that compiles blocks to early returns. */
export default function trygen(options: CompilerOptions = {}): EsbuildPlugin {
  checkOptions("trygen/esbuild", options);
  return {
    name: "trygen",
    async setup(given) {
      const build = given as PluginBuild;
      const compile = await fileCompiler("trygen/esbuild", options, true);
      build.onLoad({ filter: SCRIPT, namespace: "file" }, async ({ path, with: attributes }) => {
        const loader = build.initialOptions.loader?.[extname(path)] ?? "default";
        // A script can also be imported as text, or copied.
        const isCode =
          /^(default|[jt]sx?)$/.test(loader) &&
          !(attributes as typeof attributes | undefined)?.type;
        const output = isCode && !isDependency(path) && compile(await readFile(path, "utf8"), path);
        if (!output) return undefined;
        const map = `data:application/json;base64,${Buffer.from(output.map).toString("base64")}`;
        return { contents: `${output.code}\n//# sourceMappingURL=${map}`, loader };
      });
    },
  };
}
