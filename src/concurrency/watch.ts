// Waits for an abort or a deadline, and leaves no listener and no timer behind.
import { fromCaller } from "../core/errors/stack.js";
import type { Entry } from "../core/protocol.js";
import { raise } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { countsAsAbort, givesWayToAbort } from "./abort-rule.js";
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
const waiting = new WeakMap<object, Listener>();

interface Listener {
  readonly callbacks: Set<() => void>;
  /** A closure, since not every signal calls its listeners with itself as `this`. */
  readonly notify: () => void;
}

function listenerOf(signal: AbortSignal): Listener {
  const callbacks = new Set<() => void>();
  const notify = (): void => {
    for (const callback of callbacks) callback();
  };
  const listener = { callbacks, notify };
  waiting.set(signal, listener);
  return listener;
}

function onAbort(signal: AbortSignal, callback: () => void): Stop {
  const { callbacks, notify } = waiting.get(signal) ?? listenerOf(signal);
  callbacks.add(callback);
  if (callbacks.size === 1) signal.addEventListener("abort", notify);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener("abort", notify);
  };
}

/** Each reason with which a call has been aborted, and the number of the last such abort. */
const reasons = new WeakMap<object, number>();
let aborts = 0;

/** What can end work early, and what the call gives then. By default it rejects. */
export interface Triggers {
  readonly signal?: AbortSignal | null | undefined;
  readonly timeout?: number | undefined;
  readonly aborted?: ((reason: unknown) => unknown) | undefined;
  readonly expired?: ((error: TimeoutError) => unknown) | undefined;
}

/** Calls back once, at the abort or the deadline, whichever comes first. */
export class Watch {
  hasFired = false;
  /** The signal's reason, or the TimeoutError. */
  reason: unknown;
  deadline: TimeoutError | undefined;
  private readonly abortsBefore = aborts;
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
      if (fieldsOf(reason) === reason) reasons.set(reason, ++aborts);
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

  /** Whether a value is the reason of an abort since this watch began: its own, or one of a call around it. */
  isReason(value: unknown): boolean {
    const { signal } = this.triggers;
    const isOwn = !!signal?.aborted && value === signal.reason;
    return isOwn || (reasons.get(value as object) ?? 0) > this.abortsBefore;
  }

  /** Whether a throw counts as the abort. */
  explainsThrow(thrown: unknown): boolean {
    return this.hasFired && this.reasons().some((reason) => countsAsAbort(thrown, reason));
  }

  /** Whether the abort takes the place of what a step gave. */
  explainsStep(value: unknown): boolean {
    return (
      this.hasFired &&
      this.reasons().some((reason) => givesWayToAbort(value, reason, this.isMapped))
    );
  }

  /** Whether even an AsyncEither has a Left to give for it. */
  get isMapped(): boolean {
    return !!(this.deadline ?? this.triggers.aborted);
  }

  /** After a deadline, the caller's signal may have aborted too. */
  private reasons(): unknown[] {
    const { signal } = this.triggers;
    return this.deadline && signal?.aborted ? [this.reason, signal.reason] : [this.reason];
  }

  /** What the call gives for it. A TimeoutError gets its stack here, since no caller waits for the timer. */
  outcome(entry: Entry): unknown {
    const { aborted = raise, expired = raise } = this.triggers;
    return this.deadline ? expired(fromCaller(entry, this.deadline)) : aborted(this.reason);
  }
}
