import type { Fix, ManyAsync } from "../core/types.js";
import type { Callback } from "../core/values/callbacks.js";
import { interruptible, type Interruptions } from "./interrupt.js";
import { abortWith } from "./signals.js";
import { start } from "./steps.js";

/** What a task gets. */
export interface TaskContext {
  /** Aborts when the task's result is no longer wanted, and never once the task has finished. */
  readonly signal: AbortSignal;
}

/** What a task of `traverse` gets beside its item. */
export interface TraverseContext extends TaskContext {
  /** The item's place in the source, from 0. */
  readonly index: number;
}

/** What `forEach` and `traverse` take items from. A function's signal aborts when the call stops early. */
export type ItemSource<Item> = ManyAsync<Item> | ((context: TaskContext) => ManyAsync<Item>);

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

/** Stands in a context until its signal is read. The console looks past a proxy, and so shows this. */
export const UNREAD_SIGNAL = Symbol("an AbortSignal, which is made when it is first read");

/** The fields of a task's context. */
type ContextFields = Record<PropertyKey, unknown> & { signal: AbortSignal | typeof UNREAD_SIGNAL };

/**
 * Gives a task its context, and can abort it. An AbortController is costly, so it is made on first
 * read. `signal` must be an own key, since users spread a context, and V8 takes 5 to 15 times as
 * long to give an object an own getter as to make a proxy. So this is a proxy's handler.
 */
export class TaskControl implements ProxyHandler<ContextFields> {
  private controller: AbortController | undefined = undefined;
  private aborted: [reason: unknown] | undefined = undefined;

  context(fields: ContextFields = { signal: UNREAD_SIGNAL }): unknown {
    return new Proxy(fields, this);
  }

  abort(reason?: unknown): void {
    this.aborted ??= [reason];
    if (this.controller) abortWith(this.controller, reason);
  }

  get(fields: ContextFields, key: PropertyKey): unknown {
    if (key === "signal" && fields.signal === UNREAD_SIGNAL) {
      this.controller = new AbortController();
      fields.signal = this.controller.signal;
      if (this.aborted) this.abort(...this.aborted);
    }
    return fields[key];
  }

  getOwnPropertyDescriptor(
    fields: ContextFields,
    key: PropertyKey,
  ): PropertyDescriptor | undefined {
    this.get(fields, key);
    return Object.getOwnPropertyDescriptor(fields, key);
  }
}

/** Runs a task within its limits. An abort and a deadline both abort the task's own signal. */
export function runTask(
  task: Callback,
  limits: Interruptions | undefined,
  fields?: ContextFields,
): Promise<unknown> {
  const control = new TaskControl();
  const context = control.context(fields);
  if (!limits) return start(task, context);
  // Bound, since a closure would be one more frame under the task.
  return interruptible(limits, task.bind(undefined, context), ({ reason }) => {
    control.abort(reason);
  });
}
