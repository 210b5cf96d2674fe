// `trygen/esbuild` under `Bun.build`, which has a `config`, and under `Bun.plugin`, which has none.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { OnResolveArgs, PluginBuild } from "esbuild";
import { fileCompiler, SCRIPT, withMap } from "./files.js";
import { requireBabel } from "./load-babel.js";
import { type CompilerOptions, isDependency } from "./options.js";

/** The path in `from "./a.js" with { type: … }`, and in `import("./a.js", { with: { type: … } })`. */
const WITH_TYPE = /["']([^"'\n]+)["']\s*(?:with|,\s*\{\s*with\s*:)\s*\{\s*["']?type["']?\s*:/g;

/** Bun's `onLoad` is not told that a script is imported as text or as a file. This notes those on the way. */
function importedAsData(build: Partial<PluginBuild>): Set<string> {
  const found = new Set<string>();
  const typedPaths = new Map<string, string[]>();

  // At run time `onResolve` is not told either, so the importer's text has to say.
  function hasType({ path, importer, with: attributes }: OnResolveArgs): boolean {
    if (attributes as typeof attributes | undefined) return "type" in attributes;
    if (!typedPaths.has(importer))
      typedPaths.set(
        importer,
        [...readFileSync(importer, "utf8").matchAll(WITH_TYPE)].map(([, each = ""]) => each),
      );
    return !!typedPaths.get(importer)?.includes(path);
  }

  build.onResolve?.({ filter: SCRIPT }, (args) => {
    try {
      if (!isDependency(args.importer) && hasType(args))
        found.add(createRequire(args.importer).resolve(args.path));
    } catch {
      // There is no such importer or file, which is for Bun to report.
    }
    return undefined;
  });
  return found;
}

/** At run time, an older Bun wants the contents of every file that a plugin asks for. 1.5 is known not to. */
function mayPass(): boolean {
  const [major = 0, minor = 0] = (process.versions.bun ?? "").split(".").map(Number);
  return major > 1 || (major === 1 && minor >= 5);
}

export function setUpBun(build: PluginBuild, options: CompilerOptions, entry: string): void {
  const compile = fileCompiler(requireBabel(entry), options, { maps: "chained" });
  const isBuild = "config" in build;
  const data = importedAsData(build);
  // At run time, what a plugin loads is an ES module, so a file that may be CommonJS is left to Bun.
  const filter = isBuild ? SCRIPT : /^(?!.*[\\/]node_modules[\\/]).*\.(m?ts|tsx|jsx|m?js)$/;

  build.onLoad({ filter }, ({ path }) => {
    const source = isDependency(path) ? "" : readFileSync(path, "utf8");
    const output = data.has(path) ? undefined : compile(source, path);
    if (!output && (isBuild || mayPass())) return undefined;
    const loader = path.endsWith("ts") ? "ts" : path.endsWith("tsx") ? "tsx" : "jsx";
    return { contents: output ? withMap(output) : source, loader };
  });
}
