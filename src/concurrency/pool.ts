import { cleanUpAfter } from "../core/errors/cleanup.js";
import { isFatal } from "../core/errors/fatal.js";
import { checkResult } from "../core/errors/misuse.js";
import { CONTENT, type Entry, isResult, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, noop, raise } from "../core/values/callbacks.js";
import { isThenable } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { interruptible } from "./interrupt.js";
import type { DrainOptions, Options } from "./options.js";
import { GOES_ON, promiseOf } from "./steps.js";
import { Control, type TaskContext } from "./task.js";

/** What a task of `traverse` gets beside its item. */
export interface TraverseContext extends TaskContext {
  /** The item's place in the source, from 0. */
  readonly index: number;
}

/** The options of the async `traverse`, `all`, `accumulate`, `any` and `partition`. */
export interface TraverseOptions<NoSignal = never> extends DrainOptions<NoSignal> {
  /** The most tasks that run at once. There is no limit by default. */
  readonly concurrency?: number | undefined;
}

export type Source = Iterable<unknown> | AsyncIterable<unknown>;

export const isAsyncIterable = (items: unknown): items is AsyncIterable<unknown> =>
  Symbol.asyncIterator in fieldsOf(items);

/** What a pool runs, and what it makes of the results. */
export interface Job {
  readonly items: Source;
  /** Runs for each item. Without it, the items are an array of tasks and of steps that are running. */
  readonly task?: Callback;
  /** Whether a result is the outcome of the whole job. */
  readonly decides: (result: Result) => boolean;
  /** The outcome when none has decided it, from all the reasons and all the values, in input order. */
  readonly conclude: (reasons: unknown[], values: unknown[], entry: Entry) => Result;
}

/** Runs a job's tasks, `concurrency` at a time. Once the outcome is known, it aborts those that run and starts no more. */
export function runPool(
  kind: Kind,
  method: Entry,
  { items, task, decides, conclude }: Job,
  options: Options,
): Promise<unknown> {
  let { concurrency = Infinity } = options;
  const isAsync = isAsyncIterable(items);
  // Each at its item's index, which leaves a hole in the other.
  const reasons: unknown[] = [];
  const values: unknown[] = [];
  // A slot for each task that runs. A Set that changes this often keeps its old entries from the collector.
  const slots: (Control | undefined)[] = [];
  const free: number[] = [];
  /** The iterator, for as long as it needs closing. */
  let source: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  let pulling = false;
  let pulled = 0;
  let pending = 0;
  let outcome: Outcome | undefined;
  let resolve: (outcome: Outcome) => void;
  const ended = new Promise<Outcome>((given) => (resolve = given));

  function end(first: Outcome, reason?: unknown): void {
    if (outcome) return;
    outcome = first;
    for (const control of slots) control?.cancel(reason);
  }

  function release(slot: number): void {
    slots[slot] = undefined;
    free.push(slot);
  }

  const running = (): number => slots.length - free.length;

  function endByThrow(thrown: unknown, reason?: unknown): void {
    end(() => raise(thrown), reason);
  }

  function take(index: number, value: unknown, entry: Entry): void {
    if (outcome) return;
    try {
      const result = checkResult(kind, method, value, entry);
      if (decides(result)) end(() => result);
      else (result[OK] ? values : reasons)[index] = result[CONTENT];
    } catch (usageError) {
      endByThrow(usageError);
    }
  }

  function takeThrow(index: number, thrown: unknown, entry: Entry): void {
    if (outcome) return;
    if (kind.captures && !isFatal(thrown)) take(index, kind.fail(thrown, entry), entry);
    else endByThrow(thrown);
  }

  function watch(index: number, step: unknown, slot?: number): void {
    const handle = (how: typeof take) =>
      function onEnd(value: unknown): PromiseLike<never> {
        pending--;
        if (slot !== undefined) release(slot);
        how(index, value, onEnd);
        return advance();
      };
    pending++;
    void promiseOf(step).then(handle(take), handle(takeThrow)).then(resolve);
  }

  function begin(index: number, item: unknown): void {
    const slot = free.pop() ?? slots.length;
    const context = (slots[slot] = new Control()).context({ index, signal: undefined });
    try {
      const step = task ? task(item, context) : (item as Callback)(context);
      // A sync failure is not awaited, so that it is known before the next task starts.
      if (isResult(step)) {
        release(slot);
        take(index, step, begin);
      } else watch(index, step, slot);
    } catch (thrown) {
      release(slot);
      takeThrow(index, thrown, begin);
    }
  }

  function sourceThrew(thrown: unknown): PromiseLike<never> {
    source = undefined;
    endByThrow(thrown);
    return advance();
  }

  /** Fills the free slots, and settles if nothing is left to wait for. An async source brings `next`. */
  function advance(next?: IteratorResult<unknown>): PromiseLike<never> {
    if (next) pulling = false;
    try {
      while (!outcome && source && !pulling && running() < concurrency) {
        if (!next && isAsync) {
          pulling = true;
          void promiseOf(source.next())
            .then(advance as Callback<never>, sourceThrew)
            .then(resolve);
          break;
        }
        const { done, value } = (next ?? source.next()) as { done: boolean; value: unknown };
        next = undefined;
        if (done) source = undefined;
        else if (task ?? isTask(value)) begin(pulled++, value);
        else pulled++;
      }
    } catch (thrown) {
      return sourceThrew(thrown);
    }
    if (!source && pending === 0)
      outcome ??= (entry) =>
        conclude(withoutHoles(reasons), reasons.length ? withoutHoles(values) : values, entry);
    if (outcome && !(options.drain && running() > 0)) resolve(outcome);
    return GOES_ON;
  }

  /** An async generator closes only after a pending `next`, which may never come: that is not awaited. */
  function close(): unknown {
    const closing = source?.return?.();
    return pulling ? void Promise.resolve(closing).catch(noop) : closing;
  }

  function work(): Promise<Result> {
    source = isAsync ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
    void advance();
    const settled = ended.then(function settle(first) {
      return first(settle);
    });
    return task ? cleanUpAfter(kind, settled, close) : settled;
  }

  // Steps are running already, so they take no slot, and are watched even if nothing starts. One
  // that has decided the outcome leaves no task wanted.
  if (!task) {
    (items as unknown[]).forEach((item, index) => {
      if (!isTask(item)) watch(index, item);
      if (isResult(item) && decides(item)) concurrency = 0;
    });
  }
  return interruptible(options, work, (reason) => {
    const wasDecided = Boolean(outcome);
    endByThrow(reason, reason);
    void advance();
    return wasDecided;
  });
}

/** Gives the pool's result, or throws. It runs where the callers are on the stack. */
type Outcome = (entry: Entry) => Result;

const isTask = (member: unknown): boolean => typeof member === "function" && !isThenable(member);

const withoutHoles = (sparse: unknown[]): unknown[] => Object.values(sparse);
