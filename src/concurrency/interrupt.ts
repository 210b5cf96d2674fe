// The two ways in which an abort or a deadline ends work: the call leaves it, or joins it.
import { noop, raise } from "../core/values/callbacks.js";
import { start } from "./steps.js";
import { startTimer, type Stop, type Triggers, Watch } from "./watch.js";

/** Tells work that it is no longer wanted. It answers `true` if the work had its outcome already. */
export type Cancel = (reason?: unknown) => unknown;

export interface Interruptions extends Triggers {
  /** Whether to wait for work that was cancelled, and drop what it gives. */
  readonly drain?: boolean | undefined;
  /** Whether to wait for it, and keep what it gives. */
  readonly join?: boolean | undefined;
  /** Whether the work gives a step, whose failure may count as the abort. A plain value never does. */
  readonly givesStep?: boolean;
  /** Gives what a joined call must report in place of the abort, if there is such a thing. */
  readonly instead?: () => unknown;
}

/** Runs work within its limits. It does not start if the signal has aborted. */
export function interruptible(
  limits: Interruptions,
  work: () => unknown,
  cancel: Cancel = noop,
): Promise<unknown> {
  const { signal, timeout = Infinity, aborted = raise } = limits;
  if (signal?.aborted) return start(aborted, signal.reason);
  if (!signal && timeout === Infinity) return start(work);
  return (limits.join ? joined : leaving)(limits, work, cancel);
}

/** Gives what the work gives, however late, unless that counts as the abort. */
export function joined(
  limits: Interruptions,
  work: () => unknown,
  cancel: Cancel,
): Promise<unknown> {
  let wasDecided: unknown;
  const watch = new Watch(limits, (reason) => (wasDecided = cancel(reason)));
  return start(work).then(
    function onValue(value) {
      watch.stop();
      return limits.givesStep && watch.explainsStep(value)
        ? (limits.instead?.() ?? watch.outcome(onValue))
        : value;
    },
    function onThrow(thrown: unknown) {
      watch.stop();
      return !wasDecided && watch.explainsThrow(thrown)
        ? (limits.instead?.() ?? watch.outcome(onThrow))
        : raise(thrown);
    },
  );
}

/**
 * When Node's fetch is aborted, it rejects with the signal's reason and overwrites that error's stack
 * with its own, a few promise ticks later. A TimeoutError must get the callers' stack after that, so
 * this waits for longer than fetch takes. A timer would do too, but would hang under fake timers.
 */
const afterFetchHasRejected = (): Promise<void> => Promise.resolve().then(noop).then(noop);

/** Settles at the abort or the deadline. What the work gives after that is dropped, a rejection too. */
function leaving(limits: Interruptions, work: () => unknown, cancel: Cancel): Promise<unknown> {
  let watch: Watch, running: Promise<unknown>;
  let isLeft = false;
  const first = new Promise((resolve, reject) => {
    watch = new Watch(limits, (reason) => {
      const hadOutcome = cancel(reason);
      // Work that was only being drained keeps the outcome that it had.
      if (hadOutcome && limits.drain) return;
      isLeft = true;
      resolve(watch.deadline ? afterFetchHasRejected() : undefined);
    });
    running = start(work);
    running.finally(watch.stop.bind(watch)).then(resolve, reject);
  });
  const outcome = first.then(function conclude(value) {
    return isLeft ? watch.outcome(conclude) : value;
  });
  return limits.drain ? outcome.finally(() => running.catch(noop)) : outcome;
}

export function sleep(ms: number, signal: Interruptions["signal"]): Promise<unknown> {
  let stopTimer: Stop = noop;
  const wait = (): Promise<void> => new Promise((resolve) => (stopTimer = startTimer(ms, resolve)));
  return interruptible({ signal }, wait, () => {
    stopTimer();
  });
}
