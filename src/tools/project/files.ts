// What kind of file a path names, and whether it is the project's own.
import { statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

export const isJavaScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);

/** A script that holds code, and not only declarations. */
export const isSource = (path: string): boolean =>
  isScript(path) && !/\.d(\.\w+)?\.[cm]?ts$/.test(path);

/** A file of Vue, Svelte or Astro, whose script TypeScript cannot read by itself. */
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);

/** A path as TypeScript writes it. */
export const slashed = (path: string): string => path.replaceAll(sep, "/");

export function isInside(folder: string | undefined, file: string): boolean {
  const path = folder === undefined ? ".." : relative(folder, file);
  return !/^\.\.($|[\\/])/.test(path) && !isAbsolute(path);
}

/** Whether a file is in a package that is installed, as seen from a project's folder. */
export const isInstalled = (folder: string, file: string): boolean =>
  /(^|[\\/])node_modules[\\/]/.test(relative(folder, file));

/** Whether a file lies in a project's folder, and is neither installed nor built. */
export const isBeside = (folder: string, outDir: string | undefined, file: string): boolean =>
  isInside(folder, file) && !isInstalled(folder, file) && !isInside(outDir, file);

export const isTest = (path: string): boolean =>
  /\.(test|spec)\.\w+$|(^|[\\/])(tests?|__tests__|__mocks__)[\\/]/.test(path);

/** A file system's clock moves in ticks, so a change can seem older than it is. This is many ticks. */
const CLOCK_LAG_MS = 100;

/**
 * Text that changes whenever a file or a folder does. If it was read first, `readAt` says when that
 * began: one that may have changed since then gets a stamp that no later one matches.
 */
export function stampOf(path: string, readAt = Infinity): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && stats.ctimeMs > readAt - CLOCK_LAG_MS) return "unknown";
  return [stats?.ctimeMs, stats?.mtimeMs, stats?.size].join();
}
