// Counts a pool's results as they come. What it reports when several compete is in `ranking.ts`.
import { isFatal } from "../../core/errors/fatal.js";
import { checkResult } from "../../core/errors/misuse.js";
import { type Callee, CONTENT, type Kind, OK, type Result } from "../../core/protocol.js";
import type { Cancellation } from "../cancellation.js";
import type { Options } from "../read-options.js";
import { type Failure, type Outcome, Ranking } from "./ranking.js";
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

const withoutHoles = (sparse: unknown[]): unknown[] => Object.values(sparse);

/** The results so far. The first that decides the outcome aborts the tasks that run. */
export class Tally {
  /** The abort of a joined call, which decides nothing by itself. */
  cancellation: Cancellation | undefined = undefined;
  private readonly ranking = new Ranking();
  private isClosed = false;
  // Each at its item's index, which leaves a hole in the other.
  private readonly reasons: unknown[] = [];
  private readonly values: unknown[] = [];

  constructor(
    private readonly kind: Kind,
    private readonly method: Callee,
    private readonly options: Options,
    private readonly goal: Goal,
    private readonly slots: Slots,
  ) {}

  get isDecided(): boolean {
    return this.isClosed || this.ranking.isDecided;
  }

  get isCutShort(): boolean {
    return this.ranking.isCutShort;
  }

  /** Takes what a task or a step gave. */
  take(index: number, value: unknown, callee: Callee): void {
    if (this.isDecided && !this.options.join) return;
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
    if (this.cancellation?.explains(error)) {
      this.cutShort();
      return;
    }
    const failure = { reason: error };
    if (this.options.join) this.ranking.weigh(failure);
    this.decideByFailure(failure);
  }

  /** Takes an abort or a deadline. Unless the call is joined, that is its outcome. */
  cancel(cancellation: Cancellation): void {
    const { reason } = cancellation;
    if (this.options.join) this.cancellation = cancellation;
    else this.ranking.decideByFailure({ reason });
    this.slots.abort(reason);
  }

  /** Notes that the cancellation has left some work undone. */
  cutShort(): void {
    if (!this.isDecided) this.ranking.cutShort(this.cancellation?.reason);
  }

  /** Gives the outcome, once: nothing that comes later counts. */
  close(): Outcome | undefined {
    if (this.isClosed) return undefined;
    this.isClosed = true;
    return this.ranking.first(this.report.bind(this)) ?? this.combine.bind(this);
  }

  private takeSuccess(index: number, result: Result): void {
    if (!this.goal.isDecidedBy(result)) {
      if (!this.goal.dropsValues) this.values[index] = result[CONTENT];
    } else if (!this.isDecided) {
      this.ranking.decideBySuccess(result);
      this.slots.abort();
    }
  }

  private takeFailure(index: number, result: Result): void {
    const failure = { reason: result[CONTENT], result };
    if (this.options.join && !this.cancellation?.explains(failure.reason))
      this.ranking.weigh(failure);
    if (this.goal.isDecidedBy(result)) this.decideByFailure(failure);
    else this.reasons[index] = failure.reason;
  }

  private decideByFailure(failure: Failure): void {
    if (this.isDecided) return;
    this.ranking.decideByFailure(failure);
    this.slots.abort();
  }

  /** A failure as the outcome. A call that gathers reasons, as `accumulate` does, gives it among those that it has. */
  private report({ reason, result }: Failure, callee: Callee): Result {
    if (!result || this.goal.alwaysSucceeds) throw reason;
    return this.goal.isDecidedBy(result) ? result : this.combine(callee);
  }

  private combine(callee: Callee): Result {
    const reasons = withoutHoles(this.reasons);
    const values = reasons.length > 0 ? withoutHoles(this.values) : this.values;
    return this.goal.combine(reasons, values, callee);
  }
}
