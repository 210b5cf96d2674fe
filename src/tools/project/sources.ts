// Which files `check` looks at, and with which tsconfig.
import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Refusal } from "./refusal.js";
import type { Config, Program } from "./compilers/compiler.js";
import { isBeside, isInside, isJavaScript, isSource } from "./files.js";
import { addTo } from "./lists.js";
import { findTsconfig, isFolder, namesProject, nearestTsconfig } from "./tsconfig.js";

/** Whether the arguments name files, and not a whole project. */
export const namesFiles = ([first = ".", ...rest]: string[]): boolean =>
  rest.length > 0 || !namesProject(first);

/** Each tsconfig that the arguments ask for, with the files that they name in it. With none named, it is all of them. */
export function projectsOf(paths: string[]): Map<string, string[] | "all"> {
  const [first = "."] = paths;
  const tsconfig = namesProject(first) ? findTsconfig(first) : undefined;
  const named = paths.slice(tsconfig ? 1 : 0);
  if (tsconfig && named.length === 0) return new Map([[tsconfig, "all"]]);

  const projects = new Map<string, string[]>();
  for (const file of named) {
    if (!existsSync(file)) throw new Refusal(`There is no ${file}. Name only files that exist.`);
    if (isFolder(file)) throw new Refusal(`Cannot take ${file}, a folder. Name the files in it.`);
    if (isSource(file)) addTo(projects, tsconfig ?? nearestTsconfig(file), resolve(file));
  }
  return projects;
}

/** A program to open, and the files to check in it. */
export interface Job {
  readonly config: Config;
  filesIn(program: Program): string[];
}

/** Every source that a tsconfig lists, wherever it lies, and those in the project's folders that they import. */
export function wholeProject(configs: Config[]): Job[] {
  const isOwn = (file: string): boolean =>
    configs.some((config) => isBeside(dirname(config.file), config.options.outDir, file));
  const withFiles = configs.filter(({ fileNames }) => fileNames.length > 0);
  return withFiles.map((config) => ({
    config,
    filesIn: ({ fileNames }) => [...config.fileNames, ...fileNames.filter(isOwn)].filter(isSource),
  }));
}

/** Each file goes to the first tsconfig that lists it. One that none lists, such as a test, is added to the nearest. */
export function namedFiles(configs: Config[], files: string[]): Job[] {
  const listed = new Map<string, [Config, string]>();
  for (const config of [...configs].reverse())
    for (const name of config.fileNames.filter((each) => existsSync(each)))
      listed.set(realpathSync(name), [config, name]);

  const byConfig = new Map<Config, string[]>();
  for (const file of files) {
    const real = realpathSync(file);
    addTo(byConfig, ...(listed.get(real) ?? [nearestOf(configs, real), real]));
  }
  return [...byConfig].map(([config, names]) => {
    const fileNames = [...new Set([...config.fileNames, ...names])];
    const options = { ...config.options, ...(names.some(isJavaScript) && { allowJs: true }) };
    return { config: { ...config, fileNames, options }, filesIn: () => names };
  });
}

/** The tsconfig with sources whose folder is the closest one around a file, or else the one that was named. */
function nearestOf(configs: Config[], file: string): Config {
  const [nearest] = configs
    .filter((config) => config.fileNames.length > 0 && isInside(dirname(config.file), file))
    .sort((a, b) => dirname(b.file).length - dirname(a.file).length);
  return nearest ?? (configs.at(-1) as Config);
}
