import type { Callee } from "../protocol.js";
import { isError } from "../values/classify.js";
import { describe } from "../values/text.js";
import { brandError } from "./classes.js";
import { fromCaller } from "./stack.js";

/** What a Failure holds when the thrown or given value is no Error. */
export class NonError extends Error {
  /** The name of the class, for `matchTag` and `recover`. */
  readonly _tag = "NonError" as const;
  /** The value that was thrown or given. */
  declare readonly cause: unknown;

  constructor(value: unknown) {
    super(`Failed with ${describe(value)}, which is not an Error`, { cause: value });
  }
}
brandError(NonError, "NonError");

export const toError = (value: unknown, callee: Callee): Error =>
  isError(value) ? value : fromCaller(callee, new NonError(value));

/** Undoes `toError`. */
export const toThrown = (error: unknown): unknown =>
  error instanceof NonError ? error.cause : error;
