// esbuild gives a file to the first plugin that loads it, and to no other.
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import type { Skip } from "../transform/transform.js";
import { type CompileFile, SCRIPT } from "./files.js";
import { type CompilerOptions, isDependency } from "./options.js";

type Loader = Parameters<PluginBuild["onLoad"]>;

/**
 * Tells `onLoader` of each loader that a plugin registers. esbuild has no list of them, so the
 * plugin's `setup` is wrapped for the one call that is about to come, and then put back.
 */
function overhear(plugin: Plugin, onLoader: (loader: Loader) => void): void {
  const { setup } = plugin;
  const wrapped: Plugin["setup"] = (build) => {
    plugin.setup = setup;
    const onLoad = (...loader: Loader): void => {
      onLoader(loader);
      build.onLoad(...loader);
    };
    return setup({ ...build, onLoad });
  };
  // A frozen plugin refuses this, and is not overheard.
  Reflect.set(plugin, "setup", wrapped);
}

/** Gives a function that asks the later plugins for a file, as esbuild would if we had not loaded it. */
export function laterLoaders(
  plugins: Plugin[],
): (args: OnLoadArgs) => Promise<OnLoadResult | undefined> {
  const loaders: Loader[] = [];
  for (const plugin of plugins) overhear(plugin, (loader) => loaders.push(loader));
  return async (args) => {
    for (const [{ filter, namespace = "file" }, load] of loaders) {
      const result = namespace === "file" && args.path.search(filter) >= 0 && (await load(args));
      if (result && (result.contents !== undefined || result.errors?.length)) return result;
    }
    return undefined;
  };
}

/** At the end of a build, reports the blocks of each input that we were never asked to load. */
export function reportUnseen(
  build: PluginBuild,
  seen: Set<string>,
  compile: CompileFile,
  { onSkip }: CompilerOptions,
): void {
  const { metafile: isWanted, absWorkingDir = "." } = build.initialOptions;
  build.initialOptions.metafile = true;

  build.onEnd(async (result) => {
    const inputs = Object.keys(result.metafile?.inputs ?? {}).map((input) =>
      resolve(absWorkingDir, input),
    );
    if (!isWanted) result.metafile = undefined;
    const skips: Skip[] = [];
    for (const file of inputs.filter(
      (each) => SCRIPT.test(each) && !isDependency(each) && !seen.has(each),
    )) {
      const lines = compile(await readFile(file, "utf8").catch(() => ""), file)?.compiled ?? [];
      const reason = "a file that another plugin loads first: list trygen before that plugin";
      skips.push(...lines.map((line) => ({ file, line, reason })));
    }
    for (const skip of skips) onSkip?.(skip);
    const warnings = skips.map(({ file, line, reason }) => ({
      text: `This block is not compiled, since it is in ${reason}`,
      location: { file, line },
    }));
    return onSkip ? undefined : { warnings };
  });
}
