import { isCausedBy } from "../core/errors/causes.js";
import { hide } from "../core/errors/suppress.js";
import { CONTENT, type Kind, type Result } from "../core/protocol.js";
import { countsAsAbort, leavesWork } from "./abort-rule.js";
import type { TimeoutError } from "./timeout-error.js";

/** What `retry` remembers of its attempts that failed. */
export class Failures {
  /** In a joined call, the last that said that work stands, or may. No abort and no timeout hides it. */
  leftWork: Result | undefined;
  private last: Result | undefined;

  constructor(
    private readonly kind: Kind,
    private readonly isJoined: boolean | undefined,
  ) {}

  add(failure: Result, signal: AbortSignal | null | undefined): void {
    const { [CONTENT]: error } = (this.last = failure);
    if (!this.isJoined || !leavesWork(error)) return;
    // Neither the abort's own reason, nor a timeout that only points to the earlier failure, is news.
    if (signal?.aborted && countsAsAbort(error, signal.reason)) return;
    if (!this.leftWork || !isCausedBy(error, this.leftWork[CONTENT])) this.leftWork = failure;
  }

  attemptExpired(error: TimeoutError): Result {
    return this.failWith(error, this.leftWork);
  }

  allExpired(error: TimeoutError): Result {
    return this.failWith(error, this.last);
  }

  private failWith(error: TimeoutError, earlier: Result | undefined): Result {
    if (earlier) hide(error, "cause", earlier[CONTENT]);
    return this.kind.fail(error);
  }
}
