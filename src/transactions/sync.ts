// A database client rolls back when its callback throws, so `commit` makes a throw of a failure, and
// the call makes the failure of it again. The async version is in concurrency/transaction.ts.
import { guard } from "../core/errors/capture.js";
import { isCausedBy } from "../core/errors/causes.js";
import { isFatal } from "../core/errors/fatal.js";
import { checkFunction, checkResult, misuse } from "../core/errors/misuse.js";
import { toError } from "../core/errors/non-error.js";
import { isRefusedCommit } from "./refusals.js";
import { suppress } from "../core/errors/suppress.js";
import { markUnknownCommit } from "../core/errors/unknown-commit.js";
import { CONTENT, type Callee, type Kind, OK, type Result } from "../core/protocol.js";
import type { Branded, StepReason, StepValue } from "../core/types.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { isError, isThenable } from "../core/values/classify.js";

/** What `commit` gives for a success. It only carries the types out through the client's own. */
export interface Committed<Reason = unknown, A = unknown> {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.committed": Branded<string, Reason, A>;
}

/** The result that a `Committed` stands for. */
export type CommittedResult<C extends Committed> = C["~trygen.committed"];

/** The `commit` of a sync `transaction`. */
export type Commit<Of> =
  /** Lets a success through to be committed, and throws for a failure, so that the client rolls back. */
  <S extends Of>(result: S) => Committed<StepReason<S>, StepValue<S>>;

/** The `commit` of an async `transaction`. */
export type AsyncCommit<Of> =
  /** Waits for a step. It lets a success through to be committed, and rejects for a failure, so that the client rolls back. */
  <S extends Of>(step: S) => Promise<Committed<StepReason<S>, StepValue<S>>>;

/** What was thrown, in a list of one. Anything can be thrown, so `undefined` alone could not mean that nothing was. */
export type Throw = [thrown: unknown];

/** One call of `commit`: the case that it got, and what it threw. A client that retries makes several. */
export interface Attempt {
  result?: Result;
  raised?: Throw;
}

/** What `commit` does: it gives the client a token for a success, and otherwise throws. `getResult` throws if the step did. */
export function passOrRollBack(attempt: Attempt, getResult: () => Result): object {
  try {
    const { [OK]: ok, [CONTENT]: cause } = (attempt.result = getResult());
    if (ok) return {};
    throw isError(cause) ? cause : new Error("Rolled back", { cause });
  } catch (thrown) {
    attempt.raised = [thrown];
    throw thrown;
  }
}

/** Whether `commit` has let a success through, and so the client may have sent COMMIT. */
export const mayHaveSentCommit = ({ result, raised }: Attempt): boolean => !!result && !raised;

/** The step's result, from the last attempt and from what the client threw. If the call has no result to give, it throws. */
export function transactionOutcome(
  kind: Kind,
  callee: Callee,
  attempt: Attempt,
  fromClient: Throw | undefined,
  isAbortReason: (error: unknown) => boolean = () => false,
): Result {
  const { result, raised } = attempt;
  if (fromClient && mayHaveSentCommit(attempt)) {
    // Try would wrap it anyway, and a NonError can be marked where a thrown string cannot.
    const error =
      kind.captures && !isFatal(fromClient[0]) ? toError(fromClient[0], callee) : fromClient[0];
    if (!isRefusedCommit(error, isAbortReason)) markUnknownCommit(error);
    throw error;
  }
  if (raised && fromClient && !isCausedBy(fromClient[0], raised[0])) {
    throw suppress(fromClient[0], result ? result[CONTENT] : raised[0], callee);
  }
  if (result) return result;
  const thrown = isFatal(raised?.[0]) ? raised : (fromClient ?? raised);
  const fix =
    "The client ended before commit had a result. To roll back, give commit a failure in place of calling rollback(). " +
    "Return commit(result) from the client's callback. An async client needs an async type.";
  throw thrown ? thrown[0] : misuse(kind, callee, result, fix, "transaction");
}

/** Makes a sync type's `transaction`. */
export const makeTransaction = (kind: Kind): Callback =>
  named("transaction", function transaction(run: unknown): Result {
    checkFunction(kind, transaction, run);
    let last: Attempt = {};
    let fromClient: Throw | undefined;
    try {
      const commit = (result: unknown): object =>
        passOrRollBack((last = {}), () => checkResult(kind, transaction, result, commit));
      // A client that returns a promise is async, and has not committed yet. With no attempt, the call reports that mistake.
      if (isThenable(run(commit))) last = {};
    } catch (thrown) {
      fromClient = [thrown];
    }
    return guard(kind, transaction, () => transactionOutcome(kind, transaction, last, fromClient));
  });
