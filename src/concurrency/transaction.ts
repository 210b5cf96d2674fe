import {
  admit,
  type Attempt,
  conclude,
  isLetThrough,
  type Throw,
} from "../core/constructors/transaction.js";
import { isFatal } from "../core/errors/fatal.js";
import { fromCaller } from "../core/errors/stack.js";
import { checkFunction, checkResult } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { type Entry, type Kind, OK, type Result } from "../core/protocol.js";
import type { Awaitable } from "../core/types.js";
import { type Callback, named, noop, raise } from "../core/values/callbacks.js";
import { type Options, readOptions } from "./options.js";
import { promiseOf, settle, start } from "./steps.js";
import { Control } from "./task.js";
import { Watch } from "./watch.js";

/** The option of `AsyncEither.transaction` that keeps the client's own errors in the type. */
export interface OnThrow<L> {
  /** Makes a Left of any other error: a commit or a rollback that failed, or a step that threw. */
  readonly onThrow?: ((thrown: unknown) => Awaitable<L>) | undefined;
}

export const makeTransaction = (kind: AsyncKind): Callback =>
  named("transaction", function transaction(run: unknown, given: unknown): AsyncResult {
    checkFunction(kind, transaction, run);
    const options = readOptions(
      kind,
      transaction,
      given,
      "signal",
      "timeout",
      "onAbort",
      "onThrow",
    );
    return settle(kind, transaction, transact(kind, transaction, run, options));
  });

/**
 * Runs an async transaction. An abort or a deadline cuts neither the step nor the client short: a step that ran on
 * after the rollback would write outside the transaction.
 */
function transact(kind: Kind, method: Entry, run: Callback, options: Options): Promise<unknown> {
  const { signal, timeout, aborted, threw = raise } = options;
  if (signal?.aborted) return start(aborted ?? raise, signal.reason);

  const control = new Control();
  const watch = new Watch(
    { signal, timeout, aborted, expired: kind.fail },
    control.cancel.bind(control),
  );
  let last: Attempt = {};
  let admitted: Promise<unknown> | undefined;

  function commit(step: unknown): Promise<unknown> {
    const attempt = (last = {});
    const onStep = (value: unknown): object =>
      admit(attempt, () => {
        const result = checkResult(kind, method, value, onStep);
        return result[OK] && watch.hasFired ? raise(watch.reason) : result;
      });
    admitted = promiseOf(step).then(onStep, (thrown: unknown) =>
      admit(attempt, () => raise(thrown)),
    );
    return admitted;
  }

  /** The reason of an abort is shared by other work, which has not committed. So it cannot carry the news itself. */
  function ownError(thrown: unknown): unknown {
    if (!watch.isReason(thrown) || isFatal(thrown)) return thrown;
    const message = "The client was aborted while it committed, so the transaction may stand";
    return fromCaller(finish, new Error(message, { cause: thrown }));
  }

  function finish(fromClient?: Throw): unknown {
    watch.stop();
    // A client that gave up early is no longer waiting for it.
    admitted?.catch(noop);
    // From then on, an abort error says nothing of what became of the COMMIT.
    const isCommitting = isLetThrough(last);
    if (isCommitting) fromClient &&= [ownError(fromClient[0])];
    let result: Result;
    try {
      result = conclude(kind, finish, last, fromClient);
    } catch (thrown) {
      return !isCommitting && watch.explainsThrow(thrown) ? watch.outcome(finish) : threw(thrown);
    }
    // An AsyncEither with no Left for the abort keeps the step's own.
    const hasCase = kind.captures || watch.isMapped;
    return hasCase && watch.explainsStep(result) ? watch.outcome(finish) : result;
  }

  return start(run, commit, control.context({ signal: undefined })).then(
    () => finish(),
    (thrown: unknown) => finish([thrown]),
  );
}
