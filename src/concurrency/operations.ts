import {
  any,
  checkIterable,
  type Combine,
  partition,
  scan,
  takeApart,
} from "../core/constructors/collections.js";
import { guardAsync, guardStep } from "../core/errors/capture.js";
import { withCleanupAsync } from "../core/errors/cleanup.js";
import { checkFunction, misuse } from "../core/errors/misuse.js";
import type { AsyncResult, Defer } from "../core/methods/async-result.js";
import { CONTENT, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import { noop, raise } from "../core/values/callbacks.js";
import { type AbortOptions, checkCount, checkLimits, checkTime } from "./options.js";
import { isAsyncIterable, runPool, type TraverseOptions } from "./pool.js";
import { retrying, type RetryOptions } from "./retry.js";
import { runTask } from "./task.js";

/** A promise for each step. None is reported as unhandled if the caller stops before it. */
export const startAll = (kind: Kind, method: string, steps: Iterable<unknown>): Promise<Result>[] =>
  Array.from(steps, (step) => {
    const pending = guardStep(kind, method, step);
    pending.catch(noop);
    return pending;
  });

/** All the results in order, or only the first in time whose `OK` is `stopAt`. */
const waitFor = (pending: Promise<Result>[], stopAt?: boolean): Promise<Result[]> =>
  new Promise((resolve, reject) => {
    const watched = pending.map(async (step) => {
      const result = await step;
      if (result[OK] === stopAt) resolve([result]);
      return result;
    });
    Promise.all(watched).then(resolve, reject);
  });

type Operation =
  "withTimeout" | "all" | "partition" | "any" | "race" | "traverse" | "retry" | "bracket";

/**
 * Makes the operations that Future and AsyncEither share. Arguments are checked at the call, and
 * all else under `guardAsync`: so an abort fails a Future, and rejects an AsyncEither.
 */
export function concurrent(
  kind: Kind,
  defer: Defer,
  combine: Combine,
): Record<Operation, (...args: never[]) => unknown> {
  const start = (method: string, work: () => unknown): AsyncResult =>
    defer(guardAsync(kind, method, work));

  return {
    withTimeout(ms: unknown, task: unknown, options?: AbortOptions): AsyncResult {
      const where = `${kind.name}.withTimeout`;
      checkTime(where, "the timeout (ms)", ms);
      checkFunction(kind, "withTimeout", task);
      const { signal } = checkLimits(where, options);
      return start("withTimeout", () => runTask(task, { signal, timeout: ms }, kind.fail));
    },

    all(collection: unknown): AsyncResult {
      const [steps, rebuild] = takeApart(kind, collection);
      return start("all", async () => {
        const results = await waitFor(startAll(kind, "all", steps), false);
        const { stop, values } = scan(kind, "all", results, false);
        return stop ?? kind.succeed(rebuild(values));
      });
    },

    partition(given: unknown): Promise<unknown> {
      const steps = checkIterable(kind, "partition", given);
      return (async () => partition(kind)(await waitFor(startAll(kind, "partition", steps))))();
    },

    any(given: unknown): AsyncResult {
      const steps = checkIterable(kind, "any", given);
      return start("any", async () =>
        any(kind, combine)(await waitFor(startAll(kind, "any", steps), true)),
      );
    },

    race(given: unknown): AsyncResult {
      const steps = checkIterable(kind, "race", given);
      let pending: Promise<Result>[];
      try {
        pending = startAll(kind, "race", steps);
      } catch (thrown) {
        return start("race", () => raise(thrown));
      }
      if (pending.length === 0) throw misuse(kind, "race", given, "Pass at least one step.");
      return defer(Promise.race(pending));
    },

    traverse(items: unknown, task: unknown, options?: TraverseOptions): AsyncResult {
      const where = `${kind.name}.traverse`;
      const source =
        isAsyncIterable(items) && !typeOf(items) ? items : checkIterable(kind, "traverse", items);
      checkFunction(kind, "traverse", task);
      const { signal } = checkLimits(where, options);
      const { concurrency = Infinity } = { ...options };
      checkCount(where, "concurrency", concurrency);
      return start("traverse", () => runPool(kind, source, task, concurrency, signal));
    },

    retry(task: unknown, options?: RetryOptions<unknown>): AsyncResult {
      checkFunction(kind, "retry", task);
      return start("retry", retrying(kind, task, options));
    },

    bracket(acquire: unknown, use: unknown, release: unknown): AsyncResult {
      checkFunction(kind, "bracket", acquire);
      checkFunction(kind, "bracket", use);
      checkFunction(kind, "bracket", release);
      return start("bracket", async () => {
        const acquired = await guardAsync(kind, "bracket", acquire);
        if (!acquired[OK]) return acquired;
        return withCleanupAsync(
          kind,
          () => guardAsync(kind, "bracket", () => use(acquired[CONTENT])),
          () => release(acquired[CONTENT]),
        );
      });
    },
  };
}
