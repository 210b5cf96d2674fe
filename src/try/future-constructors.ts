import { concurrent, startAll } from "../concurrency/operations.js";
import { checkLimits, type Limits } from "../concurrency/options.js";
import { runTask } from "../concurrency/task.js";
import { checkIterable } from "../core/constructors/collections.js";
import { checkSource, convert } from "../core/constructors/conversions.js";
import { guardAsync, guardStep } from "../core/errors/capture.js";
import { checkFunction, checkPromise } from "../core/errors/misuse.js";
import type { AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, is, OK, type Result } from "../core/protocol.js";
import { type Callback, mirror, noop } from "../core/values/callbacks.js";
import { none, noValue, some } from "../option/cases.js";
import { aggregate, failure, success } from "./cases.js";
import { FUTURE, future } from "./future.js";

const start = (method: string, work: () => unknown): AsyncResult =>
  future(guardAsync(FUTURE, method, work));

/** Starts work that gives a plain value. */
const attempt = (method: string, work: () => unknown): AsyncResult =>
  start(method, async () => success(await work()));

/** Starts work that goes through the steps one by one, in the order given. */
function inOrder(
  method: string,
  steps: unknown,
  work: (pending: Promise<Result>[]) => Promise<Result>,
): AsyncResult {
  const iterable = checkIterable(FUTURE, method, steps);
  return start(method, () => work(startAll(FUTURE, method, iterable)));
}

async function fold(pending: Promise<Result>[], zero: Result, f: Callback): Promise<Result> {
  let total = zero;
  for (const step of pending) {
    if (!total[OK]) break;
    const result = await step;
    total = result[OK] ? success(await f(total[CONTENT], result[CONTENT])) : result;
  }
  return total;
}

export const futureConstructors = {
  ...concurrent(FUTURE, future, (errors) => failure(aggregate(errors))),
  is: is(FUTURE),

  success: (value?: unknown): AsyncResult => future(Promise.resolve(success(value))),

  failure: (error: unknown): AsyncResult => start("failure", () => failure(error)),

  never: (): AsyncResult => future(new Promise(noop)),

  fromTry: (step: unknown): AsyncResult => future(guardStep(FUTURE, "fromTry", step)),

  fromEither: (step: unknown): AsyncResult =>
    start("fromEither", async () => convert(FUTURE, checkSource(FUTURE, "Either", await step))),

  fromPromise(promise: unknown): AsyncResult {
    checkPromise(FUTURE, promise);
    return attempt("fromPromise", () => promise);
  },

  of(task: unknown, options?: Limits): AsyncResult {
    checkFunction(FUTURE, "of", task);
    const limits = checkLimits("Future.of", options);
    return attempt("of", () => runTask(task, limits));
  },

  lift(f: unknown): Callback {
    checkFunction(FUTURE, "lift", f);
    return mirror(f, function (this: unknown, ...args) {
      return attempt("lift", () => f.apply(this, args));
    });
  },

  find(steps: unknown, predicate: unknown): AsyncResult {
    checkFunction(FUTURE, "find", predicate);
    return inOrder("find", steps, async (pending) => {
      for (const step of pending) {
        const { [OK]: ok, [CONTENT]: value } = await step;
        if (ok && (await predicate(value))) return success(some(value));
      }
      return success(none());
    });
  },

  foldLeft(steps: unknown, zero: unknown, f: unknown): AsyncResult {
    checkFunction(FUTURE, "foldLeft", f);
    return inOrder("foldLeft", steps, (pending) => fold(pending, success(zero), f));
  },

  reduceLeft(steps: unknown, f: unknown): AsyncResult {
    checkFunction(FUTURE, "reduceLeft", f);
    return inOrder("reduceLeft", steps, async ([first, ...rest]) =>
      fold(rest, first ? await first : failure(noValue()), f),
    );
  },
};
