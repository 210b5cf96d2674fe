import { types } from "node:util";
import type { Skip } from "../transform/transform.js";

/** The options of the three compiler plugins. */
export interface CompilerOptions {
  /** Called for each block that stays as it is written, and for each file that cannot be parsed. */
  readonly onSkip?: ((skip: Skip) => void) | undefined;
  /** Import specifiers that re-export trygen's names unchanged, such as `"@/lib/result"`. */
  readonly modules?: readonly (string | RegExp)[] | undefined;
}

const RULES = new Map<string, (value: unknown) => boolean>([
  ["onSkip", (value) => typeof value === "function"],
  [
    "modules",
    (value) =>
      Array.isArray(value) &&
      value.every((each) => typeof each === "string" || types.isRegExp(each)),
  ],
]);

export function checkOptions(entry: string, options: unknown): void {
  const isObject = typeof options === "object" && options !== null;
  const [wrong] = Object.entries(isObject ? options : {}).filter(
    ([key, value]) => !(RULES.has(key) && (value === undefined || RULES.get(key)?.(value))),
  );
  if (!isObject || wrong)
    throw new TypeError(
      `${entry} cannot take ${wrong ? `this ${wrong[0]}` : "these options"}. It takes { onSkip: (skip) => … } and { modules: ["@/lib/result", /result$/] }, a list of strings and patterns.`,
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
