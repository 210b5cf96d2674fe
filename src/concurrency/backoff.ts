import { atLeast, checkOption, FLAG, TIME } from "./read-options.js";

/** The options of `backoff`. */
export interface BackoffOptions {
  /** The milliseconds to wait after the first attempt. */
  readonly base: number;
  /** What each further wait is multiplied by. The default is 2. */
  readonly factor?: number | undefined;
  /** The longest wait, in milliseconds. There is no limit by default. */
  readonly max?: number | undefined;
  /** Whether to wait a random time between 0 and the full wait, which spreads clients out. */
  readonly jitter?: boolean | undefined;
}

/**
 * Makes a `delay` for `retry` that grows with each attempt.
 *
 * @example
 * const delay = backoff({ base: 100, max: 2000, jitter: true });
 * await Future.retry(() => Future.success("up"), { attempts: 5, delay }); // Success("up")
 */
/* @__NO_SIDE_EFFECTS__ */
export function backoff(options: BackoffOptions): (reason: unknown, attempt: number) => number {
  const { base, factor = 2, max = Infinity, jitter = false } = { ...options };
  checkOption(backoff, "backoff", "base", base, TIME);
  checkOption(backoff, "backoff", "max", max, TIME);
  checkOption(backoff, "backoff", "factor", factor, [
    (value) => atLeast(1, value),
    "a number, 1 or more",
  ]);
  checkOption(backoff, "backoff", "jitter", jitter, FLAG);
  return (_, attempt) =>
    // The power overflows after enough attempts, and 0 times Infinity is NaN.
    Math.min(max, base * factor ** (attempt - 1)) * (jitter ? Math.random() : 1) || 0;
}
