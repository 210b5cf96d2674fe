// Checks the options that a user has passed.
import { usageError } from "../core/errors/misuse.js";
import type { Callee, Kind } from "../core/protocol.js";
import type { Callback } from "../core/values/callbacks.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";

/** What an option must be: a test, and the words for it. */
export type Rule = readonly [isValid: (value: unknown) => boolean, wanted: string];

export const atLeast = (min: number, value: unknown): boolean =>
  typeof value === "number" && value >= min;

export const TIME: Rule = [(ms) => atLeast(0, ms), "a number of milliseconds, 0 or more"];
export const COUNT: Rule = [
  (count) => atLeast(1, count) && (Number.isInteger(count) || count === Infinity),
  "a whole number, 1 or more",
];
export const FLAG: Rule = [(flag) => typeof flag === "boolean", "true or false"];
export const FUNCTION: Rule = [(f) => typeof f === "function", "a function"];

export function checkOption(
  callee: Callee,
  where: string,
  name: string,
  value: unknown,
  [isValid, wanted]: Rule,
): void {
  if (!isValid(value)) throw usageError(callee, where, value, `Set ${name} to ${wanted}.`);
}

/** A user's options, once they have been checked. Each call has only those that it takes. */
export interface Options {
  readonly signal?: AbortSignal | null | undefined;
  readonly timeout?: number | undefined;
  readonly totalTimeout?: number | undefined;
  readonly concurrency?: number | undefined;
  readonly drain?: boolean | undefined;
  readonly join?: boolean | undefined;
  readonly when?: Callback | undefined;
  readonly onRetry?: Callback | undefined;
  readonly onAbort?: Callback | undefined;
  readonly onThrow?: Callback | undefined;
}

const RULES = {
  signal: [(signal) => signal === null || "aborted" in fieldsOf(signal), "an AbortSignal"],
  timeout: TIME,
  totalTimeout: TIME,
  concurrency: COUNT,
  drain: FLAG,
  join: FLAG,
  when: FUNCTION,
  onRetry: FUNCTION,
  onAbort: FUNCTION,
  onThrow: FUNCTION,
} satisfies Record<keyof Options, Rule>;

/** Checks and copies the options named. Others are passed over, since a task's context serves as options. */
export function readOptions(
  kind: Kind,
  method: Callee,
  given: unknown = {},
  ...names: (keyof Options)[]
): Options {
  const where = `${kind.name}.${method.name}`;
  checkOption(method, where, "the options", given, [isRecord, "an object, such as { signal }"]);
  const options: Record<string, unknown> = {};
  for (const name of names) {
    const value = (options[name] = fieldsOf(given)[name]);
    if (value !== undefined) checkOption(method, where, name, value, RULES[name]);
  }
  return options;
}

/** The limits of a single task. With no options there are none, and the task runs with less overhead. */
export const readLimits = (kind: Kind, method: Callee, given: unknown): Options | undefined =>
  given === undefined ? given : readOptions(kind, method, given, "signal", "timeout", "join");
