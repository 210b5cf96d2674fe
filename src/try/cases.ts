import { convert } from "../core/constructors.js";
import { toError } from "../core/non-error.js";
import { BRAND, CONTENT, type Kind, OK, type Result, typeOf } from "../core/protocol.js";
import { describe } from "../core/show.js";
import { SyncResult } from "../core/sync-result.js";
import { isFatal } from "../core/throws.js";
import { EITHER } from "../either/cases.js";
import { reasonOf, toOption } from "../option/cases.js";
import { withTryMethods } from "./methods.js";

abstract class TryCase extends withTryMethods(SyncResult) {
  get [BRAND](): Kind {
    return TRY;
  }

  isSuccess(): boolean {
    return this[OK];
  }

  isFailure(): boolean {
    return !this[OK];
  }

  toEither(): Result {
    return convert(EITHER, this);
  }

  toOption(): Result {
    return toOption(this);
  }
}

class Success extends TryCase {
  readonly _tag = "Success";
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

class Failure extends TryCase {
  readonly _tag = "Failure";
  readonly error: Error;

  constructor(error: Error) {
    super();
    this.error = error;
  }

  get [OK](): boolean {
    return false;
  }

  get [CONTENT](): unknown {
    return this.error;
  }
}

export const success = (value?: unknown): Result => new Success(value);

/** The one door into Failure, so the one place that turns fatal errors away. */
export function failure(reason?: unknown): Result {
  if (isFatal(reason)) throw reason;
  return new Failure(toError(reason));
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
