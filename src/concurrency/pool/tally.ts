import { isFatal } from "../../core/errors/fatal.js";
import { checkResult } from "../../core/errors/misuse.js";
import { suppress } from "../../core/errors/suppress.js";
import { CONTENT, type Entry, type Kind, OK, type Result } from "../../core/protocol.js";
import { raise } from "../../core/values/callbacks.js";
import { countsAsAbort, failedByAbort, givesWayToAbort, leavesWork } from "../abort-rule.js";
import type { Slots } from "./slots.js";

/** What a call makes of its results. */
export interface Verdicts {
  /** Whether a result is the outcome of the whole call. */
  readonly decides: (result: Result) => boolean;
  /** The outcome when none has decided it, from all the reasons and all the values, in input order. */
  readonly conclude: (reasons: unknown[], values: unknown[], entry: Entry) => Result;
  /** Whether that outcome is a success even if there are reasons, and so must not be given for part of the work. */
  readonly alwaysSucceeds?: boolean | undefined;
}

/** Gives the pool's result, or throws. It runs where the callers are on the stack. */
export type Outcome = (entry: Entry) => Result;

interface Abort {
  readonly reason: unknown;
  /** Whether the call has an `onAbort`. */
  readonly isMapped: boolean;
  /** Whether a task ended by it, or never started. */
  hasCutWork: boolean;
}

const withoutHoles = (sparse: unknown[]): unknown[] => Object.values(sparse);

/** The results so far, and the outcome once it is known. The first outcome stands, and aborts the tasks that run. */
export class Tally {
  outcome: Outcome | undefined = undefined;
  /** The abort of a joined call, which decides nothing by itself. */
  abort: Abort | undefined = undefined;
  // Each at its item's index, which leaves a hole in the other.
  private readonly reasons: unknown[] = [];
  private readonly values: unknown[] = [];
  /** The result that decided the outcome, and whether a fatal error has. */
  private decisive: Result | undefined = undefined;
  private isFatal = false;

  constructor(
    private readonly kind: Kind,
    private readonly method: Entry,
    private readonly verdicts: Verdicts,
    private readonly slots: Slots,
    private readonly isJoined: boolean | undefined,
  ) {}

  take(index: number, value: unknown, entry: Entry): void {
    const { abort } = this;
    if (this.outcome && !this.isJoined) return;
    try {
      const result = checkResult(this.kind, this.method, value, entry);
      if (this.outcome) {
        if (!result[OK]) this.overrule(result[CONTENT], () => result);
      } else if (abort && givesWayToAbort(result, abort.reason, abort.isMapped))
        abort.hasCutWork = true;
      else if (this.verdicts.decides(result)) this.decide(() => result, undefined, result);
      else (result[OK] ? this.values : this.reasons)[index] = result[CONTENT];
    } catch (usageError) {
      this.decideThrow(usageError);
    }
  }

  takeThrow(index: number, thrown: unknown, entry: Entry): void {
    const { kind, abort } = this;
    if (abort && countsAsAbort(thrown, abort.reason)) abort.hasCutWork = true;
    else if (!kind.captures || isFatal(thrown)) {
      this.overrule(thrown, () => raise(thrown));
      this.decideThrow(thrown);
    } else if (!this.outcome) this.take(index, kind.fail(thrown, entry), entry);
  }

  /** A Left that only wraps the abort may have decided the outcome. It gives way to news that work stands. */
  private overrule(error: unknown, outcome: Outcome): void {
    const { abort, decisive } = this;
    if (!abort || this.isFatal || isFatal(error)) return;
    if (!failedByAbort(decisive, abort.reason) || !leavesWork(error)) return;
    this.outcome = outcome;
    this.decisive = undefined;
  }

  /** `reason` is what the tasks' signals get. In a joined call, the first fatal error escapes even from a loser. */
  decideThrow(thrown: unknown, reason?: unknown): void {
    const { decisive } = this;
    if (this.isJoined && !this.isFatal && isFatal(thrown)) {
      this.isFatal = true;
      this.outcome &&= (entry) =>
        raise(decisive?.[OK] === false ? suppress(thrown, decisive[CONTENT], entry) : thrown);
    }
    this.decide(() => raise(thrown), reason);
  }

  /** Nothing runs any more, and nothing will start. */
  conclude(): void {
    this.outcome ??= (entry) => {
      const { values, verdicts, abort } = this;
      const reasons = withoutHoles(this.reasons);
      if (abort?.hasCutWork) {
        const leftWork = reasons.find(leavesWork);
        if (!leftWork) raise(abort.reason);
        if (verdicts.alwaysSucceeds) raise(leftWork);
      }
      return verdicts.conclude(reasons, reasons.length ? withoutHoles(values) : values, entry);
    };
  }

  private decide(outcome: Outcome, reason?: unknown, decisive?: Result): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.decisive = decisive;
    this.slots.cancel(reason);
  }
}
