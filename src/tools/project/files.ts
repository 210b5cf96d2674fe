// What kind of file a path names, and whether it is the project's own.
import { isAbsolute, relative } from "node:path";

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

export const isJavaScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);

/** A script that holds code, and not only declarations. */
export const isSource = (path: string): boolean =>
  isScript(path) && !/\.d(\.\w+)?\.[cm]?ts$/.test(path);

/** A file of Vue, Svelte or Astro, whose script TypeScript cannot read by itself. */
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);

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
