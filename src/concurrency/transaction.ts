import {
  admit,
  type Attempt,
  conclude,
  isCausedBy,
  type Throw,
} from "../core/constructors/transaction.js";
import { isFatal } from "../core/errors/fatal.js";
import { checkFunction, checkResult } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { type Entry, type Kind, OK } from "../core/protocol.js";
import type { Awaitable } from "../core/types.js";
import { type Callback, named, noop, raise } from "../core/values/callbacks.js";
import { type Options, readOptions } from "./options.js";
import { promiseOf, settle, start } from "./steps.js";

/** The option of `AsyncEither.transaction` that keeps the client's own errors in the type. */
export interface OnThrow<L> {
  /** Makes a Left of any other error: a commit or a rollback that failed, or a step that threw. */
  readonly onThrow?: ((thrown: unknown) => Awaitable<L>) | undefined;
}

export const makeTransaction = (kind: AsyncKind): Callback =>
  named("transaction", function transaction(run: unknown, given: unknown): AsyncResult {
    checkFunction(kind, transaction, run);
    const options = readOptions(kind, transaction, given, "signal", "onAbort", "onThrow");
    return settle(kind, transaction, transact(kind, transaction, run, options));
  });

/**
 * Runs an async transaction. An abort cuts neither the step nor the client short: a step that ran on
 * after the rollback would write outside the transaction.
 */
function transact(kind: Kind, method: Entry, run: Callback, options: Options): Promise<unknown> {
  const { signal, aborted = raise, threw = raise } = options;
  if (signal?.aborted) return start(aborted, signal.reason);

  let last: Attempt = {};
  let admitted: Promise<unknown> | undefined;

  function commit(step: unknown): Promise<unknown> {
    const attempt = (last = {});
    const onStep = (value: unknown): object =>
      admit(attempt, () => {
        const result = checkResult(kind, method, value, onStep);
        return result[OK] && signal?.aborted ? raise(signal.reason) : result;
      });
    admitted = promiseOf(step).then(onStep, (thrown: unknown) =>
      admit(attempt, () => raise(thrown)),
    );
    return admitted;
  }

  function finish(fromClient?: Throw): unknown {
    // A client that gave up early is no longer waiting for it.
    admitted?.catch(noop);
    try {
      return conclude(kind, finish, last, fromClient);
    } catch (thrown) {
      const isAbort = signal?.aborted && !isFatal(thrown) && isCausedBy(thrown, signal.reason);
      return isAbort ? aborted(signal.reason) : threw(thrown);
    }
  }

  return start(run, commit).then(
    () => finish(),
    (thrown: unknown) => finish([thrown]),
  );
}
