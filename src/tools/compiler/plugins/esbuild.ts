import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { Loader, PluginBuild } from "esbuild";
import { setUpBun } from "./bun.js";
import { fileCompiler, mayHaveBlocks, SCRIPT, withMap } from "./files.js";
import { loadBabel } from "./load-babel.js";
import { checkOptions, type CompilerOptions, isDependency } from "./options.js";
import { laterLoaders, reportUnseen } from "./other-loaders.js";

/** The part of an esbuild plugin that this one has. */
interface EsbuildPlugin {
  readonly name: string;
  readonly setup: (build: object) => Promise<void>;
}

const ENTRY = "trygen/esbuild";

/** The plugin for esbuild, tsup and Bun that compiles blocks to early returns. */
export default function trygen(options: CompilerOptions = {}): EsbuildPlugin {
  checkOptions(ENTRY, options);
  return {
    name: "trygen",
    async setup(build) {
      if ("initialOptions" in build && !("config" in build))
        await setUpEsbuild(build as PluginBuild, options);
      else setUpBun(build as PluginBuild, options, ENTRY);
    },
  };
}

/** The loader that the build has chosen for a file. The longest ending counts, as ".raw.ts" does before ".ts". */
function loaderOf(path: string, loaders: Record<string, Loader> = {}): Loader {
  const endings = Object.keys(loaders).filter(
    (ending) => ending !== "" && basename(path).endsWith(ending),
  );
  const [longest = ""] = endings.sort((a, b) => b.length - a.length);
  return (endings.length > 0 && loaders[longest]) || "default";
}

async function setUpEsbuild(build: PluginBuild, options: CompilerOptions): Promise<void> {
  const { plugins = [], sourcemap } = build.initialOptions;
  const compile = fileCompiler(await loadBabel(ENTRY), options, {
    maps: sourcemap ? "chained" : "none",
    keepsLines: true,
  });
  const place = plugins.findIndex(({ name }) => name === "trygen");
  const later = place < 0 ? [] : plugins.slice(place + 1);
  const askLater = laterLoaders(later);
  const seen = new Set<string>();
  if (place > 0) reportUnseen(build, later, seen, compile, options);

  // The runtime is external whenever trygen is, or a library would get a second copy.
  build.onResolve({ filter: /^trygen\/runtime$/ }, async ({ path, importer, resolveDir, kind }) => {
    const { external } = await build.resolve("trygen", { importer, resolveDir, kind });
    return external ? { path, external } : undefined;
  });

  build.onLoad({ filter: SCRIPT, namespace: "file" }, async (args) => {
    const { path, with: attributes } = args;
    seen.add(path);
    // A script can also be imported as text, or copied.
    const isCode = (loader: Loader): boolean =>
      /^(default|[jt]sx?)$/.test(loader) && !(attributes as typeof attributes | undefined)?.type;
    const chosen = loaderOf(path, build.initialOptions.loader);
    const source =
      isCode(chosen) && !isDependency(path) && (await readFile(path, "utf8").catch(() => ""));
    if (!source || !mayHaveBlocks(source, path, options)) return undefined;

    const answer = await askLater(args);
    const loaded =
      answer?.contents === undefined ? { ...answer, contents: source, loader: chosen } : answer;
    const output =
      isCode(loaded.loader ?? "js") && compile(Buffer.from(loaded.contents ?? "").toString(), path);
    return output ? { ...loaded, contents: sourcemap ? withMap(output) : output.code } : loaded;
  });
}
