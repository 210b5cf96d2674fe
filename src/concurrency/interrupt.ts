import { noop } from "../core/values/callbacks.js";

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

/**
 * Runs work until the signal aborts: then it rejects with the reason at once, and calls `cancel`.
 * What the work does after that is dropped, a rejection too.
 */
export function interruptible<A>(
  signal: AbortSignal | undefined,
  work: () => A | PromiseLike<A>,
  cancel: (reason: unknown) => void = noop,
): Promise<A> {
  return new Promise<A>((resolve, reject) => {
    if (signal?.aborted) throw signal.reason;
    const settle =
      <Outcome>(deliver: (outcome: Outcome) => void) =>
      (outcome: Outcome): void => {
        unsubscribe();
        deliver(outcome);
      };
    const unsubscribe = signal
      ? onAbort(signal, () => {
          settle(reject)(signal.reason);
          cancel(signal.reason);
        })
      : noop;
    (async () => work())().then(settle(resolve), settle(reject));
  });
}

export function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  let stopTimer: Stop = noop;
  const wait = (): Promise<void> => new Promise((resolve) => (stopTimer = startTimer(ms, resolve)));
  return interruptible(signal, wait, () => {
    stopTimer();
  });
}
