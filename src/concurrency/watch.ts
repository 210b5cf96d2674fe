// Waits for an abort or a deadline, and leaves no listener and no timer behind.
import { isFatal } from "../core/errors/fatal.js";
import { toThrown } from "../core/errors/non-error.js";
import { fromCaller } from "../core/errors/stack.js";
import { CONTENT, type Entry, isResult, OK } from "../core/protocol.js";
import { raise } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { TimeoutError } from "./timeout-error.js";

/** Undoes a subscription or a timer. */
export type Stop = () => void;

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

/** What can end work early, and what the call gives then. By default it rejects. */
export interface Triggers {
  readonly signal?: AbortSignal | null | undefined;
  readonly timeout?: number | undefined;
  readonly aborted?: ((reason: unknown) => unknown) | undefined;
  readonly expired?: ((error: TimeoutError) => unknown) | undefined;
}

/** Whether an error is only what work makes of a signal that aborted with this reason. */
export const countsAsAbort = (error: unknown, reason: unknown): boolean =>
  error === reason ||
  toThrown(error) === reason ||
  (fieldsOf(toThrown(error)).name === "AbortError" && !isFatal(error));

/** The same for what a step gave. */
export const failedByAbort = (value: unknown, reason: unknown): boolean =>
  isResult(value) && !value[OK] && countsAsAbort(value[CONTENT], reason);

/** Calls back once, at the abort or the deadline, whichever comes first. */
export class Watch {
  hasFired = false;
  /** The signal's reason, or the TimeoutError. */
  reason: unknown = undefined;
  deadline: TimeoutError | undefined = undefined;
  private readonly unsubscribe: Stop | undefined;
  private readonly stopTimer: Stop | undefined;

  constructor(
    private readonly triggers: Triggers,
    callback: (reason: unknown) => void,
  ) {
    const { signal, timeout = Infinity } = triggers;
    const fire = (reason: unknown): void => {
      this.stop();
      this.hasFired = true;
      callback((this.reason = reason));
    };
    if (signal?.aborted) {
      fire(signal.reason);
      return;
    }
    this.unsubscribe = signal
      ? onAbort(signal, () => {
          fire(signal.reason);
        })
      : undefined;
    this.stopTimer = startTimer(timeout, () => {
      fire((this.deadline = new TimeoutError(timeout)));
    });
  }

  stop(): void {
    this.unsubscribe?.();
    this.stopTimer?.();
  }

  /** Applies one of the two tests above. After a deadline, the caller's signal may have aborted too. */
  explains(test: typeof countsAsAbort, outcome: unknown): boolean {
    const { signal } = this.triggers;
    return (
      this.hasFired &&
      (test(outcome, this.reason) || (!!signal?.aborted && test(outcome, signal.reason)))
    );
  }

  /** What the call gives for it. A TimeoutError gets its stack here, since no caller waits for the timer. */
  outcome(entry: Entry): unknown {
    const { aborted = raise, expired = raise } = this.triggers;
    return this.deadline ? expired(fromCaller(entry, this.deadline)) : aborted(this.reason);
  }
}
