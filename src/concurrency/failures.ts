import { isCausedBy } from "../core/errors/causes.js";
import { defineHidden } from "../core/errors/suppress.js";
import { CONTENT, type Kind, type Result } from "../core/protocol.js";
import type { Cancellation } from "./cancellation.js";
import { saysWorkStands } from "./standing-work.js";
import type { TimeoutError } from "./timeout-error.js";

/** What `retry` remembers of its attempts that failed. */
export class Failures {
  /** In a joined call, the last that said that work stands, or may. No abort and no timeout hides it. */
  standing: Result | undefined;
  private last: Result | undefined;

  constructor(
    private readonly kind: Kind,
    private readonly isJoined: boolean | undefined,
  ) {}

  add(failure: Result, cancellation: Cancellation | undefined): void {
    const reason = failure[CONTENT];
    this.last = failure;
    if (!this.isJoined || !saysWorkStands(reason) || cancellation?.explains(reason)) return;
    // An attempt that times out has the earlier failure as its cause, and adds nothing to it.
    if (!this.standing || !isCausedBy(reason, this.standing[CONTENT])) this.standing = failure;
  }

  afterAttemptDeadline(error: TimeoutError): Result {
    return this.failWith(error, this.standing);
  }

  afterTotalDeadline(error: TimeoutError): Result {
    return this.failWith(error, this.last);
  }

  private failWith(error: TimeoutError, earlier: Result | undefined): Result {
    if (earlier) defineHidden(error, "cause", earlier[CONTENT]);
    return this.kind.fail(error);
  }
}
