// What `bun:test` and Bun's errors do differently.
import { isError, isRecord } from "../core/values/classify.js";
import { isResult } from "../core/protocol.js";
import { fieldsOf } from "../core/values/fields.js";
import { comparesIterables } from "./collections.js";
import { type TesterContext, within } from "./context.js";

const isBun = (): boolean => "Bun" in globalThis;

/** Jest and Vitest, on any runtime, bring testers of their own that tell which matcher is running. */
export const isBunTest = (testers: unknown[]): boolean => isBun() && !comparesIterables(testers);

const POSITION_KEYS = ["line", "column", "originalLine", "originalColumn", "sourceURL"];

/**
 * Whether Bun itself has put this key on an error, to say where it was made. If a user assigns to
 * one, it stays hidden, so the user's `line` and `column` are known by being nowhere in the stack.
 */
export function isBunsOwn(error: Error, key: string): boolean {
  if (!isBun() || !POSITION_KEYS.includes(key) || Object.keys(error).includes(key)) return false;
  if (key !== "line" && key !== "column") return true;
  const positions = [...String(error.stack).matchAll(/:(\d+)(?::(\d+))?\)?$/gm)];
  const value = fieldsOf(error)[key];
  return (
    positions.length === 0 ||
    positions.some(([, line, column = 1]) => Number(key === "line" ? line : column) === value)
  );
}

/** The tester behind Jest's `toMatchObject`: `a` has each key of `b`, with a value that matches in the same way. */
export function hasSubset(
  this: TesterContext<unknown>,
  a: unknown,
  b: unknown,
  testers: unknown[],
): boolean | undefined {
  const hasKeys = (value: unknown): boolean => isRecord(value) || isError(value) || isResult(value);
  if (!hasKeys(b) || "asymmetricMatch" in fieldsOf(b) || fieldsOf(a) !== a) return undefined;
  const [whole, part] = [fieldsOf(a), fieldsOf(b)];
  return within([b, a], () =>
    Object.keys(part).every((key) => key in whole && this.equals(whole[key], part[key], testers)),
  );
}
