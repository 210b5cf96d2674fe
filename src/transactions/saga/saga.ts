// A saga runs its step, waits for every action, and unless the step succeeded, undoes what they did.
import { isFatal } from "../../core/errors/fatal.js";
import { checkFunction } from "../../core/errors/misuse.js";
import { markUnknownCommit, mayHaveCommitted } from "../../core/errors/unknown-commit.js";
import type { AsyncKind, AsyncResult } from "../../core/methods/async-result.js";
import { CONTENT, type Callee, OK, type Result } from "../../core/protocol.js";
import { type Callback, named, raise } from "../../core/values/callbacks.js";
import { cancelledAlready, type Triggers } from "../../concurrency/cancellation.js";
import { readOptions } from "../../concurrency/read-options.js";
import { reasonOf } from "../../concurrency/signals.js";
import { guardStep, deferStep, start } from "../../concurrency/steps.js";
import { TaskControl } from "../../concurrency/task.js";
import { Watch } from "../../concurrency/watch.js";
import { triggersOf } from "../triggers.js";
import { Actions } from "./actions.js";
import { unreported } from "./unreported.js";
import { withOtherErrors, undoAll, undoError } from "./undo.js";

export const makeSaga = (kind: AsyncKind): Callback =>
  named("saga", function saga(run: unknown, given: unknown): AsyncResult {
    checkFunction(kind, saga, run);
    const options = readOptions(kind, saga, given, "signal", "timeout", "onAbort");
    return deferStep(kind, saga, runSaga(kind, saga, run, triggersOf(kind, options)));
  });

/** The reason that `abort()` gives when it is given none. */
function abortError(): unknown {
  const controller = new AbortController();
  controller.abort();
  return reasonOf(controller.signal);
}

async function runSaga(
  kind: AsyncKind,
  method: Callee,
  run: Callback,
  triggers: Triggers,
): Promise<unknown> {
  const early = cancelledAlready(triggers);
  if (early) return early.outcome(runSaga);

  const actions = new Actions(kind);
  let control: TaskControl | undefined = new TaskControl();
  const watch = new Watch(triggers, ({ reason }) => {
    actions.abort(reason);
    control?.abort(reason);
  });

  let result: Result | undefined, reason: unknown;
  try {
    result = await guardStep(kind, method, start(run, actions.act, control.context()));
    reason = result[CONTENT];
  } catch (thrown) {
    reason = thrown;
  }
  control = undefined;
  const { cancellation } = watch;
  const isCancelled = result ? cancellation?.replaces(result) : cancellation?.explains(reason);
  const reported = isCancelled ? cancellation : undefined;
  // A step that has seen an unknown commit, and then failed for a reason of its own, has dealt with it.
  const seen = result?.[OK] || cancellation?.explains(reason) ? 0 : actions.countDealtWith(reason);

  if (!result?.[OK]) actions.abort(abortError());
  while (actions.areRunning) await actions.idle();
  watch.stop();

  if (result?.[OK] && actions.fatal.size === 0) {
    actions.close();
    return result;
  }
  // After a success too, if an action was fatal: what comes out of a saga that fails must have been undone.
  actions.abort(abortError());
  const notUndone = [
    ...unreported(reason, actions.failures, actions.failures.slice(seen)),
    ...(await undoAll(kind, actions.done)),
  ];
  actions.close();

  const errors = notUndone.map(({ error }) => error);
  const thrown = [...(result ? [] : [reason]), ...actions.fatal, ...errors];
  const fatal = [...new Set(thrown.filter(isFatal))];
  if (result?.[OK]) throw withOtherErrors(runSaga, fatal, fatal[0], notUndone);

  const cause = reported ? reported.reason : reason;
  if (fatal.length > 0) throw withOtherErrors(runSaga, fatal, cause, notUndone);
  if (notUndone.length > 0) {
    const error = undoError(runSaga, notUndone, cause);
    // For copies of older releases, whose `mayHaveCommitted` does not look into `errors`.
    if (mayHaveCommitted(errors)) markUnknownCommit(error);
    return kind.fail(error, runSaga, result);
  }
  if (reported) return reported.outcome(runSaga);
  return result ?? raise(reason);
}
