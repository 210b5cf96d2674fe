import { guardAsync } from "../core/errors/capture.js";
import { CONTENT, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, raise } from "../core/values/callbacks.js";
import { interruptible, sleep } from "./interrupt.js";
import { type AbortOptions, checkCount, checkLimits, checkOption, checkTime } from "./options.js";
import { runTask, type TaskContext } from "./task.js";

/** What a task of `retry` gets. */
export interface RetryContext extends TaskContext {
  /** The number of this attempt, from 1. */
  readonly attempt: number;
}

/** The options of `retry`. */
export interface RetryOptions<Reason> extends AbortOptions {
  /** The most attempts to make, the first one included. */
  readonly attempts: number;
  /** The milliseconds to wait after a failed attempt, or a function that gives them. */
  readonly delay?:
    number | ((reason: Reason, attempt: number) => number | PromiseLike<number>) | undefined;
  /** Whether to try again after this failure. By default, always. */
  readonly when?: ((reason: Reason, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
}

/** Attempts with no delay run on microtasks. A pause this often lets timers and aborts through. */
const ATTEMPTS_PER_PAUSE = 1000;

/** Checks the options, and returns the work of retrying. */
export function retrying(
  kind: Kind,
  task: Callback,
  options: Partial<RetryOptions<unknown>> = {},
): () => Promise<Result> {
  const where = `${kind.name}.retry`;
  const { signal } = checkLimits(where, options);
  const { attempts, delay = 0, when = () => true } = options;
  checkCount(where, "attempts", attempts);
  checkOption(where, "when", when, typeof when === "function", "a function");
  if (typeof delay !== "function") checkTime(where, "delay", delay);

  return async () => {
    for (let attempt = 1; ; attempt++) {
      const result = await guardAsync(kind, "retry", () =>
        runTask(task, { signal }, raise, { attempt }),
      );
      if (result[OK] || attempt >= attempts) return result;
      const reason = result[CONTENT];
      if (!(await interruptible(signal, () => when(reason, attempt)))) return result;
      const ms =
        typeof delay === "function"
          ? await interruptible(signal, () => delay(reason, attempt))
          : delay;
      checkTime(where, "delay", ms);
      if (ms > 0 || attempt % ATTEMPTS_PER_PAUSE === 0) await sleep(ms, signal);
    }
  };
}
