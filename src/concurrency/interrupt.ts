// Runs work under an abort and a deadline. When one comes, a joined call waits for the work, and
// any other settles at once.
import { noop, raise } from "../core/values/callbacks.js";
import { type Cancellation, cancelledAlready, type Triggers } from "./cancellation.js";
import { start } from "./steps.js";
import { startTimer, type Stop, Watch } from "./watch.js";

/** Tells work that it is no longer wanted. It answers "too late" if the work knew its outcome already. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most work has nothing to say
export type Cancel = (cancellation: Cancellation) => "too late" | void;

export interface Interruptions extends Triggers {
  /** Whether to wait for work that was cancelled, and drop what it gives. */
  readonly drain?: boolean | undefined;
  /** Whether to wait for it, and keep what it gives. */
  readonly join?: boolean | undefined;
  /** Whether the work gives a step, whose failure may count as the abort. A plain value never does. */
  readonly givesStep?: boolean;
  /** Gives an earlier failure that says that work stands. A joined call reports that in place of the cancellation. */
  readonly standingFailure?: () => unknown;
}

/** Runs work within its limits. It does not start if the signal has aborted. */
export function interruptible(
  limits: Interruptions,
  work: () => unknown,
  cancel: Cancel = noop,
): Promise<unknown> {
  const { signal, timeout = Infinity } = limits;
  const cancellation = cancelledAlready(limits);
  if (cancellation) return start(() => cancellation.outcome(interruptible));
  if (!signal && timeout === Infinity) return start(work);
  return (limits.join ? runJoined : runUnjoined)(limits, work, cancel);
}

/** Gives what the work gives, however late, unless that counts as the abort. */
export function runJoined(
  limits: Interruptions,
  work: () => unknown,
  cancel: Cancel,
): Promise<unknown> {
  let cancellation: Cancellation | undefined;
  const watch = new Watch(limits, (come) => {
    if (cancel(come) !== "too late") cancellation = come;
  });
  return start(work).then(
    function onValue(value) {
      watch.stop();
      if (!limits.givesStep || !cancellation?.replaces(value)) return value;
      return limits.standingFailure?.() ?? cancellation.outcome(onValue);
    },
    function onThrow(thrown: unknown) {
      watch.stop();
      if (!cancellation?.explains(thrown)) return raise(thrown);
      return limits.standingFailure?.() ?? cancellation.outcome(onThrow);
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
function runUnjoined(limits: Interruptions, work: () => unknown, cancel: Cancel): Promise<unknown> {
  let cancellation: Cancellation | undefined, running: Promise<unknown>;
  const first = new Promise((resolve, reject) => {
    const watch = new Watch(limits, (come) => {
      // Work that was only being drained keeps the outcome that it had.
      if (cancel(come) === "too late" && limits.drain) return;
      cancellation = come;
      resolve(come.trigger === "deadline" ? afterFetchHasRejected() : undefined);
    });
    running = start(work);
    running
      .finally(() => {
        watch.stop();
      })
      .then(resolve, reject);
  });
  const outcome = first.then(function onFirst(value) {
    return cancellation ? cancellation.outcome(onFirst) : value;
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
