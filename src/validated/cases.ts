import { CHAIN, type Chainable, unchanged } from "../core/chainable.js";
import { checkFunction } from "../core/checks.js";
import { convert } from "../core/constructors.js";
import { BRAND, CONTENT, type Kind, OK, type Result } from "../core/protocol.js";
import { SyncResult } from "../core/sync-result.js";
import { EITHER } from "../either/cases.js";
import { reasonOf, toOption } from "../option/cases.js";

abstract class ValidatedCase extends SyncResult {
  get [BRAND](): Kind {
    return VALIDATED;
  }

  isValid(): boolean {
    return this[OK];
  }

  isInvalid(): boolean {
    return !this[OK];
  }

  mapInvalid(f: unknown): Chainable {
    checkFunction(VALIDATED, "mapInvalid", f);
    return this instanceof Invalid ? new Invalid(this.errors.map((error) => f(error))) : this;
  }

  tapInvalid(f: unknown): Chainable {
    return this[CHAIN]("tapInvalid", false, f, unchanged);
  }

  toEither(): Result {
    return convert(EITHER, this);
  }

  toOption(): Result {
    return toOption(this);
  }
}

class Valid extends ValidatedCase {
  readonly _tag = "Valid";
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

class Invalid extends ValidatedCase {
  readonly _tag = "Invalid";
  readonly errors: readonly unknown[];

  constructor(errors: readonly unknown[]) {
    super();
    this.errors = errors;
  }

  get [OK](): boolean {
    return false;
  }

  get [CONTENT](): unknown {
    return this.errors;
  }
}

export const valid = (value?: unknown): Result => new Valid(value);

/** Takes the list whole, since spreading a long one into arguments overflows the stack. */
export const invalid = (errors: readonly unknown[]): Result => new Invalid(errors);

export const VALIDATED: Kind = {
  name: "Validated",
  settlesTo: "Validated",
  failingTag: "Invalid",
  successTag: "Valid",
  hint: "Give it a Validated, such as Validated.valid(value).",
  captures: false,
  hasReason: true,
  succeed: valid,
  fail: (error) => invalid([error]),
  reasonOf,
};
