import { Finished } from "../core/blocks/iterators.js";
import { convert } from "../core/constructors/conversions.js";
import { isFatal } from "../core/errors/fatal.js";
import { checkResult, notAFunction } from "../core/errors/misuse.js";
import { toError } from "../core/errors/non-error.js";
import { Chainable } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
import { Recovery } from "../core/methods/recovery.js";
import { SyncResult } from "../core/methods/sync-result.js";
import { BRAND, CONTENT, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import type { Callback } from "../core/values/callbacks.js";
import { describe } from "../core/values/text.js";
import { EITHER } from "../either/cases.js";
import { reasonOf, toOption } from "../option/cases.js";
import { TryMethods } from "./methods.js";

// As on Either, the cases have their own versions of the hottest methods.

class Success {
  readonly _tag = "Success";
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new Finished(this.value);
  }

  map(f: Callback): Result {
    if (typeof f !== "function") throw notAFunction(TRY, "map", f);
    try {
      return success(f(this.value));
    } catch (thrown) {
      return failure(thrown);
    }
  }

  flatMap(f: Callback<object | undefined>): unknown {
    if (typeof f !== "function") throw notAFunction(TRY, "flatMap", f);
    try {
      const next = f(this.value);
      return next?.constructor === this.constructor ? next : checkResult(TRY, "flatMap", next);
    } catch (thrown) {
      return failure(thrown);
    }
  }
}

class Failure {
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
    return convert(EITHER, this);
  }

  toOption(): Result {
    return toOption(this);
  }
}

compose([Failure, Success], TryCase, TryMethods, Recovery, SyncResult, Chainable);

export const success = (value?: unknown): Result => new Success(value) as Success & Result;

/** The one door into Failure, so the one place that turns fatal errors away. */
export function failure(reason?: unknown): Result {
  if (isFatal(reason)) throw reason;
  return new Failure(toError(reason)) as Failure & Result;
}

/** The message shows the first few reasons, so that its cost does not grow with the list. */
export const aggregate = (reasons: unknown[]): Error =>
  new AggregateError(
    reasons,
    `Failed ${String(reasons.length)}×: ${describe(reasons.slice(0, 3))}`,
  );

export const TRY: Kind = {
  name: "Try",
  settlesTo: "Try",
  failingTag: "Failure",
  successTag: "Success",
  hint: "Give it a Try, such as Try.success(value). Promises need Future.",
  captures: true,
  hasReason: true,
  succeed: success,
  fail: failure,
  reasonOf: (failing) =>
    typeOf(failing) === "Validated"
      ? aggregate(failing[CONTENT] as unknown[])
      : toError(reasonOf(failing)),
};
