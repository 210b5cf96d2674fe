// Looks through a project's folders. TypeScript passes in silence over a folder that it may not read, and the project would seem clean.
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { isComponent, isScript, isTest, slashed } from "./files.js";
import { Refusal } from "./refusal.js";

/** Whether a file or a folder is there, but may not be read. */
function isLocked(path: string): boolean {
  try {
    closeSync(openSync(path, "r"));
    return false;
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code !== "ENOENT";
  }
}

export function checkReadable(path: string): void {
  if (isLocked(path))
    throw new Refusal(
      `Cannot read ${path}. Make it readable, or add it to the tsconfig's "exclude".`,
    );
}

const WILDCARDS: Partial<Record<string, string>> = { "/**": "(/.+)?", "*": "[^/]*", "?": "[^/]" };

/** Whether one of the patterns of a tsconfig's "exclude" leaves out all that is in a folder. */
const excludes = (pattern: string, folder: string): boolean =>
  new RegExp(
    `^${slashed(pattern)
      .replace(/(\/\*\*)(\/\*)?$/, "")
      .replace(/\/\*\*|[^\w/]/g, (mark) => WILDCARDS[mark] ?? `\\${mark}`)}($|/)`,
  ).test(slashed(folder));

interface Search {
  /** The folder that the patterns start from. */
  readonly base: string;
  readonly excluded: readonly string[];
  readonly isDeep: boolean;
}

export const isExcluded = (folder: string, { base, excluded }: Omit<Search, "isDeep">): boolean =>
  excluded.some((pattern) => excludes(resolve(base, pattern), folder));

/** Checks a folder in which a tsconfig looks for sources, and those under it that a wildcard would enter. */
export function checkFoldersIn(folder: string, search: Search): void {
  if (isExcluded(folder, search)) return;
  checkReadable(folder);
  if (!search.isDeep || !existsSync(folder)) return;
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      checkFoldersIn(join(folder, entry.name), search);
}

const BUILT = /^(\..*|node_modules|dist|build|out|coverage)$/;

const isAnotherProject = (folder: string): boolean =>
  existsSync(join(folder, "package.json")) ||
  (existsSync(join(folder, "tsconfig.json")) && !isTest(`${basename(folder)}/`));

/** The scripts and the components in a project's folder. It stays out of what is built, and of other packages and projects. */
export const codeIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory())
      return entry.isFile() && (isScript(path) || isComponent(path)) ? [path] : [];
    return BUILT.test(entry.name) || isLocked(path) || isAnotherProject(path) ? [] : codeIn(path);
  });
