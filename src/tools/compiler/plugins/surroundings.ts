// What the plugins find out about the place in which they run.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

/** nyc sets this in the processes that it starts. Under coverage nothing is compiled, since our branches would be counted. */
export const isUnderNyc = (): boolean => process.env.NYC_CONFIG !== undefined;

function hasPackageAbove(path: string): boolean {
  const folder = dirname(path);
  return (
    existsSync(join(folder, "node_modules/trygen")) || (folder !== path && hasPackageAbove(folder))
  );
}

/**
 * Whether "trygen" resolves from a file. Under pnpm it does only in a package that depends on it. This
 * looks at the folders, since pnpm also sets NODE_PATH, which Node obeys and bundlers do not.
 */
export function seesPackage(file: string): boolean {
  // Of a module that a plugin has made up, nothing can be known.
  if (!existsSync(file)) return true;
  if (!process.versions.pnp) return hasPackageAbove(resolve(file));
  try {
    return !!createRequire(resolve(file)).resolve("trygen/package.json");
  } catch {
    return false;
  }
}
