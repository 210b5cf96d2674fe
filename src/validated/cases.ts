import { convert } from "../core/constructors/conversions.js";
import { reasonOrMissing } from "../core/errors/missing.js";
import { checkFunction } from "../core/errors/misuse.js";
import { CHAIN, Chainable } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
import { unchanged } from "../core/methods/link.js";
import { chainable, SyncResult } from "../core/methods/sync-result.js";
import { BRAND, CONTENT, type Kind, OK, type Result } from "../core/protocol.js";
import type { Callback } from "../core/values/callbacks.js";
import { isSameCase, same } from "../core/values/equality.js";
import { carry } from "../core/values/tracer.js";
import { EITHER } from "../either/cases.js";
import { reasonOf, toOption } from "../option/cases.js";

class Valid {
  readonly _tag = "Valid";
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

class Invalid {
  readonly _tag = "Invalid";
  readonly errors: readonly unknown[];

  constructor(errors: readonly unknown[]) {
    this.errors = errors;
  }

  // As on Left and Failure, these two do not look at their argument.
  map(): this {
    return this;
  }

  flatMap(): this {
    return this;
  }

  equals(other: unknown, equal: Callback = same): boolean {
    if (!isSameCase(this, other)) return false;
    const theirs = other[CONTENT] as unknown[];
    return (
      this.errors.length === theirs.length &&
      this.errors.every((error, i) => equal(error, theirs[i]))
    );
  }
}

abstract class ValidatedCase extends SyncResult {
  abstract readonly value: unknown;
  abstract readonly errors: readonly unknown[];

  get [BRAND](): Kind {
    return VALIDATED;
  }

  get [OK](): boolean {
    return this.isValid();
  }

  get [CONTENT](): unknown {
    return this.isValid() ? this.value : this.errors;
  }

  isValid(): boolean {
    return this._tag === "Valid";
  }

  isInvalid(): boolean {
    return !this.isValid();
  }

  mapInvalid(f: unknown): Chainable {
    checkFunction(VALIDATED, this.mapInvalid, f);
    return this.isValid()
      ? this
      : chainable(carry(invalid(this.errors.map((error) => f(error))), this));
  }

  tapInvalid(f: unknown): Chainable {
    return this[CHAIN](this.tapInvalid, { onFailure: f, next: unchanged });
  }

  toEither(): Result {
    return convert(EITHER, this.toEither, this);
  }

  toOption(): Result {
    return toOption(this);
  }
}

compose([Invalid, Valid], ValidatedCase, SyncResult, Chainable);

export const valid = (value?: unknown): Result => new Valid(value) as Valid & Result;

/** Takes the list whole, since spreading a long one into arguments overflows the stack. */
export const invalid = (errors: readonly unknown[]): Result =>
  new Invalid(errors) as Invalid & Result;

export const VALIDATED: Kind = {
  name: "Validated",
  settlesTo: "Validated",
  failingTag: "Invalid",
  successTag: "Valid",
  hint: "Give it a Validated, such as Validated.valid(value).",
  captures: false,
  hasReason: true,
  succeed: valid,
  fail: (error, _callee, from) => carry(invalid([error]), from),
  reasonOf,
  toThrown: reasonOrMissing("Invalid"),
};
