// The constructors of Future. Each is an export of its own, so that a bundler can leave it out.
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
import { makeFromStep, promiseOf, start } from "../concurrency/steps.js";
import { runTask } from "../concurrency/task.js";
import { makeTransaction } from "../transactions/async.js";
import { makeWithTimeout } from "../concurrency/with-timeout.js";
import { checkSource, convert } from "../core/constructors/conversions.js";
import { checkFunction, checkPromise } from "../core/errors/misuse.js";
import type { AsyncResult } from "../core/methods/async-result.js";
import { makeIs, type Result } from "../core/protocol.js";
import { type Callback, mirror, named, noop } from "../core/values/callbacks.js";
import { madeBy } from "../core/values/tracer.js";
import {
  failTogether,
  failure as fail,
  FUTURE,
  future,
  Success,
  success as succeed,
} from "./cases.js";

export { find, foldLeft, reduceLeft } from "./in-order.js";

export const is = /* @__PURE__ */ makeIs(FUTURE);
export const all = /* @__PURE__ */ makeAll(FUTURE);
export const accumulate = /* @__PURE__ */ makeAccumulate(FUTURE, failTogether);
export const any = /* @__PURE__ */ makeAny(FUTURE, failTogether);
export const race = /* @__PURE__ */ makeRace(FUTURE);
export const partition = /* @__PURE__ */ makePartition(FUTURE);
export const traverse = /* @__PURE__ */ makeTraverse(FUTURE);
export const forEach = /* @__PURE__ */ makeForEach(FUTURE);
export const withTimeout = /* @__PURE__ */ makeWithTimeout(FUTURE);
export const retry = /* @__PURE__ */ makeRetry(FUTURE);
export const transaction = /* @__PURE__ */ makeTransaction(FUTURE);
export const saga = /* @__PURE__ */ makeSaga(FUTURE);
export const bracket = /* @__PURE__ */ makeBracket(FUTURE);

export const success = (value?: unknown): AsyncResult => future(Promise.resolve(succeed(value)));

export function failure(error: unknown): AsyncResult {
  const make = (): Result => madeBy(failure, fail(error, failure));
  return future(start(make) as Promise<Result>);
}

export const never = (): AsyncResult => future(new Promise(noop));

export const fromTry = /* @__PURE__ */ makeFromStep(FUTURE, "fromTry", Success);

export const fromEither = /* @__PURE__ */ named("fromEither", (step: unknown): AsyncResult => {
  const toTry = (either: unknown): Result =>
    convert(FUTURE, toTry, checkSource(FUTURE, fromEither, "Either", either, toTry));
  return future(promiseOf(step).then(toTry, fail));
});

/** Makes a Success of a promise's value, and a Failure of its rejection. */
const wrap = (promise: Promise<unknown>): AsyncResult => future(promise.then(succeed, fail));

export const fromPromise = /* @__PURE__ */ named("fromPromise", (promise: unknown): AsyncResult => {
  checkPromise(FUTURE, fromPromise, promise);
  return wrap(promiseOf(promise));
});

export const of = /* @__PURE__ */ named("of", (task: unknown, options: unknown): AsyncResult => {
  checkFunction(FUTURE, of, task);
  return wrap(runTask(task, readLimits(FUTURE, of, options)));
});

/* @__NO_SIDE_EFFECTS__ */
export function lift(f: unknown): Callback {
  checkFunction(FUTURE, lift, f, "lift");
  return mirror(f, function (this: unknown, ...args) {
    return wrap(start(f.bind(this), ...args));
  });
}
