// The project's own TypeScript, which all of `migrate` uses through this binding.
import type TS from "typescript";

export let ts: typeof TS;

export function useTypeScript(loaded: typeof TS): void {
  ts = loaded;
}
