// The functions of Future that go through steps in input order.
import { membersOf } from "../concurrency/collections.js";
import { NEVER_SETTLES, guardStep, deferStep } from "../concurrency/steps.js";
import { checkIterable } from "../core/constructors/collections.js";
import { checkFunction } from "../core/errors/misuse.js";
import type { AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, type Callee, OK, type Result } from "../core/protocol.js";
import { type Callback, named, noop } from "../core/values/callbacks.js";
import { none, noValue, some } from "../option/cases.js";
import { failure, FUTURE, success } from "./cases.js";

/** Starts work that goes through the steps one by one, in the order given. */
function inOrder(
  method: Callee,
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
          return NEVER_SETTLES;
        };
        void guardStep(FUTURE, method, step).then(onResult).then(resolve, refuse);
      });
      copy.catch(noop);
      return copy;
    });
    work(pending).then(resolve, reject);
  });
  return deferStep(FUTURE, method, outcome);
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

export const find = /* @__PURE__ */ named(
  "find",
  (steps: unknown, predicate: unknown): AsyncResult => {
    checkFunction(FUTURE, find, predicate);
    return inOrder(find, steps, async (pending) => {
      for (const step of pending) {
        const { [OK]: ok, [CONTENT]: value } = await step;
        if (ok && (await predicate(value))) return success(some(value));
      }
      return success(none());
    });
  },
);

export const foldLeft = /* @__PURE__ */ named(
  "foldLeft",
  (steps: unknown, zero: unknown, f: unknown): AsyncResult => {
    checkFunction(FUTURE, foldLeft, f);
    return inOrder(foldLeft, steps, (pending) => fold(pending, f, success(zero)));
  },
);

export const reduceLeft = /* @__PURE__ */ named(
  "reduceLeft",
  (steps: unknown, f: unknown): AsyncResult => {
    checkFunction(FUTURE, reduceLeft, f);
    return inOrder(reduceLeft, steps, (pending) => fold(pending, f));
  },
);
