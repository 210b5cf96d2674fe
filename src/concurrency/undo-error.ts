import { brandError } from "../core/errors/classes.js";

/** It is no field of the error, so that no logger, comparison or JSON finds it. */
const standingOf = new WeakMap<object, readonly unknown[]>();

/** A saga failed, and some of its work still stands. `cause` is why the saga ended. */
export class UndoError extends Error {
  /** The name of the class, for `matchTag` and `recover`. */
  readonly _tag = "UndoError" as const;
  /** The reasons of the undos that failed, in the order in which they ran. */
  readonly errors: readonly unknown[];

  constructor(
    errors: readonly unknown[],
    options?: {
      /** What led to the error. */
      readonly cause?: unknown;
    },
  ) {
    const count = errors.length === 1 ? "1 action" : `${String(errors.length)} actions`;
    super(`Could not undo ${count}`, options);
    this.errors = errors;
  }

  /**
   * The values of the actions that still stand, one for each of `errors`. It is never written to
   * JSON, so a decoded error has `[]`.
   */
  get standing(): readonly unknown[] {
    return standingOf.get(this) ?? [];
  }

  set standing(values: readonly unknown[]) {
    standingOf.set(this, values);
  }
}
brandError(UndoError, "UndoError");
