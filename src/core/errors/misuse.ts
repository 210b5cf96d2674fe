// The UsageErrors that the library raises, and the checks of arguments that raise them.
import { BRAND, type Callee, type Kind, type Result, typeOf } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";
import { isThenable } from "../values/classify.js";
import { describe } from "../values/text.js";
import { UsageError } from "./classes.js";
import { fromCaller } from "./stack.js";

export const usageError = (callee: Callee, where: string, got: unknown, fix: string): UsageError =>
  fromCaller(callee, new UsageError(`${where} got ${describe(got)}. ${fix}`));

/** A UsageError for one of a type's functions. Pass its `name` if `callee` is not that function. */
export const misuse = (
  kind: Kind,
  callee: Callee,
  got: unknown,
  fix: string,
  name = callee.name,
): UsageError => usageError(callee, `${kind.name}.${name}`, got, fix);

const PASS_A_FUNCTION = "Pass a function: () => value.";

/** The UsageError for the method of a case that was given no function. */
export const notAFunction = (result: object, method: Callee, got: unknown): UsageError =>
  misuse((result as Result)[BRAND] as Kind, method, got, PASS_A_FUNCTION);

/** Checked before the call, or Try would capture the TypeError and hide the mistake. */
export function checkFunction(
  kind: Kind,
  method: Callee,
  f: unknown,
  name?: string,
): asserts f is Callback {
  if (typeof f !== "function") throw misuse(kind, method, f, PASS_A_FUNCTION, name);
}

/** Returns the value if it is a case of the kind's sync type. */
export function checkResult(kind: Kind, method: Callee, value: unknown, callee = method): Result {
  if (typeOf(value) === kind.settlesTo) return value as Result;
  throw misuse(kind, callee, value, kind.hint, method.name);
}

export function checkPromise(kind: Kind, method: Callee, value: unknown): void {
  if (!isThenable(value))
    throw misuse(kind, method, value, "Pass a promise: the result of calling the function.");
}
