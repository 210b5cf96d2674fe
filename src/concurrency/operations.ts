import { checkIterable, type Combine, takeApart } from "../core/constructors/collections.js";
import { cleanUpAfter } from "../core/errors/cleanup.js";
import { checkFunction, misuse } from "../core/errors/misuse.js";
import type { AsyncResult, Defer } from "../core/methods/async-result.js";
import { CONTENT, type Entry, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import { type Callback, noop, raise } from "../core/values/callbacks.js";
import { checkOption, readOptions, TIME } from "./options.js";
import { isAsyncIterable, type Job, runPool } from "./pool.js";
import { retry } from "./retry.js";
import { guardStep, promiseOf, start } from "./steps.js";
import { runTask } from "./task.js";

/** The members of a collection. If reading it throws, the steps before that are no longer wanted. */
export function membersOf(steps: Iterable<unknown>): unknown[] {
  const members: unknown[] = [];
  try {
    for (const step of steps) members.push(step);
  } catch (thrown) {
    for (const step of members) promiseOf(step).catch(noop);
    throw thrown;
  }
  return members;
}

const isSuccess = (result: Result): boolean => result[OK];
const isFailure = (result: Result): boolean => !result[OK];

type Operation =
  "withTimeout" | "all" | "partition" | "any" | "race" | "traverse" | "retry" | "bracket";

/**
 * Makes the operations that Future and AsyncEither share. Arguments are checked at the call, and
 * all else under `guardStep`: so an abort fails a Future, and rejects an AsyncEither.
 */
export function concurrent(
  kind: Kind,
  defer: Defer,
  combine: Combine,
): Record<Operation, Callback> {
  const settle = (method: Entry, work: Promise<unknown>): AsyncResult =>
    defer(guardStep(kind, method, work));

  /** Runs the members of a collection together. */
  function together(
    method: Entry,
    members: Iterable<unknown>,
    job: Omit<Job, "items">,
  ): Promise<unknown> {
    let items: unknown[];
    try {
      items = membersOf(members);
    } catch (thrown) {
      return start(raise, thrown);
    }
    if (method === made.race && items.length === 0)
      throw misuse(kind, method, members, "Pass at least one step.");
    return runPool(kind, method, { ...job, items }, {});
  }

  const made = {
    withTimeout(ms: unknown, task: unknown, given: unknown): AsyncResult {
      const method = made.withTimeout;
      checkOption(method, `${kind.name}.withTimeout`, "the timeout (ms)", ms, TIME);
      checkFunction(kind, method, task);
      const options = readOptions(kind, method, given, "signal");
      return settle(
        method,
        runTask(task, { ...options, timeout: ms as number, expired: kind.fail }),
      );
    },

    all(collection: unknown): AsyncResult {
      const [members, rebuild] = takeApart(kind, made.all, collection);
      const conclude: Job["conclude"] = (_, values) => kind.succeed(rebuild(values));
      return settle(made.all, together(made.all, members, { decides: isFailure, conclude }));
    },

    partition(steps: unknown): Promise<unknown> {
      const conclude: Job["conclude"] = (reasons, values) => kind.succeed([reasons, values]);
      const members = checkIterable(kind, made.partition, steps);
      return together(made.partition, members, { decides: () => false, conclude }).then(
        (result) => (result as Result)[CONTENT],
      );
    },

    any(steps: unknown): AsyncResult {
      const conclude: Job["conclude"] = (reasons, _, entry) => combine(reasons, entry);
      const members = checkIterable(kind, made.any, steps);
      return settle(made.any, together(made.any, members, { decides: isSuccess, conclude }));
    },

    race(steps: unknown): AsyncResult {
      const members = checkIterable(kind, made.race, steps);
      return settle(
        made.race,
        together(made.race, members, { decides: () => true, conclude: raise }),
      );
    },

    traverse(source: unknown, task: unknown, given: unknown): AsyncResult {
      const method = made.traverse;
      const items =
        isAsyncIterable(source) && !typeOf(source) ? source : checkIterable(kind, method, source);
      checkFunction(kind, method, task);
      const options = readOptions(kind, method, given, "signal", "concurrency");
      const conclude: Job["conclude"] = (_, values) => kind.succeed(values);
      return settle(
        method,
        runPool(kind, method, { items, task, decides: isFailure, conclude }, options),
      );
    },

    retry(task: unknown, options: unknown): AsyncResult {
      checkFunction(kind, made.retry, task);
      return settle(made.retry, retry(kind, made.retry, task, options));
    },

    bracket(acquire: unknown, use: unknown, release: unknown): AsyncResult {
      const method = made.bracket;
      checkFunction(kind, method, acquire);
      checkFunction(kind, method, use);
      checkFunction(kind, method, release);
      const run = async (): Promise<Result> => {
        const acquired = await guardStep(kind, method, start(acquire));
        if (!acquired[OK]) return acquired;
        const used = guardStep(kind, method, start(use, acquired[CONTENT]));
        return await cleanUpAfter(kind, used, () => release(acquired[CONTENT]));
      };
      return defer(run());
    },
  };
  return made;
}
