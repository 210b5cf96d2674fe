import { missing } from "../core/errors/missing.js";
import { checkResult, notAFunction } from "../core/errors/misuse.js";
import { CHAIN, Chainable, type Handlers } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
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
import { type Callback, noop } from "../core/values/callbacks.js";
import { isSameCase } from "../core/values/equality.js";

// As on Either, each case has the everyday methods for itself.

export class Some {
  readonly _tag = "Some";
  readonly value: unknown;
  declare ["constructor"]: new (value: unknown) => Result;

  constructor(value: unknown) {
    this.value = value;
  }

  map(f: Callback): Result {
    if (typeof f !== "function") throw notAFunction(this, this.map, f);
    return new this.constructor(f(this.value));
  }

  flatMap(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.flatMap, f);
    const next = f(this.value) as object | undefined;
    return next?.constructor === this.constructor ? next : checkResult(OPTION, this.flatMap, next);
  }

  tap(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tap, f);
    f(this.value);
    return this;
  }

  fold(onNone: Callback, onSome: Callback): unknown {
    if (typeof onNone !== "function") throw notAFunction(this, this.fold, onNone);
    if (typeof onSome !== "function") throw notAFunction(this, this.fold, onSome);
    return onSome(this.value);
  }

  match(handlers?: Handlers): unknown {
    const { None: onNone, Some: onSome } = handlers ?? {};
    if (typeof onNone !== "function") throw notAFunction(this, this.match, onNone);
    if (typeof onSome !== "function") throw notAFunction(this, this.match, onSome);
    return onSome(this.value);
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

export class None {
  readonly _tag = "None";

  map(): this {
    return this;
  }

  flatMap(): this {
    return this;
  }

  tap(f: Callback): this {
    if (typeof f !== "function") throw notAFunction(this, this.tap, f);
    return this;
  }

  fold(onNone: Callback, onSome: Callback): unknown {
    if (typeof onNone !== "function") throw notAFunction(this, this.fold, onNone);
    if (typeof onSome !== "function") throw notAFunction(this, this.fold, onSome);
    return onNone();
  }

  match(handlers?: Handlers): unknown {
    const { None: onNone, Some: onSome } = handlers ?? {};
    if (typeof onNone !== "function") throw notAFunction(this, this.match, onNone);
    if (typeof onSome !== "function") throw notAFunction(this, this.match, onSome);
    return onNone();
  }

  get(): never {
    throw noValue(this.get);
  }

  getOrElse(fallback: unknown): unknown {
    return fallback;
  }

  getOrElseGet(f: Callback): unknown {
    if (typeof f !== "function") throw notAFunction(this, this.getOrElseGet, f);
    return f();
  }

  equals(other: unknown): boolean {
    return isSameCase(this, other);
  }
}

abstract class OptionCase extends SyncResult {
  abstract readonly value: unknown;

  get [BRAND](): Kind {
    return OPTION;
  }

  get [OK](): boolean {
    return this.isSome();
  }

  get [CONTENT](): unknown {
    return this.value;
  }

  isSome(): boolean {
    return this._tag === "Some";
  }

  isNone(): boolean {
    return !this.isSome();
  }

  override filter(predicate: unknown): Chainable {
    return this[CHAIN](this.filter, { unless: predicate, onSuccess: noop, next: none });
  }
}

compose([None, Some], OptionCase, SyncResult, Chainable);

export const some = (value?: unknown): Result => new Some(value) as Some & Result;

export const none = (): Result => new None() as None & Result;

export const noValue = (callee: Callee): Error => missing(callee, "Expected a value, found none");

/** The reason in a failing case of any type. A None holds none, so it gets an error. */
export const reasonOf = (failing: Result, callee: Callee): unknown =>
  typeOf(failing) === "Option" ? noValue(callee) : failing[CONTENT];

export const OPTION: Kind = {
  name: "Option",
  settlesTo: "Option",
  failingTag: "None",
  successTag: "Some",
  hint: "Give it an Option, such as Option.some(value).",
  captures: false,
  hasReason: false,
  succeed: some,
  fail: none,
  reasonOf,
  toThrown: (_reason, callee) => noValue(callee),
};

/** `toOption()` of the types above this one. */
export const toOption = (result: Result): Result => (result[OK] ? some(result[CONTENT]) : none());
