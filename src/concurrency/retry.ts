import { checkFunction, usageError } from "../core/errors/misuse.js";
import { defineHidden, suppress } from "../core/errors/suppress.js";
import { mayHaveCommitted } from "../core/errors/unknown-commit.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, type Callee, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, named, raise } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import type { Cancellation } from "./cancellation.js";
import { addsStandingWork, timedOutAfter } from "./failures.js";
import { interruptible, type Interruptions, sleep } from "./interrupt.js";
import type { AbortOptions, JoinOptions } from "./options.js";
import { checkOption, COUNT, readOptions, TIME } from "./read-options.js";
import { abortWith } from "./signals.js";
import { deferStep, failThroughOption, guardStep, start } from "./steps.js";
import { runTask, type TaskContext, UNREAD_SIGNAL } from "./task.js";
import type { TimeoutError } from "./timeout-error.js";

/** What a task of `retry` gets. */
export interface RetryContext extends TaskContext {
  /** The number of this attempt, from 1. */
  readonly attempt: number;
}

/** The options of `retry`. */
export interface RetryOptions<Reason, NoSignal = never>
  extends AbortOptions<NoSignal>, JoinOptions {
  /** The most attempts to make, the first one included. */
  readonly attempts: number;
  /** The milliseconds to wait after a failed attempt, or a function that gives them. From that, less than 0 means no wait. */
  readonly delay?:
    number | ((reason: Reason, attempt: number) => number | PromiseLike<number>) | undefined;
  /** Whether to try again after this failure. By default, always. */
  readonly when?: ((reason: Reason, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Called and awaited before each wait, with the milliseconds of that wait, and never after the last attempt.
   *
   * @example
   * const waits: number[] = [];
   * await Future.retry(() => Future.failure(new Error("down")), {
   *   attempts: 3,
   *   delay: 1,
   *   onRetry: (_reason, _attempt, delay) => waits.push(delay),
   * });
   * waits; // [1, 1]
   */
  readonly onRetry?: ((reason: Reason, attempt: number, delay: number) => unknown) | undefined;
}

/** The deadlines of `retry`. On AsyncEither, each adds TimeoutError to the type. */
export interface RetryTimeouts<Each = number, Total = number> {
  /** The milliseconds after which an attempt fails with a TimeoutError. The next one may follow. */
  readonly timeout?: Each | undefined;
  /** The milliseconds for all attempts and waits. The TimeoutError's `cause` is the last failure. */
  readonly totalTimeout?: Total | undefined;
}

/** TimeoutError, if a deadline of this type can be set. */
export type TimeoutOf<Ms> = Ms extends number ? TimeoutError : never;

/** Attempts with no delay run on microtasks. A pause this often lets timers and aborts through. */
const ATTEMPTS_PER_PAUSE = 1000;

export const makeRetry = (kind: AsyncKind): Callback =>
  named("retry", function retry(task: unknown, options: unknown): AsyncResult {
    checkFunction(kind, retry, task);
    return deferStep(kind, retry, attemptAll(kind, retry, task, options));
  });

/** Checks the options, and starts the attempts. */
function attemptAll(kind: Kind, method: Callee, task: Callback, given: unknown): Promise<unknown> {
  const where = `${kind.name}.retry`;
  const options = readOptions(
    kind,
    method,
    given,
    "signal",
    "when",
    "onRetry",
    "timeout",
    "totalTimeout",
    "onAbort",
    "join",
  );
  const { timeout, totalTimeout, join, onRetry, when = () => true } = options;
  const { attempts, delay = 0 } = fieldsOf(given) as unknown as RetryOptions<unknown>;
  checkOption(method, where, "attempts", attempts, COUNT);
  if (typeof delay !== "function") checkOption(method, where, "delay", delay, TIME);

  let last: Result | undefined;
  /** In a joined call, the last failure that said that work stands, or the last lost COMMIT. No abort and no timeout hides it. */
  let standing: Result | undefined;
  let cancellation: Cancellation | undefined;

  async function run({ signal }: AbortOptions<null>): Promise<Result> {
    const limits =
      (signal ?? timeout) === undefined
        ? undefined
        : {
            signal,
            timeout,
            join,
            afterDeadline: (error: TimeoutError) => timedOutAfter(kind, error, standing),
            givesStep: true,
          };
    for (let attempt = 1; ; attempt++) {
      const step = runTask(task, limits, { attempt, signal: UNREAD_SIGNAL });
      const result = await guardStep(kind, method, step);
      if (result[OK] || cancellation?.replaces(result)) return result;
      const reason = result[CONTENT];
      last = result;
      if (join && !cancellation?.explains(reason) && addsStandingWork(reason, standing))
        standing = result;
      if (attempt >= attempts) return result;

      const ask = (hook: Callback, ...more: unknown[]): unknown =>
        callHook(run, hook, reason, attempt, ...more);
      // A joined call asks even after an abort, since a failure that is final stands.
      const isWanted = join ? ask(when) : interruptible({ signal }, () => ask(when));
      if (!(await isWanted)) return result;
      const wanted =
        typeof delay === "function"
          ? await interruptible({ signal, join }, () => ask(delay as Callback))
          : delay;
      const ms = waitOf(run, where, wanted, reason);
      if (onRetry) await interruptible({ signal, join }, () => ask(onRetry, ms));
      if (ms > 0 || attempt % ATTEMPTS_PER_PAUSE === 0) await sleep(ms, signal);
    }
  }

  // Nothing can cancel such a call.
  if (!options.signal && totalTimeout === undefined) return run(options);

  const whole: Interruptions = {
    signal: options.signal,
    join,
    timeout: totalTimeout,
    afterAbort: failThroughOption(kind, options.onAbort),
    givesStep: true,
    standingFailure: () => standing,
    afterDeadline: (error) => timedOutAfter(kind, error, last),
  };
  // Only a deadline needs a signal of its own for the attempts, which is costly to make.
  const own = totalTimeout === undefined ? undefined : new AbortController();
  return interruptible(whole, run.bind(undefined, own ?? options), (come) => {
    cancellation = come;
    if (own) abortWith(own, come.reason);
  });
}

/** Calls `when`, `delay` or `onRetry`. Its throw takes the failure's place, but may not hide a lost COMMIT. */
function callHook(callee: Callee, hook: Callback, reason: unknown, ...more: unknown[]): unknown {
  const answer = start(hook, reason, ...more);
  if (!mayHaveCommitted(reason)) return answer;
  return answer.catch((thrown: unknown) => raise(suppress(thrown, reason, callee)));
}

/** The wait that `delay` has asked for after a failure. A time that has passed means none. */
function waitOf(callee: Callee, where: string, ms: unknown, reason: unknown): number {
  if (typeof ms === "number" && !Number.isNaN(ms)) return Math.max(ms, 0);
  const error = usageError(
    callee,
    where,
    ms,
    "Set delay to a number of milliseconds, or return one from it.",
  );
  defineHidden(error, "cause", reason);
  throw error;
}
