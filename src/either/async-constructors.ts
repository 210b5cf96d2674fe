// The constructors of AsyncEither. Each is an export of its own, so that a bundler can leave it out.
import { makeBracket } from "../concurrency/bracket.js";
import {
  makeAccumulate,
  makeAll,
  makeAny,
  makeForEach,
  makePartition,
  makeRace,
  makeTraverse,
} from "../concurrency/collections.js";
import { readLimits } from "../concurrency/read-options.js";
import { makeRetry } from "../concurrency/retry.js";
import { makeSaga } from "../transactions/saga/saga.js";
import { failThrough, makeFromStep, promiseOf, start } from "../concurrency/steps.js";
import { runTask } from "../concurrency/task.js";
import { makeTransaction } from "../transactions/async.js";
import { makeWithTimeout } from "../concurrency/with-timeout.js";
import { checkFunction, checkPromise } from "../core/errors/misuse.js";
import type { AsyncResult } from "../core/methods/async-result.js";
import { makeIs } from "../core/protocol.js";
import { type Callback, mirror, named } from "../core/values/callbacks.js";
import { madeBy } from "../core/values/tracer.js";
import { ASYNC_EITHER, asyncEither, left as leftOf, Right, right as rightOf } from "./cases.js";

export const is = /* @__PURE__ */ makeIs(ASYNC_EITHER);
export const all = /* @__PURE__ */ makeAll(ASYNC_EITHER);
export const accumulate = /* @__PURE__ */ makeAccumulate(ASYNC_EITHER, leftOf);
export const any = /* @__PURE__ */ makeAny(ASYNC_EITHER, leftOf);
export const race = /* @__PURE__ */ makeRace(ASYNC_EITHER);
export const partition = /* @__PURE__ */ makePartition(ASYNC_EITHER);
export const traverse = /* @__PURE__ */ makeTraverse(ASYNC_EITHER);
export const forEach = /* @__PURE__ */ makeForEach(ASYNC_EITHER);
export const withTimeout = /* @__PURE__ */ makeWithTimeout(ASYNC_EITHER);
export const retry = /* @__PURE__ */ makeRetry(ASYNC_EITHER);
export const transaction = /* @__PURE__ */ makeTransaction(ASYNC_EITHER);
export const saga = /* @__PURE__ */ makeSaga(ASYNC_EITHER);
export const bracket = /* @__PURE__ */ makeBracket(ASYNC_EITHER);

export const right = (value?: unknown): AsyncResult => asyncEither(Promise.resolve(rightOf(value)));

export function left(reason: unknown): AsyncResult {
  return asyncEither(Promise.resolve(madeBy(left, leftOf(reason))));
}

export const fromEither = /* @__PURE__ */ makeFromStep(ASYNC_EITHER, "fromEither", Right);

/** Makes a Right of a promise's value, and a Left of its rejection. */
const wrap = (promise: Promise<unknown>, toLeft: Callback): AsyncResult =>
  asyncEither(promise.then(rightOf, failThrough(ASYNC_EITHER, toLeft)));

export const fromPromise = /* @__PURE__ */ named(
  "fromPromise",
  (promise: unknown, toLeft: unknown): AsyncResult => {
    checkPromise(ASYNC_EITHER, fromPromise, promise);
    checkFunction(ASYNC_EITHER, fromPromise, toLeft);
    return wrap(promiseOf(promise), toLeft);
  },
);

export const attempt = /* @__PURE__ */ named(
  "attempt",
  (task: unknown, toLeft: unknown, options: unknown): AsyncResult => {
    checkFunction(ASYNC_EITHER, attempt, task);
    checkFunction(ASYNC_EITHER, attempt, toLeft);
    return wrap(runTask(task, readLimits(ASYNC_EITHER, attempt, options)), toLeft);
  },
);

/* @__NO_SIDE_EFFECTS__ */
export function lift(f: unknown, toLeft: unknown): Callback {
  checkFunction(ASYNC_EITHER, lift, f, "lift");
  checkFunction(ASYNC_EITHER, lift, toLeft, "lift");
  return mirror(f, function (this: unknown, ...args) {
    return wrap(start(f.bind(this), ...args), toLeft);
  });
}
