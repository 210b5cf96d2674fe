// The functions of the async types that run many steps and tasks together, each through the pool.
import { checkIterable, type Combine, takeApart } from "../core/constructors/collections.js";
import { checkFunction, misuse } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, type Entry, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import { type Callback, identity, named, noop, raise } from "../core/values/callbacks.js";
import { type Options, readOptions } from "./options.js";
import { runPool } from "./pool/pool.js";
import { isAsyncIterable, type Items } from "./pool/source.js";
import type { Verdicts } from "./pool/tally.js";
import { promiseOf, settle, start } from "./steps.js";

/** The members of a collection. If reading it throws, the steps before that are no longer wanted. */
export function membersOf(steps: Iterable<unknown>, members: unknown[] = []): unknown[] {
  try {
    for (const step of steps) members.push(step);
  } catch (thrown) {
    for (const step of members) promiseOf(step).catch(noop);
    throw thrown;
  }
  return members;
}

/** A Future is async iterable too, but only for `yield*`. */
const isAsyncSource = (items: unknown): items is AsyncIterable<unknown> =>
  isAsyncIterable(items) && !typeOf(items);

/** A collection that is both kinds of iterable is read at once. */
const isStream = (items: unknown): items is AsyncIterable<unknown> =>
  isAsyncSource(items) && !(Symbol.iterator in items);

const isSuccess = (result: Result): boolean => result[OK];
const isFailure = (result: Result): boolean => !result[OK];
const always = (): boolean => true;
const never = (): boolean => false;

const poolOptions = (kind: Kind, method: Entry, given: unknown): Options =>
  readOptions(kind, method, given, "signal", "concurrency", "drain", "join", "onAbort");

/** The options among the arguments after a collection. Passed by name, as in lists.map(Future.all), there are none. */
function optionsIn(kind: Kind, method: Entry, rest: unknown[]): Options {
  const [given] = rest;
  const isPassedByName =
    rest.length > 1 || typeof given === "number" || typeof given === "function";
  return poolOptions(kind, method, isPassedByName ? undefined : given);
}

/** Runs the members of a collection together, or those of a stream as they come. `check` may refuse a collection. */
function together(
  kind: Kind,
  method: Entry,
  members: Items,
  options: Options,
  verdicts: Verdicts,
  check?: (items: unknown[]) => void,
): Promise<unknown> {
  if (isStream(members)) return runPool(kind, method, options, verdicts, members, identity);
  const items: unknown[] = [];
  try {
    membersOf(members, items);
  } catch (thrown) {
    if (!options.join) return start(raise, thrown);
    return Promise.allSettled(items).then(() => raise(thrown));
  }
  check?.(items);
  return runPool(kind, method, options, verdicts, items);
}

/** Makes `all`, which the first failure decides, or `accumulate`, which none does. */
const inShape = (
  kind: AsyncKind,
  name: string,
  decides: Verdicts["decides"],
  combine: Combine,
): Callback =>
  named(name, function method(collection: unknown, ...rest: unknown[]): AsyncResult {
    const [members, rebuild] = isStream(collection)
      ? [collection, identity]
      : takeApart(kind, method, collection);
    const conclude: Verdicts["conclude"] = (reasons, values, entry) =>
      reasons.length ? combine(reasons, entry) : kind.succeed(rebuild(values));
    const options = optionsIn(kind, method, rest);
    const work = together(kind, method, members, options, { decides, conclude });
    return settle(kind, method, work);
  });

export const makeAll = (kind: AsyncKind): Callback => inShape(kind, "all", isFailure, raise);

export const makeAccumulate = (kind: AsyncKind, combine: Combine): Callback =>
  inShape(kind, "accumulate", never, combine);

export const makePartition = (kind: AsyncKind): Callback =>
  named("partition", function partition(steps: unknown, ...rest: unknown[]): Promise<unknown> {
    const members = isStream(steps) ? steps : checkIterable(kind, partition, steps);
    const options = optionsIn(kind, partition, rest);
    if (options.aborted)
      throw misuse(kind, partition, rest[0], "Leave out onAbort: partition gives no Either.");
    const verdicts: Verdicts = {
      decides: never,
      conclude: (reasons, values) => kind.succeed([reasons, values]),
      alwaysSucceeds: true,
    };
    const work = together(kind, partition, members, options, verdicts);
    return work.then((result) => (result as Result)[CONTENT]);
  });

export const makeAny = (kind: AsyncKind, combine: Combine): Callback =>
  named("any", function any(steps: unknown, ...rest: unknown[]): AsyncResult {
    const members = checkIterable(kind, any, steps);
    const verdicts: Verdicts = {
      decides: isSuccess,
      conclude: (reasons, _, entry) => combine(reasons, entry),
    };
    return settle(kind, any, together(kind, any, members, optionsIn(kind, any, rest), verdicts));
  });

export const makeRace = (kind: AsyncKind): Callback =>
  named("race", function race(steps: unknown, ...rest: unknown[]): AsyncResult {
    const members = checkIterable(kind, race, steps);
    const options = optionsIn(kind, race, rest);
    if (options.concurrency)
      throw misuse(kind, race, rest[0], "Leave out concurrency: a race starts every task.");
    const check = (items: unknown[]): void => {
      if (items.length === 0) throw misuse(kind, race, items, "Pass at least one step.");
    };
    const verdicts = { decides: always, conclude: raise };
    return settle(kind, race, together(kind, race, members, options, verdicts, check));
  });

export const makeTraverse = (kind: AsyncKind): Callback =>
  named("traverse", function traverse(source: unknown, task: unknown, given: unknown): AsyncResult {
    const items = isAsyncSource(source) ? source : checkIterable(kind, traverse, source);
    checkFunction(kind, traverse, task);
    const conclude: Verdicts["conclude"] = (_, values) => kind.succeed(values);
    const options = poolOptions(kind, traverse, given);
    const verdicts = { decides: isFailure, conclude };
    return settle(kind, traverse, runPool(kind, traverse, options, verdicts, items, task));
  });
