// The UsageErrors that the library raises, and the checks of arguments that raise them.
import { type Entry, type Kind, type Result, typeOf } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";
import { isThenable } from "../values/classify.js";
import { describe } from "../values/text.js";
import { UsageError } from "./classes.js";
import { fromCaller } from "./stack.js";

export const usageError = (entry: Entry, where: string, got: unknown, fix: string): UsageError =>
  fromCaller(entry, new UsageError(`${where} got ${describe(got)}. ${fix}`));

/** A UsageError for one of a type's functions. `name` is for when that function is no longer running. */
export const misuse = (
  kind: Kind,
  entry: Entry,
  got: unknown,
  fix: string,
  name = entry.name,
): UsageError => usageError(entry, `${kind.name}.${name}`, got, fix);

export const notAFunction = (kind: Kind, method: Entry, got: unknown): UsageError =>
  misuse(kind, method, got, "Pass a function: () => value.");

/** Checked before the call, or Try would capture the TypeError and hide the mistake. */
export function checkFunction(kind: Kind, method: Entry, f: unknown): asserts f is Callback {
  if (typeof f !== "function") throw notAFunction(kind, method, f);
}

/** Returns the value if it is a case of the kind's sync type. */
export function checkResult(kind: Kind, method: Entry, value: unknown, entry = method): Result {
  if (typeOf(value) === kind.settlesTo) return value as Result;
  throw misuse(kind, entry, value, kind.hint, method.name);
}

export function checkPromise(kind: Kind, method: Entry, value: unknown): void {
  if (!isThenable(value))
    throw misuse(kind, method, value, "Pass a promise: the result of calling the function.");
}
