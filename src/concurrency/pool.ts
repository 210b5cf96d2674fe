import { withCleanupAsync } from "../core/errors/cleanup.js";
import { checkResult } from "../core/errors/misuse.js";
import { CONTENT, isResult, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, noop } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { interruptible } from "./interrupt.js";
import type { AbortOptions } from "./options.js";
import { type Cancel, createContext, type TaskContext } from "./task.js";

/** What a task of `traverse` gets beside its item. */
export interface TraverseContext extends TaskContext {
  /** The item's place in the source, from 0. */
  readonly index: number;
}

/** The options of the async `traverse`. */
export interface TraverseOptions extends AbortOptions {
  /** The most tasks that run at once. There is no limit by default. */
  readonly concurrency?: number | undefined;
}

export type Source = Iterable<unknown> | AsyncIterable<unknown>;

export const isAsyncIterable = (items: unknown): items is AsyncIterable<unknown> =>
  Symbol.asyncIterator in fieldsOf(items);

/** Runs a task for each item, `concurrency` at a time, until all have succeeded or one has not. */
export function runPool(
  kind: Kind,
  items: Source,
  task: Callback,
  concurrency: number,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const values: unknown[] = [];
  const running = new Set<Cancel>();
  /** The iterator, for as long as it needs closing. */
  let source: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  let pulling = false;
  let ended = false;
  let taskFinished = noop;
  let resolve: (result: Result) => void, reject: (thrown: unknown) => void;

  function end<Outcome>(
    settle: (outcome: Outcome) => void,
    outcome: Outcome,
    reason?: unknown,
  ): void {
    if (ended) return;
    ended = true;
    settle(outcome);
    for (const cancel of running) cancel(reason);
  }

  async function run(item: unknown, index: number): Promise<void> {
    const [context, cancel] = createContext({ index });
    running.add(cancel);
    try {
      let step = task(item, context);
      // A sync failure is not awaited, so that it is known before the next task starts.
      if (!isResult(step)) step = await step;
      running.delete(cancel);
      const result = checkResult(kind, "traverse", step);
      if (result[OK]) values[index] = result[CONTENT];
      else end(resolve, result);
    } catch (thrown) {
      running.delete(cancel);
      end(reject, thrown);
    }
    taskFinished();
  }

  async function feed(): Promise<void> {
    const isAsync = isAsyncIterable(items);
    source = isAsync ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
    while (!ended) {
      if (source && running.size < concurrency) {
        pulling = true;
        const pulled = source.next();
        const next = isAsync ? await pulled : (pulled as IteratorResult<unknown>);
        pulling = false;
        if (next.done) source = undefined;
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- set during the await
        else if (!ended) void run(next.value, values.push(undefined) - 1);
      } else if (running.size > 0) await new Promise<void>((wake) => (taskFinished = wake));
      else end(resolve, kind.succeed(values));
    }
  }

  const work = (): Promise<Result> =>
    new Promise((...settlers) => {
      [resolve, reject] = settlers;
      feed().catch((thrown: unknown) => {
        source = undefined;
        end(reject, thrown);
      });
    });

  /** An async generator closes only after a pending `next`, which may never come: that is not awaited. */
  function close(): unknown {
    const closing = source?.return?.();
    return pulling ? void Promise.resolve(closing).catch(noop) : closing;
  }

  return interruptible(
    signal,
    () => withCleanupAsync(kind, work, close),
    (reason) => {
      end(reject, reason, reason);
    },
  );
}
