import { Finished } from "../core/blocks/iterators.js";
import type { Combine } from "../core/constructors/collections.js";
import { convert } from "../core/constructors/conversions.js";
import { cleanupFailed } from "../core/errors/cleanup.js";
import { isFatal, isOrdinary } from "../core/errors/fatal.js";
import { checkFunction, checkResult, notAFunction } from "../core/errors/misuse.js";
import { toError, toThrown } from "../core/errors/non-error.js";
import { fromCaller } from "../core/errors/stack.js";
import { defineHidden } from "../core/errors/suppress.js";
import { type AsyncKind, AsyncResult, type Defer } from "../core/methods/async-result.js";
import { Chainable, type Handlers } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
import { Recovery } from "../core/methods/recovery.js";
import { SyncResult } from "../core/methods/sync-result.js";
import {
  BRAND,
  CONTENT,
  type Callee,
  type Kind,
  OK,
  type Result,
  typeOf,
} from "../core/protocol.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { makerOf } from "../core/values/maker.js";
import { describe } from "../core/values/text.js";
import { carry } from "../core/values/tracer.js";
import { asyncEither, EITHER } from "../either/cases.js";
import { reasonOf, toOption } from "../option/cases.js";
import { TryMethods } from "./methods.js";

// As on Either, each case has the everyday methods for itself.

export class Success {
  readonly _tag = "Success";
  readonly value: unknown;
  declare ["constructor"]: new (value: unknown) => Result;

  constructor(value: unknown) {
    this.value = value;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new Finished(this.value);
  }

  map(f: Callback): Result {
    try {
      return new this.constructor(f(this.value));
    } catch (thrown) {
      return callFailed(this.map, f, thrown);
    }
  }

  flatMap(f: Callback<object | undefined>): unknown {
    try {
      const next = f(this.value);
      return next?.constructor === this.constructor ? next : checkResult(TRY, this.flatMap, next);
    } catch (thrown) {
      return callFailed(this.flatMap, f, thrown);
    }
  }

  mapFailure(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.mapFailure, f);
    return this;
  }

  tap(f: Callback): unknown {
    try {
      f(this.value);
      return this;
    } catch (thrown) {
      return callFailed(this.tap, f, thrown);
    }
  }

  tapFailure(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tapFailure, f);
    return this;
  }

  fold(onFailure: Callback, onSuccess: Callback): unknown {
    if (typeof onFailure !== "function") throw notAFunction(this, this.fold, onFailure);
    if (typeof onSuccess !== "function") throw notAFunction(this, this.fold, onSuccess);
    try {
      return onSuccess(this.value);
    } catch (thrown) {
      return onFailure(failure(thrown, this.fold)[CONTENT]);
    }
  }

  match(handlers?: Handlers): unknown {
    const { Failure: onFailure, Success: onSuccess } = handlers ?? {};
    if (typeof onFailure !== "function") throw notAFunction(this, this.match, onFailure);
    if (typeof onSuccess !== "function") throw notAFunction(this, this.match, onSuccess);
    return onSuccess(this.value);
  }

  get(): unknown {
    return this.value;
  }

  getOrElse(): unknown {
    return this.value;
  }

  getOrElseGet(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.getOrElseGet, f);
    return this.value;
  }
}

/** Calling what is no function throws too, so the check can wait until here, out of the hot path. */
function callFailed(method: Callee, f: unknown, thrown: unknown): Result {
  checkFunction(TRY, method, f);
  return failure(thrown, method);
}

export class Failure {
  readonly _tag = "Failure";
  readonly error: Error;

  constructor(error: Error) {
    this.error = error;
  }

  map(): this {
    return this;
  }

  flatMap(): this {
    return this;
  }

  mapFailure(f: Callback): Result {
    try {
      return carry(failure(f(this.error), this.mapFailure), this);
    } catch (thrown) {
      return callFailed(this.mapFailure, f, thrown);
    }
  }

  tap(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tap, f);
    return this;
  }

  tapFailure(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.tapFailure, f);
    try {
      f(this.error);
      return this;
    } catch (thrown) {
      return cleanupFailed(TRY, this.tapFailure, thrown, this as this & Result);
    }
  }

  fold(onFailure: Callback, onSuccess: Callback): unknown {
    if (typeof onFailure !== "function") throw notAFunction(this, this.fold, onFailure);
    if (typeof onSuccess !== "function") throw notAFunction(this, this.fold, onSuccess);
    return onFailure(this.error);
  }

  match(handlers?: Handlers): unknown {
    const { Failure: onFailure, Success: onSuccess } = handlers ?? {};
    if (typeof onFailure !== "function") throw notAFunction(this, this.match, onFailure);
    if (typeof onSuccess !== "function") throw notAFunction(this, this.match, onSuccess);
    return onFailure(this.error);
  }

  get(): never {
    throw toThrown(this.error);
  }

  getOrElse(fallback: unknown): unknown {
    return fallback;
  }

  getOrElseGet(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.getOrElseGet, f);
    return f(this.error);
  }
}

abstract class TryCase extends SyncResult {
  abstract readonly value: unknown;
  abstract readonly error: Error;

  get [BRAND](): Kind {
    return TRY;
  }

  get [OK](): boolean {
    return this.isSuccess();
  }

  get [CONTENT](): unknown {
    return this.isSuccess() ? this.value : this.error;
  }

  isSuccess(): boolean {
    return this._tag === "Success";
  }

  isFailure(): boolean {
    return !this.isSuccess();
  }

  toEither(): Result {
    return convert(EITHER, this.toEither, this);
  }

  toAsync(): AsyncResult {
    return future(Promise.resolve(this));
  }

  toOption(): Result {
    return toOption(this);
  }
}

compose([Failure, Success], TryCase, TryMethods, Recovery, SyncResult, Chainable);

/* eslint-disable @typescript-eslint/no-meaningless-void-operator -- `makerOf` says why the tag is read */
export const success = named(
  "success",
  makerOf(Success, (Case) => (value) => {
    const made = new Case(value);
    void made._tag;
    return made;
  }),
);
const makeFailure = makerOf(Failure, (Case) => (error) => {
  const made = new Case(error);
  void made._tag;
  return made;
});
/* eslint-enable @typescript-eslint/no-meaningless-void-operator */

/** Every Failure is made here, so this is where a fatal error is thrown and not captured. */
export function failure(reason?: unknown, callee: Callee = failure): Result {
  return makeFailure(isOrdinary(reason) ? reason : toErrorUnlessFatal(reason, callee));
}

function toErrorUnlessFatal(reason: unknown, callee: Callee): Error {
  if (isFatal(reason)) throw reason;
  return toError(reason, callee);
}

/** The values of an array that holds nothing but Success cases of this copy. */
export function valuesOf(items: unknown[]): unknown[] | undefined {
  const values = new Array<unknown>(items.length);
  for (let i = 0; i < values.length; i++) {
    const item = items[i] as object | undefined;
    if (item?.constructor !== Success) return undefined;
    values[i] = (item as unknown as Success).value;
  }
  return values;
}

/** The message shows the first few reasons, so that its cost does not grow with the list. */
function aggregate(reasons: unknown[], callee: Callee): Error {
  const message = `Failed ${String(reasons.length)}×: ${describe(reasons.slice(0, 3))}`;
  if (typeof AggregateError === "function")
    return fromCaller(callee, new AggregateError(reasons, message));
  const standIn = new Error(message);
  defineHidden(standIn, "name", "AggregateError");
  defineHidden(standIn, "errors", [...reasons]);
  return fromCaller(callee, standIn);
}

export const failTogether: Combine = (errors, callee) => failure(aggregate(errors, callee));

export const TRY: Kind = {
  name: "Try",
  settlesTo: "Try",
  failingTag: "Failure",
  successTag: "Success",
  hint: "Give it a Try, such as Try.success(value). Promises need Future.",
  captures: true,
  hasReason: true,
  succeed: success,
  fail: (reason, callee, from) => carry(failure(reason, callee ?? TRY.fail), from),
  reasonOf: (failing, callee) =>
    typeOf(failing) === "Validated"
      ? aggregate(failing[CONTENT] as unknown[], callee)
      : toError(reasonOf(failing, callee), callee),
  toThrown,
};

// Future is here too, since it and the cases make each other.

export class Future {
  constructor(readonly promise: Promise<Result>) {}

  get [BRAND](): Kind {
    return FUTURE;
  }

  toEither(): AsyncResult {
    return asyncEither(this.promise.then((result) => convert(EITHER, convert, result)));
  }
}

compose([Future], TryMethods, Recovery, AsyncResult, Chainable);

export const future: Defer = (promise) => new Future(promise) as Future & AsyncResult;

export const FUTURE: AsyncKind = {
  ...TRY,
  name: "Future",
  hint: "Give it a Try, such as Try.success(value), or a promise of one.",
  defer: future,
};
