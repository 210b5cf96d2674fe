// TypeScript passes in silence over a folder that it may not read, and the project would seem clean.
import { closeSync, existsSync, openSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { Refusal } from "./refusal.js";

/** Refuses a file or a folder that is there, but may not be read. */
export function checkReadable(path: string): void {
  try {
    closeSync(openSync(path, "r"));
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === "ENOENT") return;
    throw new Refusal(
      `Cannot read ${path}. Make it readable, or add it to the tsconfig's "exclude".`,
    );
  }
}

const WILDCARDS: Partial<Record<string, string>> = { "/**": "(/.+)?", "*": "[^/]*", "?": "[^/]" };

const slashed = (path: string): string => path.replaceAll("\\", "/");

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
