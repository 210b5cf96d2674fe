// Finding a tsconfig, and the ones that it refers to.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Refusal } from "./refusal.js";

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export function findTsconfig(given: string): string {
  const path = resolve(given);
  const file = isFolder(path) ? join(path, "tsconfig.json") : path;
  // If the file is a link, its paths start from where the link is, as they do for tsc.
  if (existsSync(file)) return join(realpathSync(dirname(file)), basename(file));
  throw new Refusal(`There is no ${file}. Name the project's tsconfig.json, or its folder.`);
}

/** The tsconfig.json of each folder around a file that has one, the nearest first. */
export function* tsconfigsAbove(file: string): Generator<string> {
  for (let path = resolve(file); path !== dirname(path); path = dirname(path))
    if (existsSync(join(path, "..", "tsconfig.json"))) yield findTsconfig(dirname(path));
}

export function nearestTsconfig(file: string): string {
  const [nearest] = tsconfigsAbove(file);
  if (nearest) return nearest;
  throw new Refusal(
    `There is no tsconfig.json in or above the folder of ${file}. Name one before the files.`,
  );
}

/** Whether the first argument of `check` names the project. lint-staged may put any staged file there. */
export function namesProject(path: string): boolean {
  if (!existsSync(path)) return !/\.\w+$/.test(path) || path.endsWith(".json");
  const name = basename(path);
  if (isFolder(path) || /[jt]sconfig.*\.json$/.test(name)) return true;
  if (!/\.jsonc?$/.test(name) || /^(\.|package\.json$)/.test(name)) return false;
  return /"(compilerOptions|extends|include|references)"\s*:/.test(readFileSync(path, "utf8"));
}

export interface ConfigError {
  readonly code: number;
  readonly text: string;
}

/** "No inputs", as in a tsconfig that only has references, and options that this TypeScript does not know. */
const HARMLESS = [18002, 18003, 5023, 5024, 5025, 6046];

export function refuseBroken(file: string, errors: readonly ConfigError[]): void {
  const error = errors.find(({ code }) => !HARMLESS.includes(code));
  if (error) throw new Refusal(`Cannot use ${file}: ${error.text}`);
}

interface WithReferences {
  readonly projectReferences?: readonly { readonly path: string }[] | undefined;
}

/** Reads a tsconfig and all that it refers to. Each comes after those that it refers to. */
export function withReferences<Config extends WithReferences>(
  tsconfig: string,
  read: (file: string) => Config,
): Map<string, Config> {
  const configs = new Map<string, Config>();
  const seen = new Set<string>();
  function add(file: string): void {
    if (seen.has(file)) return;
    seen.add(file);
    if (!existsSync(file))
      throw new Refusal(`Cannot use ${file}, which a tsconfig refers to: there is no such file.`);
    const config = read(file);
    for (const { path } of config.projectReferences ?? [])
      add(path.endsWith(".json") ? resolve(path) : resolve(path, "tsconfig.json"));
    configs.set(file, config);
  }
  add(tsconfig);
  return configs;
}
