// Waits for an abort or a deadline, and leaves no listener and no timer behind.
import { fieldsOf } from "../core/values/fields.js";
import { Cancellation, type Triggers } from "./cancellation.js";
import { reasonOf } from "./signals.js";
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
    // In a Temporal workflow, even `clearTimeout(undefined)` is a command to the server.
    if (timer !== undefined) clearTimeout(timer);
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

/** For each reason with which a call has been cancelled, the number of the last such cancellation. */
const lastUseOf = new WeakMap<object, number>();
let cancellations = 0;

/** Calls back once, at the abort or the deadline, whichever comes first. */
export class Watch {
  /** What has come, if anything has. */
  cancellation: Cancellation | undefined = undefined;
  private readonly cancellationsBefore = cancellations;
  private readonly unsubscribe: Stop | undefined = undefined;
  private readonly stopTimer: Stop | undefined = undefined;

  constructor(
    private readonly triggers: Triggers,
    private readonly callback: (come: Cancellation) => void,
  ) {
    const { signal, timeout = Infinity } = triggers;
    const abort = (): void => {
      this.fire("abort", reasonOf(signal as AbortSignal));
    };
    if (signal?.aborted) {
      abort();
      return;
    }
    if (signal) this.unsubscribe = onAbort(signal, abort);
    this.stopTimer = startTimer(timeout, () => {
      this.fire("deadline", new TimeoutError(timeout));
    });
  }

  stop(): void {
    this.unsubscribe?.();
    this.stopTimer?.();
  }

  /** Whether a value is the reason of a cancellation since this watch began: its own, or that of a call around it. */
  isReason(value: unknown): boolean {
    const { signal } = this.triggers;
    if (signal?.aborted && value === reasonOf(signal)) return true;
    return (lastUseOf.get(value as object) ?? 0) > this.cancellationsBefore;
  }

  private fire(trigger: Cancellation["trigger"], reason: unknown): void {
    this.stop();
    if (fieldsOf(reason) === reason) lastUseOf.set(reason, ++cancellations);
    this.cancellation = new Cancellation(trigger, reason, this.triggers);
    this.callback(this.cancellation);
  }
}
