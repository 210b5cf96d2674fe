// Of all that happened, a pool reports the first of these: a fatal error, a success that decided the
// call, a lost COMMIT, an UndoError, the failure that decided it, and last the cancellation.
import { isFatal } from "../../core/errors/fatal.js";
import { suppress } from "../../core/errors/suppress.js";
import { outranks } from "../../core/errors/unknown-commit.js";
import type { Callee, Result } from "../../core/protocol.js";
import { saysWorkStands } from "../standing-work.js";

/** Gives the pool's result, or throws. It is called where the user's callers are on the stack. */
export type Outcome = (callee: Callee) => Result;

/** The reason of a failing case, with that case, or what was thrown, with none. */
export interface Failure {
  readonly reason: unknown;
  readonly result?: Result;
}

export class Ranking {
  private fatal: Failure | undefined = undefined;
  private success: Result | undefined = undefined;
  /** The first lost COMMIT, or else the first UndoError. */
  private standing: Failure | undefined = undefined;
  private decisive: Failure | undefined = undefined;
  private cancellation: Failure | undefined = undefined;

  get isDecided(): boolean {
    return this.success !== undefined || this.decisive !== undefined;
  }

  get isCutShort(): boolean {
    return this.cancellation !== undefined;
  }

  decideBySuccess(result: Result): void {
    this.success = result;
  }

  decideByFailure(failure: Failure): void {
    this.decisive = failure;
  }

  /** Notes that a cancellation has stopped a task, or has kept one from starting. */
  cutShort(reason: unknown): void {
    this.cancellation = { reason };
  }

  /** Looks at any failure of a joined call, however late, for what must not be hidden. */
  weigh(failure: Failure): void {
    const { reason, result } = failure;
    if (!result && isFatal(reason)) this.fatal ??= failure;
    if (this.standing ? outranks(reason, this.standing.reason) : saysWorkStands(reason))
      this.standing = failure;
  }

  /** What ranks first. It is nothing if all the work has ended, and none of it has decided the call. */
  first(report: (failure: Failure, callee: Callee) => Result): Outcome | undefined {
    const { fatal, success, standing, decisive, cancellation } = this;
    if (fatal) {
      const other = standing ?? (decisive?.result ? decisive : undefined);
      return (callee) => {
        throw other ? suppress(fatal.reason, other.reason, callee) : fatal.reason;
      };
    }
    if (success) return () => success;
    const stoppedBy = decisive ?? cancellation;
    return stoppedBy && ((callee) => report(standing ?? stoppedBy, callee));
  }
}
