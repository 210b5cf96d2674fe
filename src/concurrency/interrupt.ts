import { fromCaller } from "../core/errors/stack.js";
import { noop, raise } from "../core/values/callbacks.js";
import { start } from "./steps.js";
import { TimeoutError } from "./timeout-error.js";

/** Undoes a subscription or a timer. */
type Stop = () => void;

const LONGEST_TIMER = 2 ** 31 - 1;

/** A timer of any length. Beyond 2³¹−1 ms `setTimeout` fires at once, so it waits in stages. */
export function startTimer(ms: number, fire: () => void): Stop {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (left: number): void => {
    timer =
      left > LONGEST_TIMER
        ? setTimeout(wait, LONGEST_TIMER, left - LONGEST_TIMER)
        : setTimeout(fire, left);
  };
  if (ms < Infinity) wait(ms);
  return () => {
    clearTimeout(timer);
  };
}

/**
 * All the calls that wait on a signal share one listener. With one each, Node would warn of a
 * leak at the eleventh, and take quadratic time to add them.
 */
const waiting = new WeakMap<object, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const callback of waiting.get(this) ?? []) callback();
}

function onAbort(signal: AbortSignal, callback: () => void): Stop {
  const callbacks = waiting.get(signal) ?? new Set();
  waiting.set(signal, callbacks.add(callback));
  if (callbacks.size === 1) signal.addEventListener("abort", notify);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener("abort", notify);
  };
}

/** Tells work that it is no longer wanted. It answers `true` if the work had its outcome already. */
export type Cancel = (reason?: unknown) => unknown;

/** What can end work early, and what the call gives then. By default it rejects. */
export interface Interruptions {
  readonly signal?: AbortSignal | null | undefined;
  readonly timeout?: number | undefined;
  /** Whether to wait for work that was cancelled. */
  readonly drain?: boolean | undefined;
  readonly aborted?: ((reason: unknown) => unknown) | undefined;
  readonly expired?: (error: TimeoutError) => unknown;
  /** Gives the TimeoutError its `cause`. */
  readonly explain?: () => ErrorOptions | undefined;
}

/** Runs work until the signal aborts or the time is up. What it gives after that is dropped, a rejection too. */
export function interruptible(
  limits: Interruptions,
  work: () => unknown,
  cancel: Cancel = noop,
): Promise<unknown> {
  const { signal, timeout = Infinity, drain, aborted = raise, expired = raise } = limits;
  if (signal?.aborted) return start(aborted, signal.reason);
  if (!signal && timeout === Infinity) return start(work);

  let running: Promise<unknown>;
  let isAborted = false;
  let deadline: TimeoutError | undefined;
  const first = new Promise((resolve, reject) => {
    const stop = (): void => {
      unsubscribe();
      stopTimer();
    };
    const unsubscribe = signal
      ? onAbort(signal, () => {
          stop();
          isAborted = !(cancel(signal.reason) && drain);
          if (isAborted) resolve(undefined);
        })
      : noop;
    const stopTimer = startTimer(timeout, () => {
      stop();
      cancel((deadline = new TimeoutError(timeout, limits.explain?.())));
      // Within these ticks Node's fetch overwrites the stack of the reason that aborted it.
      resolve(Promise.resolve().then().then());
    });
    running = start(work);
    running.finally(stop).then(resolve, reject);
  });

  // A TimeoutError gets its stack here, since no caller waits for the timer.
  const outcome = first.then(function conclude(value) {
    if (deadline) return expired(fromCaller(conclude, deadline));
    return isAborted ? aborted(signal?.reason) : value;
  });
  return drain ? outcome.finally(() => running.catch(noop)) : outcome;
}

export function sleep(ms: number, signal: Interruptions["signal"]): Promise<unknown> {
  let stopTimer: Stop = noop;
  const wait = (): Promise<void> => new Promise((resolve) => (stopTimer = startTimer(ms, resolve)));
  return interruptible({ signal }, wait, () => {
    stopTimer();
  });
}
