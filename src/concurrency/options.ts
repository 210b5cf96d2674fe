import { usageError } from "../core/errors/misuse.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";

declare global {
  /** Lets the declarations compile in a project with neither the DOM's types nor Node's. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AbortSignal {}
}

/** The option of all work that can be cancelled from outside. */
export interface AbortOptions {
  /** Ends the work at once when it aborts. If it has aborted already, the work does not start. */
  readonly signal?: AbortSignal | undefined;
}

/** The options of `Future.of` and `AsyncEither.attempt`. */
export interface Limits extends AbortOptions {
  /** The milliseconds after which the work fails with a TimeoutError. */
  readonly timeout?: number | undefined;
}

export function checkOption(
  where: string,
  name: string,
  value: unknown,
  isValid: boolean,
  wanted: string,
): void {
  if (!isValid) throw usageError(where, value, `Set ${name} to ${wanted}.`);
}

export const atLeast = (min: number, value: unknown): boolean =>
  typeof value === "number" && value >= min;

export function checkTime(where: string, name: string, ms: unknown): asserts ms is number {
  checkOption(where, name, ms, atLeast(0, ms), "a number of milliseconds, 0 or more");
}

export function checkCount(where: string, name: string, count: unknown): asserts count is number {
  const isValid = atLeast(1, count) && (Number.isInteger(count) || count === Infinity);
  checkOption(where, name, count, isValid, "a whole number, 1 or more");
}

/** Checks the options that every task has, and that they came in an object. */
export function checkLimits(where: string, options: Limits = {}): Limits {
  checkOption(where, "the options", options, isRecord(options), "an object, such as { signal }");
  const { signal, timeout } = options;
  const isSignal = signal === undefined || "aborted" in fieldsOf(signal);
  checkOption(where, "signal", signal, isSignal, "an AbortSignal");
  if (timeout !== undefined) checkTime(where, "timeout", timeout);
  return { signal, timeout };
}
