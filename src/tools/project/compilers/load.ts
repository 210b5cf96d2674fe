// Finds the project's own TypeScript.
import { createRequire } from "node:module";
import type TS from "typescript";
import { Refusal } from "../refusal.js";
import { compilerApi } from "./compiler-api.js";
import type { Compiler } from "./compiler.js";
import { nativeApi, type NativeModules } from "./native-api.js";

interface Installed {
  readonly version: string;
  readonly require: NodeJS.Require;
}

/** A package of the project, or else one that is installed beside us. */
function find(name: string, tsconfig: string): Installed | undefined {
  for (const from of [tsconfig, import.meta.url]) {
    const require = createRequire(from);
    try {
      return { require, version: (require(`${name}/package.json`) as Installed).version };
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw thrown;
    }
  }
  return undefined;
}

function findTypeScript(tsconfig: string): Installed {
  const found = find("typescript", tsconfig);
  const fix = "Run: npm install --save-dev typescript";
  if (!found) throw new Refusal(`The project has no typescript installed. ${fix}`);
  if (parseInt(found.version) < 5)
    throw new Refusal(`TypeScript ${found.version} is too old for trygen. ${fix}@latest`);
  return found;
}

const isNative = ({ version }: Installed): boolean => parseInt(version) >= 7;

function loadNative({ version, require }: Installed): NativeModules {
  try {
    return {
      ...require("typescript/ast"),
      ...require("typescript/fs"),
      ...require("typescript/sync"),
      version,
    } as NativeModules;
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (code === "ERR_REQUIRE_ESM")
      throw new Refusal(
        `On TypeScript ${version}, trygen needs Node 20.19, 22.12 or later. Upgrade Node.`,
      );
    if (code === "ERR_PACKAGE_PATH_NOT_EXPORTED")
      throw new Refusal(
        `TypeScript ${version} has no API for tools, which came with 7.1. Run: npm install --save-dev typescript@latest`,
      );
    throw thrown;
  }
}

/** Where a project's TypeScript is installed. Projects that have the same one can share a Compiler. */
export const compilerPathOf = (tsconfig: string): string =>
  findTypeScript(tsconfig).require.resolve("typescript/package.json");

/** For the rules, which run on any version. */
export function loadCompiler(tsconfig: string): Compiler {
  const found = findTypeScript(tsconfig);
  if (isNative(found)) return nativeApi(loadNative(found), tsconfig);
  return compilerApi(found.require("typescript") as typeof TS);
}

/** Microsoft's package of the API of TypeScript 6, which can be installed beside 7. */
const OLD_API = "@typescript/typescript6";

/** For `migrate`, which needs the API of 5 and 6. */
export function loadCompilerApi(tsconfig: string): typeof TS {
  const found = findTypeScript(tsconfig);
  if (!isNative(found)) return found.require("typescript") as typeof TS;
  const old = find(OLD_API, tsconfig);
  if (old) return old.require(OLD_API) as typeof TS;
  throw new Refusal(
    `TypeScript ${found.version} has no API that migrate can use. Run: npm install --no-save ${OLD_API}`,
  );
}
