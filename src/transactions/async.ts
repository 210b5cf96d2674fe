import {
  type Attempt,
  mayHaveSentCommit,
  passOrRollBack,
  type Throw,
  transactionOutcome,
} from "./sync.js";
import { isFatal } from "../core/errors/fatal.js";
import { fromCaller } from "../core/errors/stack.js";
import { checkFunction, checkResult } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { type Callee, type Kind, OK, type Result } from "../core/protocol.js";
import { type Callback, named, noop, raise } from "../core/values/callbacks.js";
import { cancelledAlready } from "../concurrency/cancellation.js";
import { type Options, readOptions } from "../concurrency/read-options.js";
import { deferStep, failThroughOption, promiseOf, start } from "../concurrency/steps.js";
import { TaskControl } from "../concurrency/task.js";
import { Watch } from "../concurrency/watch.js";
import { triggersOf } from "./triggers.js";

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
    return deferStep(kind, transaction, transact(kind, transaction, run, options));
  });

/**
 * Runs an async transaction. An abort or a deadline cuts neither the step nor the client short: a step that ran on
 * after the rollback would write outside the transaction.
 */
function transact(kind: Kind, method: Callee, run: Callback, options: Options): Promise<unknown> {
  const afterThrow = failThroughOption(kind, options.onThrow) ?? raise;
  const triggers = triggersOf(kind, options);
  const early = cancelledAlready(triggers);
  if (early) return start(() => early.outcome(transact));

  const control = new TaskControl();
  const watch = new Watch(triggers, ({ reason }) => {
    control.abort(reason);
  });
  let last: Attempt = {};
  let lastCommit: Promise<unknown> | undefined;

  function commit(step: unknown): Promise<unknown> {
    const attempt = (last = {});
    const onStep = (value: unknown): object =>
      passOrRollBack(attempt, () => {
        const result = checkResult(kind, method, value, onStep);
        return result[OK] && watch.cancellation ? raise(watch.cancellation.reason) : result;
      });
    lastCommit = promiseOf(step).then(onStep, (thrown: unknown) =>
      passOrRollBack(attempt, () => raise(thrown)),
    );
    return lastCommit;
  }

  /** An abort's reason is shared with other work, which must not seem to have committed. So it gets an error around it. */
  function ownError(thrown: unknown): unknown {
    if (!watch.isReason(thrown) || isFatal(thrown)) return thrown;
    const message = "The client was aborted while it committed, so the transaction may stand";
    return fromCaller(finish, new Error(message, { cause: thrown }));
  }

  function finish(fromClient?: Throw): unknown {
    watch.stop();
    // A client that gave up early is no longer waiting for it.
    lastCommit?.catch(noop);
    // Once COMMIT may be on its way, a cancellation says nothing of what became of the work.
    const isCommitting = mayHaveSentCommit(last);
    const cancellation = isCommitting ? undefined : watch.cancellation;
    if (isCommitting) fromClient &&= [ownError(fromClient[0])];
    let result: Result;
    try {
      result = transactionOutcome(kind, finish, last, fromClient, (error) => watch.isReason(error));
    } catch (thrown) {
      return cancellation?.explains(thrown) ? cancellation.outcome(finish) : afterThrow(thrown);
    }
    return cancellation?.replacesInTransaction(result) ? cancellation.outcome(finish) : result;
  }

  return start(run, commit, control.context()).then(
    () => finish(),
    (thrown: unknown) => finish([thrown]),
  );
}
