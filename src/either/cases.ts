import { Finished } from "../core/blocks/iterators.js";
import { reasonOrMissing } from "../core/errors/missing.js";
import { checkResult, notAFunction } from "../core/errors/misuse.js";
import { type AsyncKind, AsyncResult, type Defer } from "../core/methods/async-result.js";
import { Chainable, type Handlers } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
import { Recovery } from "../core/methods/recovery.js";
import { SyncResult } from "../core/methods/sync-result.js";
import { BRAND, CONTENT, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { makerOf } from "../core/values/maker.js";
import { carry } from "../core/values/tracer.js";
import { reasonOf, toOption } from "../option/cases.js";
import { EitherMethods } from "./methods.js";

// Each case has the everyday methods for itself. They read more plainly than the shared ones, and
// are many times as fast: those see all six types, so the engine cannot inline them.
// They test their arguments in place, since even an inlined call shows in a chain of a few nanoseconds.
// No method names its own class, since bundlers would then rename it, and stacks would show that.

export class Right {
  readonly _tag = "Right";
  readonly right: unknown;
  declare ["constructor"]: new (value: unknown) => Result;

  constructor(value: unknown) {
    this.right = value;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new Finished(this.right);
  }

  map(f: Callback): Result {
    if (typeof f !== "function") throw notAFunction(this, this.map, f);
    return new this.constructor(f(this.right));
  }

  flatMap(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.flatMap, f);
    const next = f(this.right) as object | undefined;
    return next?.constructor === this.constructor ? next : checkResult(EITHER, this.flatMap, next);
  }

  mapLeft(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.mapLeft, f);
    return this;
  }

  tap(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tap, f);
    f(this.right);
    return this;
  }

  tapLeft(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tapLeft, f);
    return this;
  }

  fold(onLeft: Callback, onRight: Callback): unknown {
    if (typeof onLeft !== "function") throw notAFunction(this, this.fold, onLeft);
    if (typeof onRight !== "function") throw notAFunction(this, this.fold, onRight);
    return onRight(this.right);
  }

  match(handlers?: Handlers): unknown {
    const { Left: onLeft, Right: onRight } = handlers ?? {};
    if (typeof onLeft !== "function") throw notAFunction(this, this.match, onLeft);
    if (typeof onRight !== "function") throw notAFunction(this, this.match, onRight);
    return onRight(this.right);
  }

  get(): unknown {
    return this.right;
  }

  getOrElse(): unknown {
    return this.right;
  }

  getOrElseGet(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.getOrElseGet, f);
    return this.right;
  }
}

export class Left {
  readonly _tag = "Left";
  readonly left: unknown;
  declare ["constructor"]: new (reason: unknown) => Result;

  constructor(reason: unknown) {
    this.left = reason;
  }

  map(): this {
    return this;
  }

  flatMap(): this {
    return this;
  }

  mapLeft(f: Callback): Result {
    if (typeof f !== "function") throw notAFunction(this, this.mapLeft, f);
    return carry(new this.constructor(f(this.left)), this);
  }

  tap(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tap, f);
    return this;
  }

  tapLeft(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tapLeft, f);
    f(this.left);
    return this;
  }

  fold(onLeft: Callback, onRight: Callback): unknown {
    if (typeof onLeft !== "function") throw notAFunction(this, this.fold, onLeft);
    if (typeof onRight !== "function") throw notAFunction(this, this.fold, onRight);
    return onLeft(this.left);
  }

  match(handlers?: Handlers): unknown {
    const { Left: onLeft, Right: onRight } = handlers ?? {};
    if (typeof onLeft !== "function") throw notAFunction(this, this.match, onLeft);
    if (typeof onRight !== "function") throw notAFunction(this, this.match, onRight);
    return onLeft(this.left);
  }

  get(): never {
    throw EITHER.toThrown(this.left, this.get);
  }

  getOrElse(fallback: unknown): unknown {
    return fallback;
  }

  getOrElseGet(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.getOrElseGet, f);
    return f(this.left);
  }
}

abstract class EitherCase extends SyncResult {
  abstract readonly left: unknown;
  abstract readonly right: unknown;

  get [BRAND](): Kind {
    return EITHER;
  }

  get [OK](): boolean {
    return this.isRight();
  }

  get [CONTENT](): unknown {
    return this.isRight() ? this.right : this.left;
  }

  isRight(): boolean {
    return this._tag === "Right";
  }

  isLeft(): boolean {
    return !this.isRight();
  }

  toAsync(): AsyncResult {
    return asyncEither(Promise.resolve(this));
  }

  toOption(): Result {
    return toOption(this);
  }
}

compose([Left, Right], EitherCase, EitherMethods, Recovery, SyncResult, Chainable);

/* eslint-disable @typescript-eslint/no-meaningless-void-operator -- `makerOf` says why the tag is read */
export const right = named(
  "right",
  makerOf(Right, (Case) => (value) => {
    const made = new Case(value);
    void made._tag;
    return made;
  }),
);
export const left = makerOf(Left, (Case) => (reason) => {
  const made = new Case(reason);
  void made._tag;
  return made;
});
/* eslint-enable @typescript-eslint/no-meaningless-void-operator */

/** The values of an array that holds nothing but Right cases of this copy. */
export function valuesOf(items: unknown[]): unknown[] | undefined {
  const values = new Array<unknown>(items.length);
  for (let i = 0; i < values.length; i++) {
    const item = items[i] as object | undefined;
    if (item?.constructor !== Right) return undefined;
    values[i] = (item as unknown as Right).right;
  }
  return values;
}

export const EITHER: Kind = {
  name: "Either",
  settlesTo: "Either",
  failingTag: "Left",
  successTag: "Right",
  hint: "Give it an Either, such as Either.right(value). Promises need AsyncEither.",
  captures: false,
  hasReason: true,
  succeed: right,
  fail: (reason, _callee, from) => carry(left(reason), from),
  reasonOf,
  toThrown: reasonOrMissing("Left"),
};

// AsyncEither is here too, since it and the cases make each other.

export class AsyncEither {
  constructor(readonly promise: Promise<Result>) {}

  get [BRAND](): Kind {
    return ASYNC_EITHER;
  }
}

compose([AsyncEither], EitherMethods, Recovery, AsyncResult, Chainable);

export const asyncEither: Defer = (promise) =>
  new AsyncEither(promise) as AsyncEither & AsyncResult;

export const ASYNC_EITHER: AsyncKind = {
  ...EITHER,
  name: "AsyncEither",
  hint: "Give it an Either, such as Either.right(value), or a promise of one.",
  defer: asyncEither,
};
