import { concurrent, membersOf } from "../concurrency/operations.js";
import { readLimits } from "../concurrency/options.js";
import { GOES_ON, guardStep, promiseOf, start } from "../concurrency/steps.js";
import { runTask } from "../concurrency/task.js";
import { checkIterable } from "../core/constructors/collections.js";
import { checkSource, convert } from "../core/constructors/conversions.js";
import { checkFunction, checkPromise } from "../core/errors/misuse.js";
import type { AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, type Entry, is, OK, type Result } from "../core/protocol.js";
import { type Callback, mirror, noop } from "../core/values/callbacks.js";
import { none, noValue, some } from "../option/cases.js";
import { failTogether, failure, FUTURE, future, success } from "./cases.js";

/** Makes a Success of a promise's value, and a Failure of its rejection. */
const attempt = (promise: Promise<unknown>): AsyncResult => future(promise.then(success, failure));

/** Starts work that goes through the steps one by one, in the order given. */
function inOrder(
  method: Entry,
  steps: unknown,
  work: (pending: Promise<Result>[]) => Promise<Result>,
): AsyncResult {
  const iterable = checkIterable(FUTURE, method, steps);
  const outcome = new Promise((resolve, reject) => {
    // The work waits on copies. So each step has the callers on its stack before its turn comes, and
    // is not reported as unhandled if its turn never does.
    const pending = membersOf(iterable).map((step) => {
      const copy = new Promise<Result>((keep, refuse) => {
        const onResult = (result: Result): PromiseLike<never> => {
          keep(result);
          return GOES_ON;
        };
        void guardStep(FUTURE, method, step).then(onResult).then(resolve, refuse);
      });
      copy.catch(noop);
      return copy;
    });
    work(pending).then(resolve, reject);
  });
  return future(guardStep(FUTURE, method, outcome));
}

/** Without a `zero`, the first step stands for it. */
async function fold(pending: Promise<Result>[], f: Callback, zero?: Result): Promise<Result> {
  let total = zero;
  for (const step of pending) {
    const result = await step;
    if (!result[OK]) return result;
    total = total ? success(await f(total[CONTENT], result[CONTENT])) : result;
  }
  return total ?? failure(noValue(fold));
}

const made = {
  ...concurrent(FUTURE, future, failTogether),
  is: is(FUTURE),

  success: (value?: unknown): AsyncResult => future(Promise.resolve(success(value))),

  failure: (error: unknown): AsyncResult =>
    future(start(() => failure(error, made.failure)) as Promise<Result>),

  never: (): AsyncResult => future(new Promise(noop)),

  fromTry: (step: unknown): AsyncResult => future(guardStep(FUTURE, made.fromTry, step)),

  fromEither(step: unknown): AsyncResult {
    const toTry = (either: unknown): Result =>
      convert(FUTURE, toTry, checkSource(FUTURE, made.fromEither, either, toTry));
    return future(promiseOf(step).then(toTry, failure));
  },

  fromPromise(promise: unknown): AsyncResult {
    checkPromise(FUTURE, made.fromPromise, promise);
    return attempt(promiseOf(promise));
  },

  of(task: unknown, options: unknown): AsyncResult {
    checkFunction(FUTURE, made.of, task);
    return attempt(runTask(task, readLimits(FUTURE, made.of, options)));
  },

  lift(f: unknown): Callback {
    checkFunction(FUTURE, made.lift, f);
    return mirror(f, function (this: unknown, ...args) {
      return attempt(start(f.bind(this), ...args));
    });
  },

  find(steps: unknown, predicate: unknown): AsyncResult {
    checkFunction(FUTURE, made.find, predicate);
    return inOrder(made.find, steps, async (pending) => {
      for (const step of pending) {
        const { [OK]: ok, [CONTENT]: value } = await step;
        if (ok && (await predicate(value))) return success(some(value));
      }
      return success(none());
    });
  },

  foldLeft(steps: unknown, zero: unknown, f: unknown): AsyncResult {
    checkFunction(FUTURE, made.foldLeft, f);
    return inOrder(made.foldLeft, steps, (pending) => fold(pending, f, success(zero)));
  },

  reduceLeft(steps: unknown, f: unknown): AsyncResult {
    checkFunction(FUTURE, made.reduceLeft, f);
    return inOrder(made.reduceLeft, steps, (pending) => fold(pending, f));
  },
};

export const futureConstructors = made;
