import { FatalError } from "./classes.js";
import { fromCaller } from "./stack.js";

/**
 * Throws a `FatalError`, which Try never captures, for a state that must not happen. It is an
 * expression, and the compiler knows that nothing runs after it.
 *
 * @example
 * const rows = [{ id: 1 }];
 * const row = rows[0] ?? panic("no row");
 * row.id; // 1
 */
export function panic(
  message: string,
  options?: {
    /** What led to the error. */
    readonly cause?: unknown;
  },
): never {
  throw fromCaller(panic, new FatalError(message, options));
}
