import { atLeast, checkOption, checkTime } from "./options.js";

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
 * Future.retry(task, { attempts: 5, delay: backoff({ base: 100, max: 2000, jitter: true }) });
 */
export function backoff(options: BackoffOptions): (reason: unknown, attempt: number) => number {
  const { base, factor = 2, max = Infinity, jitter = false } = { ...options };
  checkTime("backoff", "base", base);
  checkTime("backoff", "max", max);
  checkOption("backoff", "factor", factor, atLeast(1, factor), "a number, 1 or more");
  checkOption("backoff", "jitter", jitter, typeof jitter === "boolean", "true or false");
  return (_, attempt) =>
    // The power overflows after enough attempts, and 0 × Infinity is NaN.
    Math.min(max, base * factor ** (attempt - 1)) * (jitter ? Math.random() : 1) || 0;
}
