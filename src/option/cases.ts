import { type Chainable, OPEN } from "../core/chainable.js";
import { NoSuchElementError } from "../core/errors.js";
import { type Callback, noop } from "../core/functions.js";
import { BRAND, CONTENT, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import { SyncResult } from "../core/sync-result.js";

abstract class OptionCase extends SyncResult {
  get [BRAND](): Kind {
    return OPTION;
  }

  isSome(): boolean {
    return this[OK];
  }

  isNone(): boolean {
    return !this[OK];
  }

  override filter(predicate: unknown): Chainable {
    return super.filter(predicate, noop);
  }
}

class Some extends OptionCase {
  readonly _tag = "Some";
  readonly value: unknown;

  constructor(value: unknown) {
    super();
    this.value = value;
  }

  get [OK](): boolean {
    return true;
  }

  get [CONTENT](): unknown {
    return this.value;
  }
}

class None extends OptionCase {
  readonly _tag = "None";

  get [OK](): boolean {
    return false;
  }

  get [CONTENT](): unknown {
    return undefined;
  }

  override [OPEN](onNone: Callback): unknown {
    return onNone();
  }

  override get(): never {
    throw noValue();
  }
}

export const some = (value?: unknown): Result => new Some(value);

export const none = (): Result => new None();

export const noValue = (): Error => new NoSuchElementError("Expected a value, found none");

/** The reason in a failing case of any type. A None holds none, so it gets an error. */
export const reasonOf = (failing: Result): unknown =>
  typeOf(failing) === "Option" ? noValue() : failing[CONTENT];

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
};

/** `toOption()` of the types above this one. */
export const toOption = (result: Result): Result => (result[OK] ? some(result[CONTENT]) : none());
