// The project's own TypeScript, which the rest of the command uses through this binding.
import { createRequire } from "node:module";
import type TS from "typescript";
import { Refusal } from "./refusal.js";

export let ts: typeof TS;

function find(from: string): Partial<typeof TS> | undefined {
  const require = createRequire(from);
  try {
    const { version } = require("typescript/package.json") as { version: string };
    return parseInt(version) >= 7 ? { version } : (require("typescript") as typeof TS);
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw thrown;
  }
}

export function loadTypeScript(tsconfig: string): void {
  const found = find(tsconfig) ?? find(import.meta.url);
  const fix = "Run: npm install --no-save typescript@6";
  if (!found) throw new Refusal(`The project has no typescript installed. ${fix}`);
  const { version = "", createProgram } = found;
  if (!createProgram) throw new Refusal(`TypeScript ${version} has no API for tools. ${fix}`);
  if (parseInt(version) < 5)
    throw new Refusal(`TypeScript ${version} is too old for trygen. ${fix}`);
  ts = found as typeof TS;
}
