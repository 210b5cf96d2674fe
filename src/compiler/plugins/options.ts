import type { Skip } from "../transform/transform.js";

/** The options of the three compiler plugins. */
export interface CompilerOptions {
  /** Called for each block that stays as it is written, and for each file that cannot be parsed. */
  readonly onSkip?: ((skip: Skip) => void) | undefined;
}

export function checkOptions(entry: string, options: unknown): void {
  const isKnown = ([key, value]: [string, unknown]): boolean =>
    key === "onSkip" && (value === undefined || typeof value === "function");
  if (typeof options !== "object" || !options || !Object.entries(options).every(isKnown))
    throw new TypeError(
      `${entry} has one option, a function: pass { onSkip: (skip) => … }, or nothing.`,
    );
}

/** A dependency may have its own release of trygen, which need not have `trygen/runtime`. */
export const isDependency = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

export const INSTALL = "Run: npm install --save-dev @babel/core@7";

/** The peer range is `*`, so that an old Babel never blocks an install. */
export function checkVersion(entry: string, version: unknown): void {
  const [major = 0, minor = 0] = String(version).split(".").map(Number);
  if (!(major > 7 || (major === 7 && minor >= 22)))
    throw new Error(
      `${entry} needs @babel/core 7.22 or later, and found ${String(version)}. ${INSTALL}`,
    );
}
