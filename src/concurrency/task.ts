import { type Callback, noop, raise } from "../core/values/callbacks.js";
import { interruptible, startTimer } from "./interrupt.js";
import type { Limits } from "./options.js";
import { TimeoutError } from "./timeout-error.js";

/** What a task gets. */
export interface TaskContext {
  /** Aborts when the task's result is no longer wanted, and never once the task has finished. */
  readonly signal: AbortSignal;
}

export type Cancel = (reason?: unknown) => void;

/** A task's context, and how to abort it. An AbortController is costly, so it is made on first read. */
export function createContext(details?: object): [context: TaskContext, cancel: Cancel] {
  let controller: AbortController | undefined;
  let cancelled: [reason: unknown] | undefined;
  const context = {
    ...details,
    get signal(): AbortSignal {
      controller ??= new AbortController();
      if (cancelled) controller.abort(...cancelled);
      return controller.signal;
    },
  };
  const cancel: Cancel = (reason) => {
    cancelled ??= [reason];
    controller?.abort(reason);
  };
  return [context, cancel];
}

/**
 * Runs a task within its limits. An abort rejects with the signal's reason, and a deadline settles
 * with what `expired` does. Both abort the task's own signal, and neither waits for the task.
 */
export function runTask(
  task: Callback,
  { signal, timeout = Infinity }: Limits,
  expired: (error: TimeoutError) => unknown = raise,
  details?: object,
): Promise<unknown> {
  const [context, cancel] = createContext(details);
  let stopTimer = noop;
  const work = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      stopTimer = startTimer(timeout, () => {
        const error = new TimeoutError(timeout);
        resolve(Promise.resolve(error).then(expired));
        cancel(error);
      });
      Promise.resolve(task(context)).then(resolve, reject);
    });
  return interruptible(signal, work, cancel).finally(() => {
    stopTimer();
  });
}
