// This file goes beyond esbuild's documented API: it wraps the `setup` of the plugins that come after ours.
//
// esbuild gives a file to the first plugin that loads it, and to no other. It has no hook to transform
// what another plugin has loaded, and none to ask the later plugins for a file. So with that API alone,
// a later loader would silently lose every file that has a block, and an earlier one would hide it from us.
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import type { Skip } from "../transform/transform.js";
import { type CompileFile, SCRIPT } from "./files.js";
import { type CompilerOptions, isDependency } from "./options.js";

type Loader = Parameters<PluginBuild["onLoad"]>;

/**
 * Runs `around` in place of a plugin's `setup`, for the one call that is about to come. A frozen
 * plugin refuses this, and the answer is then false.
 */
function intercept(
  plugin: Plugin,
  around: (build: PluginBuild, setup: Plugin["setup"]) => unknown,
): boolean {
  const { setup } = plugin;
  return Reflect.set(plugin, "setup", (build: PluginBuild) => {
    plugin.setup = setup;
    return around(build, setup);
  });
}

/** Gives a function that asks the later plugins for a file, as esbuild would if we had not loaded it. */
export function laterLoaders(
  plugins: Plugin[],
): (args: OnLoadArgs) => Promise<OnLoadResult | undefined> {
  // esbuild has no list of the loaders, so we listen as each plugin registers its own.
  const loaders: [pluginName: string, ...Loader][] = [];
  for (const plugin of plugins)
    intercept(plugin, (build, setup) => {
      const onLoad = (...loader: Loader): void => {
        loaders.push([plugin.name, ...loader]);
        build.onLoad(...loader);
      };
      return setup({ ...build, onLoad });
    });

  return async (args) => {
    for (const [pluginName, { filter, namespace = "file" }, load] of loaders) {
      const result = namespace === "file" && args.path.search(filter) >= 0 && (await load(args));
      if (!result) continue;
      // The first answer ends the search, even one with no contents.
      const signed = (messages: PartialMessage[] = []): PartialMessage[] =>
        messages.map((message) => ({ pluginName, ...message }));
      return { ...result, errors: signed(result.errors), warnings: signed(result.warnings) };
    }
    return undefined;
  };
}

/** Turns the metafile on, once the later plugins have had their say. Gives whether anyone else wants it. */
function needMetafile({ initialOptions }: PluginBuild, later: Plugin[]): () => boolean {
  let isWanted = true;
  const turnOn = (): void => {
    isWanted = !!initialOptions.metafile;
    initialOptions.metafile = true;
  };
  const last = later.at(-1);
  const afterSetUp = async (build: PluginBuild, setup: Plugin["setup"]): Promise<void> => {
    await setup(build);
    turnOn();
  };
  if (!last) turnOn();
  // If we cannot wait for them, it stays in the result.
  else if (!intercept(last, afterSetUp)) initialOptions.metafile = true;
  return () => isWanted;
}

/** At the end of a build, reports the blocks of each input that we were never asked to load. */
export function reportUnseen(
  build: PluginBuild,
  later: Plugin[],
  seen: Set<string>,
  compile: CompileFile,
  { onSkip }: CompilerOptions,
): void {
  const { absWorkingDir = "." } = build.initialOptions;
  const isWanted = needMetafile(build, later);

  build.onEnd(async (result) => {
    const inputs = Object.keys(result.metafile?.inputs ?? {}).map((input) =>
      resolve(absWorkingDir, input),
    );
    if (!isWanted()) result.metafile = undefined;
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
