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
import { transaction } from "./transaction.js";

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

const never = (): boolean => false;

type Operation =
  | "withTimeout"
  | "all"
  | "accumulate"
  | "partition"
  | "any"
  | "race"
  | "traverse"
  | "retry"
  | "bracket"
  | "transaction";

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

  /** Runs the members of a collection together. `rest` is the arguments after the collection. */
  function together(
    method: Entry,
    members: Iterable<unknown>,
    rest: unknown[],
    decides: Job["decides"],
    conclude: Job["conclude"],
  ): Promise<unknown> {
    // Passed by name, as in lists.map(Future.all), it gets other things in place of options.
    const given = rest.length > 1 || /number|function/.test(typeof rest[0]) ? undefined : rest[0];
    const options = readOptions(kind, method, given, "signal", "concurrency", "drain", "onAbort");
    const refuse = (got: unknown, fix: string): never => raise(misuse(kind, method, got, fix));
    if (method === made.race && options.concurrency)
      refuse(given, "Leave out concurrency: a race starts every task.");
    if (method === made.partition && options.aborted)
      refuse(given, "Leave out onAbort: partition gives no Either.");

    let items: unknown[];
    try {
      items = membersOf(members);
    } catch (thrown) {
      return start(raise, thrown);
    }
    if (method === made.race && items.length === 0) refuse(items, "Pass at least one step.");
    return runPool(kind, method, { items, decides, conclude }, options);
  }

  /** `all`, which the first failure decides, and `accumulate`, which none does. */
  function inShape(
    method: Entry,
    collection: unknown,
    rest: unknown[],
    decides: Job["decides"],
  ): AsyncResult {
    const [members, rebuild] = takeApart(kind, method, collection);
    const conclude: Job["conclude"] = (reasons, values, entry) =>
      reasons.length ? combine(reasons, entry) : kind.succeed(rebuild(values));
    return settle(method, together(method, members, rest, decides, conclude));
  }

  const made = {
    withTimeout(ms: unknown, task: unknown, given: unknown): AsyncResult {
      const method = made.withTimeout;
      checkOption(method, `${kind.name}.withTimeout`, "the timeout (ms)", ms, TIME);
      checkFunction(kind, method, task);
      const { signal, drain, aborted } = readOptions(
        kind,
        method,
        given,
        "signal",
        "drain",
        "onAbort",
      );
      const limits = { signal, drain, aborted, timeout: ms as number, expired: kind.fail };
      return settle(method, runTask(task, limits));
    },

    all: (collection: unknown, ...rest: unknown[]): AsyncResult =>
      inShape(made.all, collection, rest, isFailure),

    accumulate: (collection: unknown, ...rest: unknown[]): AsyncResult =>
      inShape(made.accumulate, collection, rest, never),

    partition(steps: unknown, ...rest: unknown[]): Promise<unknown> {
      const members = checkIterable(kind, made.partition, steps);
      const conclude: Job["conclude"] = (reasons, values) => kind.succeed([reasons, values]);
      return together(made.partition, members, rest, never, conclude).then(
        (result) => (result as Result)[CONTENT],
      );
    },

    any(steps: unknown, ...rest: unknown[]): AsyncResult {
      const members = checkIterable(kind, made.any, steps);
      const conclude: Job["conclude"] = (reasons, _, entry) => combine(reasons, entry);
      return settle(made.any, together(made.any, members, rest, isSuccess, conclude));
    },

    race(steps: unknown, ...rest: unknown[]): AsyncResult {
      const members = checkIterable(kind, made.race, steps);
      return settle(
        made.race,
        together(made.race, members, rest, () => true, raise),
      );
    },

    traverse(source: unknown, task: unknown, given: unknown): AsyncResult {
      const method = made.traverse;
      const items =
        isAsyncIterable(source) && !typeOf(source) ? source : checkIterable(kind, method, source);
      checkFunction(kind, method, task);
      const options = readOptions(kind, method, given, "signal", "concurrency", "drain", "onAbort");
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

    transaction(run: unknown, given: unknown): AsyncResult {
      const method = made.transaction;
      checkFunction(kind, method, run);
      const options = readOptions(kind, method, given, "signal", "onAbort", "onThrow");
      return settle(method, transaction(kind, method, run, options));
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
