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
  | { readonly name: "cut short"; readonly failure: Failure }
  | { readonly name: "succeeded"; readonly result: Result }
  | { readonly name: "failed"; readonly failure: Failure }
  /** A fatal error has come, perhaps after the failing case that had decided the outcome. */
  | { readonly name: "fatal"; readonly error: unknown; readonly earlier: Failure | undefined }
  /** The outcome has been handed over. */
  | { readonly name: "closed" };

/** The results so far, and the outcome that they add up to. */
export interface Tally {
  /** The abort of a joined call, which decides nothing by itself. */
  readonly cancellation: () => Cancellation | undefined;
  readonly isDecided: () => boolean;
  readonly isCutShort: () => boolean;
  /** Takes what a task or a step gave. */
  readonly take: (index: number, value: unknown, callee: Callee) => void;
  /** Takes what a task or a step threw. */
  readonly takeThrow: Tally["take"];
  /** Takes a throw that is no task's failing case, and so ends any call: the source's, for one. */
  readonly takeError: (error: unknown) => void;
  /** Takes an abort or a deadline. Unless the call is joined, that is its outcome. */
  readonly cancel: (cancellation: Cancellation) => void;
  /** Notes that the cancellation has left some work undone. */
  readonly cutShort: () => void;
  /** Gives the outcome, once: nothing that comes later counts. */
  readonly close: () => Outcome | undefined;
}

const withoutHoles = (sparse: unknown[]): unknown[] => Object.values(sparse);

/**
 * The first result that decides the outcome aborts the tasks that run. In a joined call, a fatal
 * error and a failure that says that work stands still count after that.
 */
export function makeTally(
  kind: Kind,
  method: Callee,
  goal: Goal,
  slots: Slots,
  isJoined: boolean | undefined,
): Tally {
  let state: State = { name: "collecting" };
  let cancellation: Cancellation | undefined;
  /** In a joined call, the failure to report before any other, since it says that work stands. */
  let standing: Failure | undefined;
  // Each at its item's index, which leaves a hole in the other.
  const reasons: unknown[] = [];
  const values: unknown[] = [];

  const isCutShort = (): boolean => state.name === "cut short";
  const isDecided = (): boolean => state.name !== "collecting" && !isCutShort();

  function take(index: number, value: unknown, callee: Callee): void {
    if (isDecided() && !isJoined) return;
    let result: Result;
    try {
      result = checkResult(kind, method, value, callee);
    } catch (usageError) {
      takeError(usageError);
      return;
    }
    if (result[OK]) takeSuccess(index, result);
    else if (cancellation?.replaces(result)) cutShort();
    else takeFailure(index, result);
  }

  function takeThrow(index: number, thrown: unknown, callee: Callee): void {
    if (kind.captures && !isFatal(thrown) && !cancellation?.explains(thrown))
      take(index, kind.fail(thrown, callee), callee);
    else takeError(thrown);
  }

  function takeError(error: unknown): void {
    const before = state;
    const failure = { reason: error };
    if (cancellation?.explains(error)) {
      cutShort();
      return;
    }
    noteIfStanding(failure);
    decide({ name: "failed", failure });
    if (isJoined && isFatal(error) && before.name !== "fatal" && before.name !== "closed") {
      const earlier =
        before.name === "failed" && before.failure.result ? before.failure : undefined;
      state = { name: "fatal", error, earlier };
    }
  }

  function cancel(come: Cancellation): void {
    const { reason } = come;
    if (isJoined) cancellation = come;
    else state = { name: "failed", failure: { reason } };
    slots.abort(reason);
  }

  function cutShort(): void {
    if (!isDecided()) state = { name: "cut short", failure: { reason: cancellation?.reason } };
  }

  function close(): Outcome | undefined {
    const last = state;
    const lastStanding = standing;
    state = { name: "closed" };
    switch (last.name) {
      case "collecting":
        return combine;
      case "succeeded":
        return () => last.result;
      case "cut short":
      case "failed":
        return (callee) => report(lastStanding ?? last.failure, callee);
      case "fatal":
        return (callee) => {
          const other = lastStanding ?? last.earlier;
          throw other ? suppress(last.error, other.reason, callee) : last.error;
        };
      case "closed":
        return undefined;
    }
  }

  function takeSuccess(index: number, result: Result): void {
    if (goal.isDecidedBy(result)) decide({ name: "succeeded", result });
    else if (!goal.dropsValues) values[index] = result[CONTENT];
  }

  function takeFailure(index: number, result: Result): void {
    const failure = { reason: result[CONTENT], result };
    noteIfStanding(failure);
    if (goal.isDecidedBy(result)) decide({ name: "failed", failure });
    else reasons[index] = failure.reason;
  }

  function noteIfStanding(failure: Failure): void {
    const { reason } = failure;
    if (!isJoined || cancellation?.explains(reason)) return;
    if (standing ? outranks(reason, standing.reason) : saysWorkStands(reason)) standing = failure;
  }

  function decide(next: State): void {
    if (isDecided()) return;
    state = next;
    slots.abort();
  }

  /** A failure as the outcome. A call that gathers reasons, as `accumulate` does, gives it among those that it has. */
  function report({ reason, result }: Failure, callee: Callee): Result {
    if (!result || goal.alwaysSucceeds) throw reason;
    return goal.isDecidedBy(result) ? result : combine(callee);
  }

  function combine(callee: Callee): Result {
    const found = withoutHoles(reasons);
    return goal.combine(found, found.length ? withoutHoles(values) : values, callee);
  }

  return {
    cancellation: () => cancellation,
    isDecided,
    isCutShort,
    take,
    takeThrow,
    takeError,
    cancel,
    cutShort,
    close,
  };
}
