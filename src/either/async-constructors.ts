import { concurrent } from "../concurrency/operations.js";
import { checkLimits, type Limits } from "../concurrency/options.js";
import { runTask } from "../concurrency/task.js";
import { guardStep } from "../core/errors/capture.js";
import { mapThrown } from "../core/errors/fatal.js";
import { checkFunction, checkPromise } from "../core/errors/misuse.js";
import type { AsyncResult } from "../core/methods/async-result.js";
import { is, type Result } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { ASYNC_EITHER, asyncEither } from "./async-either.js";
import { left, right } from "./cases.js";

/** Starts work that gives a plain value, and makes a Left of its throw or rejection. */
function attempt(method: string, work: () => unknown, toLeft: unknown): AsyncResult {
  checkFunction(ASYNC_EITHER, method, toLeft);
  const run = async (): Promise<Result> => {
    try {
      return right(await work());
    } catch (thrown) {
      return left(await mapThrown(thrown, toLeft));
    }
  };
  return asyncEither(run());
}

export const asyncEitherConstructors = {
  ...concurrent(ASYNC_EITHER, asyncEither, left),
  is: is(ASYNC_EITHER),

  right: (value?: unknown): AsyncResult => asyncEither(Promise.resolve(right(value))),

  left: (reason: unknown): AsyncResult => asyncEither(Promise.resolve(left(reason))),

  fromEither: (step: unknown): AsyncResult =>
    asyncEither(guardStep(ASYNC_EITHER, "fromEither", step)),

  fromPromise(promise: unknown, toLeft: unknown): AsyncResult {
    checkPromise(ASYNC_EITHER, promise);
    return attempt("fromPromise", () => promise, toLeft);
  },

  attempt(task: unknown, toLeft: unknown, options?: Limits): AsyncResult {
    checkFunction(ASYNC_EITHER, "attempt", task);
    const limits = checkLimits("AsyncEither.attempt", options);
    return attempt("attempt", () => runTask(task, limits), toLeft);
  },

  lift(f: unknown, toLeft: unknown): Callback {
    checkFunction(ASYNC_EITHER, "lift", f);
    checkFunction(ASYNC_EITHER, "lift", toLeft);
    return mirror(f, function (this: unknown, ...args) {
      return attempt("lift", () => f.apply(this, args), toLeft);
    });
  },
};
