import { isFatal } from "../../core/errors/fatal.js";
import { checkResult } from "../../core/errors/misuse.js";
import { CONTENT, type Entry, type Kind, OK, type Result } from "../../core/protocol.js";
import { raise } from "../../core/values/callbacks.js";
import type { Slots } from "./slots.js";

/** What a job makes of its results. */
export interface Verdicts {
  /** Whether a result is the outcome of the whole job. */
  readonly decides: (result: Result) => boolean;
  /** The outcome when none has decided it, from all the reasons and all the values, in input order. */
  readonly conclude: (reasons: unknown[], values: unknown[], entry: Entry) => Result;
}

/** Gives the pool's result, or throws. It runs where the callers are on the stack. */
export type Outcome = (entry: Entry) => Result;

const withoutHoles = (sparse: unknown[]): unknown[] => Object.values(sparse);

/** The results so far, and the outcome once it is known. The first outcome stands, and aborts the tasks that run. */
export class Tally {
  outcome: Outcome | undefined = undefined;
  // Each at its item's index, which leaves a hole in the other.
  private readonly reasons: unknown[] = [];
  private readonly values: unknown[] = [];

  constructor(
    private readonly kind: Kind,
    private readonly method: Entry,
    private readonly verdicts: Verdicts,
    private readonly slots: Slots,
  ) {}

  take(index: number, value: unknown, entry: Entry): void {
    if (this.outcome) return;
    try {
      const result = checkResult(this.kind, this.method, value, entry);
      if (this.verdicts.decides(result)) this.decide(() => result);
      else (result[OK] ? this.values : this.reasons)[index] = result[CONTENT];
    } catch (usageError) {
      this.decideThrow(usageError);
    }
  }

  takeThrow(index: number, thrown: unknown, entry: Entry): void {
    if (this.outcome) return;
    const { kind } = this;
    if (kind.captures && !isFatal(thrown)) this.take(index, kind.fail(thrown, entry), entry);
    else this.decideThrow(thrown);
  }

  /** `reason` is what the tasks' signals get. */
  decideThrow(thrown: unknown, reason?: unknown): void {
    this.decide(() => raise(thrown), reason);
  }

  /** Every item has had its turn. */
  conclude(): void {
    const { reasons, values, verdicts } = this;
    this.outcome ??= (entry) =>
      verdicts.conclude(
        withoutHoles(reasons),
        reasons.length ? withoutHoles(values) : values,
        entry,
      );
  }

  private decide(outcome: Outcome, reason?: unknown): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.slots.cancel(reason);
  }
}
