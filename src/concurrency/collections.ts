// The functions of the async types that run many steps and tasks together, each through the pool.
import { checkIterable, type Combine, takeApart } from "../core/constructors/collections.js";
import { checkFunction, misuse } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, type Callee, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import { isAsyncIterable } from "../core/values/async-iteration.js";
import { type Callback, identity, named, noop, raise } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { Feed } from "./pool/feed.js";
import { runPool } from "./pool/pool.js";
import type { Items } from "./pool/source.js";
import type { Goal } from "./pool/tally.js";
import { type Options, readOptions } from "./read-options.js";
import { promiseOf, deferStep, start } from "./steps.js";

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
  isAsyncSource(items) && !fieldsOf(items)[Symbol.iterator];

const isSuccess = (result: Result): boolean => result[OK];
const isFailure = (result: Result): boolean => !result[OK];
const always = (): boolean => true;
const never = (): boolean => false;

const poolOptions = (kind: Kind, method: Callee, given: unknown): Options =>
  readOptions(kind, method, given, "signal", "concurrency", "drain", "join", "onAbort");

/** The options after a collection. In `lists.map(Future.all)`, an index and an array come there, and are no options. */
function optionsIn(kind: Kind, method: Callee, rest: unknown[]): Options {
  const [given] = rest;
  const isPassedByName =
    rest.length > 1 || typeof given === "number" || typeof given === "function";
  return poolOptions(kind, method, isPassedByName ? undefined : given);
}

/** Runs the members of a collection together, or those of a stream as they come. `check` may refuse a collection. */
function runTogether(
  kind: Kind,
  method: Callee,
  members: Items,
  options: Options,
  goal: Goal,
  check?: (items: unknown[]) => void,
): Promise<unknown> {
  if (isStream(members))
    return runPool(kind, method, options, goal, new Feed(kind, method, members, identity));
  const items: unknown[] = [];
  try {
    membersOf(members, items);
  } catch (thrown) {
    if (!options.join) return start(raise, thrown);
    return Promise.allSettled(items).then(() => raise(thrown));
  }
  check?.(items);
  return runPool(kind, method, options, goal, items);
}

/** Makes `all` or `accumulate`, which give the values in the shape of their collection. */
const makeShaped = (
  kind: AsyncKind,
  name: string,
  isDecidedBy: Goal["isDecidedBy"],
  failWithAll: Combine,
): Callback =>
  named(name, function method(collection: unknown, ...rest: unknown[]): AsyncResult {
    const [members, rebuild] = isStream(collection)
      ? [collection, identity]
      : takeApart(kind, method, collection);
    const combine: Goal["combine"] = (reasons, values, callee) =>
      reasons.length ? failWithAll(reasons, callee) : kind.succeed(rebuild(values));
    const options = optionsIn(kind, method, rest);
    const work = runTogether(kind, method, members, options, { isDecidedBy, combine });
    return deferStep(kind, method, work);
  });

export const makeAll = (kind: AsyncKind): Callback => makeShaped(kind, "all", isFailure, raise);

export const makeAccumulate = (kind: AsyncKind, combine: Combine): Callback =>
  makeShaped(kind, "accumulate", never, combine);

export const makePartition = (kind: AsyncKind): Callback =>
  named("partition", function partition(steps: unknown, ...rest: unknown[]): Promise<unknown> {
    const members = isStream(steps) ? steps : checkIterable(kind, partition, steps);
    const options = optionsIn(kind, partition, rest);
    if (options.onAbort && !kind.captures)
      throw misuse(kind, partition, rest[0], "Leave out onAbort: partition gives no Either.");
    const goal: Goal = {
      isDecidedBy: never,
      combine: (reasons, values) => kind.succeed([reasons, values]),
      alwaysSucceeds: true,
    };
    const work = runTogether(kind, partition, members, options, goal);
    return work.then((result) => (result as Result)[CONTENT]);
  });

export const makeAny = (kind: AsyncKind, combine: Combine): Callback =>
  named("any", function any(steps: unknown, ...rest: unknown[]): AsyncResult {
    const members = checkIterable(kind, any, steps);
    const goal: Goal = {
      isDecidedBy: isSuccess,
      combine: (reasons, _, callee) => combine(reasons, callee),
    };
    return deferStep(kind, any, runTogether(kind, any, members, optionsIn(kind, any, rest), goal));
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
    const goal = { isDecidedBy: always, combine: raise };
    return deferStep(kind, race, runTogether(kind, race, members, options, goal, check));
  });

function feedOf(kind: Kind, method: Callee, source: unknown, task: unknown): Feed {
  if (typeof source !== "function" && !isAsyncSource(source)) checkIterable(kind, method, source);
  checkFunction(kind, method, task);
  return new Feed(kind, method, source, task);
}

export const makeTraverse = (kind: AsyncKind): Callback =>
  named("traverse", function traverse(source: unknown, task: unknown, given: unknown): AsyncResult {
    const feed = feedOf(kind, traverse, source, task);
    const combine: Goal["combine"] = (_, values) => kind.succeed(values);
    const options = poolOptions(kind, traverse, given);
    const goal = { isDecidedBy: isFailure, combine };
    return deferStep(kind, traverse, runPool(kind, traverse, options, goal, feed));
  });

export const makeForEach = (kind: AsyncKind): Callback =>
  named("forEach", function forEach(source: unknown, task: unknown, given: unknown): AsyncResult {
    const feed = feedOf(kind, forEach, source, task);
    const {
      signal,
      concurrency = 1,
      onAbort,
    } = readOptions(kind, forEach, given, "signal", "concurrency", "onAbort");
    const options = { signal, concurrency, onAbort, join: true };
    const goal: Goal = {
      isDecidedBy: isFailure,
      combine: () => kind.succeed(undefined),
      dropsValues: true,
      claimsItems: true,
    };
    return deferStep(kind, forEach, runPool(kind, forEach, options, goal, feed));
  });
