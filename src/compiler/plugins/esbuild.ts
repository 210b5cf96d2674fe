import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import type { Loader, PluginBuild } from "esbuild";
import { fileCompiler, mayHaveBlocks, type Output, SCRIPT } from "./files.js";
import { loadBabel, requireBabel } from "./load-babel.js";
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
      else setUpBun(build as PluginBuild, options);
    },
  };
}

const withMap = ({ code, map }: Output): string =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;

async function setUpEsbuild(build: PluginBuild, options: CompilerOptions): Promise<void> {
  const { plugins = [], sourcemap } = build.initialOptions;
  const compile = fileCompiler(await loadBabel(ENTRY), options, sourcemap ? "chained" : "none");
  const place = plugins.findIndex(({ name }) => name === "trygen");
  const askLater = laterLoaders(place < 0 ? [] : plugins.slice(place + 1));
  const seen = new Set<string>();
  if (place > 0) reportUnseen(build, seen, compile, options);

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
    const chosen = build.initialOptions.loader?.[extname(path)] ?? "default";
    const source =
      isCode(chosen) && !isDependency(path) && (await readFile(path, "utf8").catch(() => ""));
    if (!source || !mayHaveBlocks(source, path, options)) return undefined;

    const loaded = (await askLater(args)) ?? { contents: source, loader: chosen };
    const output =
      isCode(loaded.loader ?? "js") && compile(Buffer.from(loaded.contents ?? "").toString(), path);
    return output ? { ...loaded, contents: sourcemap ? withMap(output) : output.code } : loaded;
  });
}

/** `Bun.build` has a `config`. `Bun.plugin` has none, and wants the contents of every file that it asks for. */
function setUpBun(build: PluginBuild, options: CompilerOptions): void {
  const compile = fileCompiler(requireBabel(ENTRY), options, "chained");
  const isBuild = "config" in build;
  // At run time, what a plugin loads is an ES module, so a file that may be CommonJS is left to Bun.
  const filter = isBuild ? SCRIPT : /^(?!.*[\\/]node_modules[\\/]).*\.(m?ts|tsx|jsx|m?js)$/;

  build.onLoad({ filter }, ({ path }) => {
    const source = isDependency(path) ? "" : readFileSync(path, "utf8");
    const output = compile(source, path);
    if (!output && isBuild) return undefined;
    const loader = path.endsWith("ts") ? "ts" : path.endsWith("tsx") ? "tsx" : "jsx";
    return { contents: output ? withMap(output) : source, loader };
  });
}
