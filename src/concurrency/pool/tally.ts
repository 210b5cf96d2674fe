import { isFatal } from "../../core/errors/fatal.js";
import { checkResult } from "../../core/errors/misuse.js";
import { suppress } from "../../core/errors/suppress.js";
import { outranks } from "../../core/errors/unknown-commit.js";
import { type Callee, CONTENT, type Kind, OK, type Result } from "../../core/protocol.js";
import type { Cancellation } from "../cancellation.js";
import { saysWorkStands } from "../standing-work.js";
import type { Slots } from "./slots.js";

/** What a call, such as `all` or `any`, makes of its results. */
export interface Goal {
  /** Whether a result is the outcome of the whole call. */
  readonly isDecidedBy: (result: Result) => boolean;
  /** The outcome when none has decided it, from all the reasons and all the values, in input order. */
  readonly combine: (reasons: unknown[], values: unknown[], callee: Callee) => Result;
  /** Whether that outcome is a success even if there are reasons, and so must not be given for part of the work. */
  readonly alwaysSucceeds?: boolean | undefined;
  /** Whether `combine` has no use for the values, so that none is kept. */
  readonly dropsValues?: boolean | undefined;
  /** Whether to take an item may be to claim a job. Then every item that is taken goes to the task, however late. */
  readonly claimsItems?: boolean | undefined;
}

/** Gives the pool's result, or throws. It is called where the user's callers are on the stack. */
export type Outcome = (callee: Callee) => Result;

/** The reason of a failing case, with that case, or what was thrown, with none. */
interface Failure {
  readonly reason: unknown;
  readonly result?: Result;
}

type State =
  /** No result has decided the outcome. Even after a cancellation, the work may yet be completed. */
  | { readonly name: "collecting" }
  /** As that, but a cancellation has stopped a task, or has kept one from starting. */
  | { readonly name: "cut short"; readonly reason: unknown }
  | { readonly name: "succeeded"; readonly result: Result }
  | { readonly name: "failed"; readonly failure: Failure }
  /** A fatal error has come, perhaps after the failing case that had decided the outcome. */
  | { readonly name: "fatal"; readonly error: unknown; readonly earlier: Failure | undefined }
  /** The outcome has been handed over. */
  | { readonly name: "closed" };

const withoutHoles = (sparse: unknown[]): unknown[] => Object.values(sparse);

/**
 * The results so far, and the outcome that they add up to. The first result that decides it aborts
 * the tasks that run. In a joined call, a fatal error and a failure that says that work stands
 * still count after that.
 */
export class Tally {
  /** The abort of a joined call, which decides nothing by itself. */
  cancellation: Cancellation | undefined = undefined;
  private state: State = { name: "collecting" };
  /** In a joined call, the failure to report before any other, since it says that work stands. */
  private standing: Failure | undefined = undefined;
  // Each at its item's index, which leaves a hole in the other.
  private readonly reasons: unknown[] = [];
  private readonly values: unknown[] = [];

  constructor(
    private readonly kind: Kind,
    private readonly method: Callee,
    private readonly goal: Goal,
    private readonly slots: Slots,
    private readonly isJoined: boolean | undefined,
  ) {}

  get isDecided(): boolean {
    return this.state.name !== "collecting" && !this.isCutShort;
  }

  get isCutShort(): boolean {
    return this.state.name === "cut short";
  }

  /** Takes what a task or a step gave. */
  take(index: number, value: unknown, callee: Callee): void {
    if (this.isDecided && !this.isJoined) return;
    let result: Result;
    try {
      result = checkResult(this.kind, this.method, value, callee);
    } catch (usageError) {
      this.takeError(usageError);
      return;
    }
    if (result[OK]) this.takeSuccess(index, result);
    else if (this.cancellation?.replaces(result)) this.cutShort();
    else this.takeFailure(index, result);
  }

  /** Takes what a task or a step threw. */
  takeThrow(index: number, thrown: unknown, callee: Callee): void {
    if (this.kind.captures && !isFatal(thrown) && !this.cancellation?.explains(thrown))
      this.take(index, this.kind.fail(thrown, callee), callee);
    else this.takeError(thrown);
  }

  /** Takes a throw that is no task's failing case, and so ends any call: the source's, for one. */
  takeError(error: unknown): void {
    const { state } = this;
    const failure = { reason: error };
    if (this.cancellation?.explains(error)) {
      this.cutShort();
      return;
    }
    this.noteIfStanding(failure);
    this.decide({ name: "failed", failure });
    if (this.isJoined && isFatal(error) && state.name !== "fatal" && state.name !== "closed") {
      const earlier = state.name === "failed" && state.failure.result ? state.failure : undefined;
      this.state = { name: "fatal", error, earlier };
    }
  }

  /** Takes an abort or a deadline. Unless the call is joined, that is its outcome. */
  cancel(cancellation: Cancellation): void {
    const { reason } = cancellation;
    if (this.isJoined) this.cancellation = cancellation;
    else this.state = { name: "failed", failure: { reason } };
    this.slots.abort(reason);
  }

  /** Notes that the cancellation has left some work undone. */
  cutShort(): void {
    if (!this.isDecided) this.state = { name: "cut short", reason: this.cancellation?.reason };
  }

  /** Gives the outcome, once: nothing that comes later counts. */
  close(): Outcome | undefined {
    const { state, standing } = this;
    this.state = { name: "closed" };
    switch (state.name) {
      case "collecting":
        return (callee) => this.combine(callee);
      case "cut short":
        return (callee) => this.report(standing ?? state, callee);
      case "succeeded":
        return () => state.result;
      case "failed":
        return (callee) => this.report(standing ?? state.failure, callee);
      case "fatal":
        return (callee) => {
          const other = standing ?? state.earlier;
          throw other ? suppress(state.error, other.reason, callee) : state.error;
        };
      case "closed":
        return undefined;
    }
  }

  private takeSuccess(index: number, result: Result): void {
    if (this.goal.isDecidedBy(result)) this.decide({ name: "succeeded", result });
    else if (!this.goal.dropsValues) this.values[index] = result[CONTENT];
  }

  private takeFailure(index: number, result: Result): void {
    const failure = { reason: result[CONTENT], result };
    this.noteIfStanding(failure);
    if (this.goal.isDecidedBy(result)) this.decide({ name: "failed", failure });
    else this.reasons[index] = failure.reason;
  }

  private noteIfStanding(failure: Failure): void {
    const { reason } = failure;
    if (!this.isJoined || this.cancellation?.explains(reason)) return;
    if (this.standing ? outranks(reason, this.standing.reason) : saysWorkStands(reason))
      this.standing = failure;
  }

  private decide(state: State): void {
    if (this.isDecided) return;
    this.state = state;
    this.slots.abort();
  }

  /** A failure as the outcome. A call that gathers reasons, as `accumulate` does, gives it among those that it has. */
  private report({ reason, result }: Failure, callee: Callee): Result {
    if (!result || this.goal.alwaysSucceeds) throw reason;
    return this.goal.isDecidedBy(result) ? result : this.combine(callee);
  }

  private combine(callee: Callee): Result {
    const reasons = withoutHoles(this.reasons);
    const values = reasons.length ? withoutHoles(this.values) : this.values;
    return this.goal.combine(reasons, values, callee);
  }
}
