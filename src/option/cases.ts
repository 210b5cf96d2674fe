import { missing } from "../core/errors/missing.js";
import { Chainable, OPEN } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
import { SyncResult } from "../core/methods/sync-result.js";
import {
  BRAND,
  CONTENT,
  type Entry,
  type Kind,
  OK,
  type Result,
  typeOf,
} from "../core/protocol.js";
import { type Callback, noop } from "../core/values/callbacks.js";
import { isSameCase } from "../core/values/equality.js";

export class Some {
  readonly _tag = "Some";
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

export class None {
  readonly _tag = "None";

  // As on Left and Failure, these two do not look at their argument.
  map(): this {
    return this;
  }

  flatMap(): this {
    return this;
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

  override [OPEN](onNone: Callback, onSome: Callback): unknown {
    return this.isSome() ? onSome(this.value) : onNone();
  }

  override filter(predicate: unknown): Chainable {
    // Stryker disable next-line MethodExpression: without the call, `super` does not parse
    return super.filter(predicate, noop);
  }
}

compose([None, Some], OptionCase, SyncResult, Chainable);

export const some = (value?: unknown): Result => new Some(value) as Some & Result;

export const none = (): Result => new None() as None & Result;

export const noValue = (entry: Entry): Error => missing(entry, "Expected a value, found none");

/** The reason in a failing case of any type. A None holds none, so it gets an error. */
export const reasonOf = (failing: Result, entry: Entry): unknown =>
  typeOf(failing) === "Option" ? noValue(entry) : failing[CONTENT];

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
  toThrown: (_reason, entry) => noValue(entry),
};

/** `toOption()` of the types above this one. */
export const toOption = (result: Result): Result => (result[OK] ? some(result[CONTENT]) : none());
