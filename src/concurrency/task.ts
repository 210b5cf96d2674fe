import type { Fix } from "../core/types.js";
import type { Callback } from "../core/values/callbacks.js";
import { interruptible, type Interruptions } from "./interrupt.js";
import { start } from "./steps.js";

/** What a task gets. */
export interface TaskContext {
  /** Aborts when the task's result is no longer wanted, and never once the task has finished. */
  readonly signal: AbortSignal;
}

/** A step that is running, or a task that starts one and can be aborted. */
export type StepOrTask<Step> = Step | ((context: TaskContext) => Step);

// The compiler explains a wrong collection by the member of the union that shares most keys with it.
// An index signature shares them all, so this type's words are the ones that the user reads.
// Without `length`, the compiler would rule it out for a tuple.
/** No value has this type. Beside a collection's, it gives its tasks their parameter's type. */
export interface TaskHints {
  readonly [key: string]:
    | ((context: TaskContext) => unknown)
    | { readonly "~trygen": object }
    | Fix<"Wrap a plain promise in fromPromise">
    | number;
  /** For the compiler only: there is no such property at run time. */
  readonly length: number | ((context: TaskContext) => unknown);
  /** For the compiler only: there is no such property at run time. */
  readonly "Give steps of this type, or tasks that return one. Wrap a plain promise in fromPromise": never;
}

/** A context before its signal has been read. */
type Details = Record<PropertyKey, unknown> & { signal: AbortSignal | undefined };

/**
 * Gives a task its context, and can abort it. An AbortController is costly, so it is made on first
 * read. `signal` must be an own key, since users spread a context, and V8 takes 5 to 15 times as
 * long to give an object an own getter as to make a proxy. So this is a proxy's handler.
 */
export class Control implements ProxyHandler<Details> {
  private controller: AbortController | undefined = undefined;
  private cancelled: [reason: unknown] | undefined = undefined;

  context(details: Details): unknown {
    return new Proxy(details, this);
  }

  cancel(reason?: unknown): void {
    this.cancelled ??= [reason];
    this.controller?.abort(reason);
  }

  get(details: Details, key: PropertyKey): unknown {
    if (key === "signal" && !this.controller) {
      this.controller = new AbortController();
      details.signal ??= this.controller.signal;
      if (this.cancelled) this.cancel(...this.cancelled);
    }
    return details[key];
  }

  getOwnPropertyDescriptor(details: Details, key: PropertyKey): PropertyDescriptor | undefined {
    this.get(details, key);
    return Object.getOwnPropertyDescriptor(details, key);
  }
}

/** Runs a task within its limits. An abort and a deadline both abort the task's own signal. */
export function runTask(
  task: Callback,
  limits: Interruptions | undefined,
  details: Details = { signal: undefined },
): Promise<unknown> {
  const control = new Control();
  const context = control.context(details);
  if (!limits) return start(task, context);
  // Bound, since a closure would be one more frame under the task.
  return interruptible(limits, task.bind(undefined, context), control.cancel.bind(control));
}
