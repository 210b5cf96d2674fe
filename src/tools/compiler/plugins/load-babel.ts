import type * as Babel from "@babel/core";
import { checkVersion, INSTALL } from "./options.js";

function explain(entry: string, thrown: unknown): never {
  if (!/^Cannot find (module|package) '@babel\/core'/.test((thrown as Error).message)) throw thrown;
  const error = new Error(`${entry} needs @babel/core. ${INSTALL}`);
  // Our frames would only bury the line.
  throw Object.assign(error, { stack: String(error) });
}

export async function loadBabel(entry: string): Promise<typeof Babel> {
  const babel = await import("@babel/core").catch((thrown: unknown) => explain(entry, thrown));
  checkVersion(entry, babel.version);
  return babel;
}

/** For Bun, which has `require` in every module, and may load a file before a promise has settled. */
export function requireBabel(entry: string): typeof Babel {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const babel = require("@babel/core") as typeof Babel;
    checkVersion(entry, babel.version);
    return babel;
  } catch (thrown) {
    return explain(entry, thrown);
  }
}
