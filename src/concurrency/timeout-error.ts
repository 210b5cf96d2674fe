import { brandError } from "../core/errors/classes.js";

/** A deadline passed. */
export class TimeoutError extends Error {
  /** The name of the class, for `matchTag` and `recover`. */
  readonly _tag = "TimeoutError" as const;
  /** The time that was allowed, in milliseconds. */
  readonly timeout: number;

  constructor(
    timeout: number,
    options?: {
      /** What led to the error. */
      readonly cause?: unknown;
    },
  ) {
    super(`Timed out after ${String(timeout)} ms`, options);
    this.timeout = timeout;
  }
}
brandError(TimeoutError, "TimeoutError");
