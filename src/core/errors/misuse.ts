import { type Kind, type Result, typeOf } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { describe } from "../values/text.js";
import { UsageError } from "./classes.js";

export const usageError = (where: string, got: unknown, fix: string): UsageError =>
  new UsageError(`${where} got ${describe(got)}. ${fix}`);

export const misuse = (kind: Kind, method: string, got: unknown, fix: string): UsageError =>
  usageError(`${kind.name}.${method}`, got, fix);

export const notAFunction = (kind: Kind, method: string, got: unknown): UsageError =>
  misuse(kind, method, got, "Pass a function: () => value.");

/** Checked before the call, or Try would capture the TypeError and hide the mistake. */
export function checkFunction(kind: Kind, method: string, f: unknown): asserts f is Callback {
  if (typeof f !== "function") throw notAFunction(kind, method, f);
}

/** Returns the value if it is a case of the kind's sync type. */
export function checkResult(kind: Kind, method: string, value: unknown): Result {
  if (typeOf(value) === kind.settlesTo) return value as Result;
  throw misuse(kind, method, value, kind.hint);
}

export function checkPromise(kind: Kind, value: unknown): void {
  if (typeof fieldsOf(value).then !== "function") {
    throw misuse(kind, "fromPromise", value, "Pass a promise: the result of calling the function.");
  }
}
