import { checkFunction } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, type Entry, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { givesWayToAbort } from "./abort-rule.js";
import { Failures } from "./failures.js";
import { interruptible, sleep } from "./interrupt.js";
import {
  type AbortOptions,
  checkOption,
  COUNT,
  type JoinOptions,
  type Options,
  readOptions,
  TIME,
} from "./options.js";
import { guardStep, settle, start } from "./steps.js";
import { runTask, type TaskContext } from "./task.js";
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
  /** The milliseconds to wait after a failed attempt, or a function that gives them. */
  readonly delay?:
    number | ((reason: Reason, attempt: number) => number | PromiseLike<number>) | undefined;
  /** Whether to try again after this failure. By default, always. */
  readonly when?: ((reason: Reason, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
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
    return settle(kind, retry, attemptAll(kind, retry, task, options));
  });

/** Whether the call has a Left for what aborted its attempts: from `onAbort`, or since it was the deadline. */
const isMapped = (options: Options, signal: AbortSignal): boolean =>
  !!options.aborted || signal.reason !== options.signal?.reason;

/** Checks the options, and starts the attempts. */
function attemptAll(kind: Kind, method: Entry, task: Callback, given: unknown): Promise<unknown> {
  const where = `${kind.name}.retry`;
  const options = readOptions(
    kind,
    method,
    given,
    "signal",
    "when",
    "timeout",
    "totalTimeout",
    "onAbort",
    "join",
  );
  const { timeout, totalTimeout, join, when = () => true } = options;
  const { attempts, delay = 0 } = fieldsOf(given) as unknown as RetryOptions<unknown>;
  checkOption(method, where, "attempts", attempts, COUNT);
  if (typeof delay !== "function") checkOption(method, where, "delay", delay, TIME);

  const failures = new Failures(kind, join);

  async function run({ signal }: AbortOptions<null>): Promise<Result> {
    const limits =
      (signal ?? timeout) === undefined
        ? undefined
        : {
            signal,
            timeout,
            join,
            expired: failures.attemptExpired.bind(failures),
            givesStep: true,
          };
    for (let attempt = 1; ; attempt++) {
      const step = runTask(task, limits, { attempt, signal: undefined });
      const result = await guardStep(kind, method, step);
      if (result[OK]) return result;
      if (signal?.aborted && givesWayToAbort(result, signal.reason, isMapped(options, signal)))
        return result;
      failures.add(result, signal);
      if (attempt >= attempts) return result;

      // Joined, it is asked even after an abort: a failure that is final then stands.
      const isWanted = join
        ? start(when, result[CONTENT], attempt)
        : interruptible({ signal }, () => when(result[CONTENT], attempt));
      if (!(await isWanted)) return result;
      const ms =
        typeof delay === "function"
          ? ((await interruptible({ signal, join }, () =>
              delay(result[CONTENT], attempt),
            )) as number)
          : delay;
      checkOption(run, where, "delay", ms, TIME);
      if (ms > 0 || attempt % ATTEMPTS_PER_PAUSE === 0) await sleep(ms, signal);
    }
  }

  // The quick way, for a call that nothing can cut short.
  if (!options.signal && totalTimeout === undefined) return run(options);

  // Key by key, since V8 takes microseconds to add keys to a spread.
  const whole = {
    signal: options.signal,
    aborted: options.aborted,
    timeout: totalTimeout,
    join,
    givesStep: true,
    instead: () => failures.leftWork,
    expired: failures.allExpired.bind(failures),
  };
  // Only a deadline needs a signal of its own for the attempts, which is costly to make.
  return totalTimeout === undefined
    ? interruptible(whole, () => run(options))
    : runTask(run as Callback, whole);
}
