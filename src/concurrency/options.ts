import { usageError } from "../core/errors/misuse.js";
import type { Callee, Kind } from "../core/protocol.js";
import type { Awaitable } from "../core/types.js";
import type { Callback } from "../core/values/callbacks.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import type { Interruptions } from "./interrupt.js";
import { failThrough } from "./steps.js";

declare global {
  /** Lets the declarations compile in a project with neither the DOM's types nor Node's. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AbortSignal {}
}

/** The option of all work that can be cancelled from outside. Every function also takes `null` for no signal. */
export interface AbortOptions<NoSignal = never> {
  /** Aborts the work when it aborts. If it has aborted already, the work does not start. */
  readonly signal?: AbortSignal | NoSignal | undefined;
}

/** The option of every call that can settle before its work does. */
export interface JoinOptions {
  /**
   * Whether to settle only when all the work has ended. An abort or a deadline then only aborts the
   * tasks' signals, and what they give stands, a success too. Set it wherever the work has effects.
   */
  readonly join?: boolean | undefined;
}

/** The deadline of `transaction` and `saga`. On AsyncEither, it adds TimeoutError to the type. */
export interface Deadline<Ms = number> {
  /** The milliseconds after which the work is aborted, and fails with a TimeoutError unless it succeeds all the same. */
  readonly timeout?: Ms | undefined;
}

/** The options of `Future.of` and `AsyncEither.attempt`. */
export interface Limits<NoSignal = never> extends AbortOptions<NoSignal>, JoinOptions {
  /** The milliseconds after which the work fails with a TimeoutError. */
  readonly timeout?: number | undefined;
}

/** The options of `race` and `withTimeout`. */
export interface DrainOptions<NoSignal = never> extends AbortOptions<NoSignal>, JoinOptions {
  /**
   * Whether to wait for the tasks that were aborted, and drop what they give.
   * @deprecated Use `join`. With `drain`, a call can report a failure for work that was done.
   */
  readonly drain?: boolean | undefined;
}

/** The option that keeps an abort in an AsyncEither's type. */
export interface OnAbort<L> {
  /** Makes a Left of the signal's reason. Without it, an abort rejects. */
  readonly onAbort?: ((reason: unknown) => Awaitable<L>) | undefined;
}

/** What `map` and its like pass after an item. In place of options it is passed over. */
export type Position = number | string;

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

/** The options of the async functions, once they have been checked. */
export interface Options extends Interruptions {
  readonly totalTimeout?: number;
  readonly concurrency?: number;
  readonly when?: Callback;
  readonly onRetry?: Callback;
  /** What the call gives for a transaction's other errors. By default it rejects. */
  readonly afterThrow?: Callback;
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
} satisfies Record<string, Rule>;

export type OptionName = keyof typeof RULES;

/** Checks and copies the options named. Others are passed over, since a task's context serves as options. */
export function readOptions(
  kind: Kind,
  method: Callee,
  given: unknown = {},
  ...names: OptionName[]
): Options {
  const where = `${kind.name}.${method.name}`;
  checkOption(method, where, "the options", given, [isRecord, "an object, such as { signal }"]);
  const options: Record<string, unknown> = {};
  for (const name of names) {
    const value = (options[name] = fieldsOf(given)[name]);
    if (value !== undefined) checkOption(method, where, name, value, RULES[name]);
  }
  // A Future fails with what was thrown, and needs no mapper.
  if (options.onAbort && !kind.captures)
    options.afterAbort = failThrough(kind, options.onAbort as Callback);
  if (options.onThrow && !kind.captures)
    options.afterThrow = failThrough(kind, options.onThrow as Callback);
  return options;
}

/** Writes more options into the copy that `readOptions` has made. V8 takes microseconds to add keys to a spread. */
export const addOptions: (options: Options, more: Options) => Options = Object.assign;

/** The limits of a single task. With no options there are none, and the task runs with less overhead. */
export const readLimits = (kind: Kind, method: Callee, given: unknown): Options | undefined =>
  given === undefined ? given : readOptions(kind, method, given, "signal", "timeout", "join");
