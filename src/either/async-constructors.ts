import { concurrent } from "../concurrency/operations.js";
import { readLimits } from "../concurrency/options.js";
import { failThrough, guardStep, promiseOf, start } from "../concurrency/steps.js";
import { runTask } from "../concurrency/task.js";
import { checkFunction, checkPromise } from "../core/errors/misuse.js";
import type { AsyncResult } from "../core/methods/async-result.js";
import { is } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { ASYNC_EITHER, asyncEither, left, right } from "./cases.js";

/** Makes a Right of a promise's value, and a Left of its rejection. */
const attempt = (promise: Promise<unknown>, toLeft: Callback): AsyncResult =>
  asyncEither(promise.then(right, failThrough(ASYNC_EITHER, toLeft)));

const made = {
  ...concurrent(ASYNC_EITHER, asyncEither, left),
  is: is(ASYNC_EITHER),

  right: (value?: unknown): AsyncResult => asyncEither(Promise.resolve(right(value))),

  left: (reason: unknown): AsyncResult => asyncEither(Promise.resolve(left(reason))),

  fromEither: (step: unknown): AsyncResult =>
    asyncEither(guardStep(ASYNC_EITHER, made.fromEither, step)),

  fromPromise(promise: unknown, toLeft: unknown): AsyncResult {
    checkPromise(ASYNC_EITHER, made.fromPromise, promise);
    checkFunction(ASYNC_EITHER, made.fromPromise, toLeft);
    return attempt(promiseOf(promise), toLeft);
  },

  attempt(task: unknown, toLeft: unknown, options: unknown): AsyncResult {
    checkFunction(ASYNC_EITHER, made.attempt, task);
    checkFunction(ASYNC_EITHER, made.attempt, toLeft);
    return attempt(runTask(task, readLimits(ASYNC_EITHER, made.attempt, options)), toLeft);
  },

  lift(f: unknown, toLeft: unknown): Callback {
    checkFunction(ASYNC_EITHER, made.lift, f);
    checkFunction(ASYNC_EITHER, made.lift, toLeft);
    return mirror(f, function (this: unknown, ...args) {
      return attempt(start(f.bind(this), ...args), toLeft);
    });
  },
};

export const asyncEitherConstructors = made;
