import { capture } from "../../core/errors/capture.js";
import { failuresIn } from "../../core/errors/causes.js";
import { isFatal } from "../../core/errors/fatal.js";
import { checkResult, misuse } from "../../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../../core/methods/async-result.js";
import { CONTENT, OK, type Result } from "../../core/protocol.js";
import { type Callback, named, noop, raise } from "../../core/values/callbacks.js";
import { start } from "../../concurrency/steps.js";
import { TaskControl } from "../../concurrency/task.js";

/** An action that has succeeded: its undo, and the value to give that. */
export type Done = [undo: Callback, value: unknown];

/** The actions of one saga: those that run, and those that would have to be undone. */
export interface Actions {
  /** The function that users get. */
  readonly act: Callback;
  /** In the order in which they finished. */
  readonly done: Done[];
  /** The fatal errors of actions, which escape even if the saga's step has passed over them. */
  readonly fatal: Set<unknown>;
  /** The reasons of the actions that failed, and what those that threw have thrown. */
  readonly failures: unknown[];
  readonly running: ReadonlySet<TaskControl>;
  /** Resolves when the last action that runs has ended. */
  readonly idle: () => Promise<void>;
  /**
   * How many of the failures the saga's step has dealt with, if it ends now with this reason: those
   * that came before it started the action that gave the reason, and all if no action gave it.
   */
  readonly countDealtWith: (reason: unknown) => number;
  /** After this, no action starts. */
  readonly abort: (reason: unknown) => void;
  /** After this, a call of `act` is a mistake. */
  readonly close: () => void;
}

export function makeActions(kind: AsyncKind): Actions {
  const done: Done[] = [];
  const fatal = new Set<unknown>();
  const failures: unknown[] = [];
  /** For each failure, how many others there were when its action started. */
  const earlierCounts: number[] = [];
  const running = new Set<TaskControl>();
  let aborted: [reason: unknown] | undefined;
  let isClosed = false;
  let onIdle: () => void = noop;

  const act = named("saga's act", (task: unknown, undo: unknown): AsyncResult => {
    if (isClosed) {
      const fix = "The saga has ended. Call act only from the step that you return to saga.";
      throw misuse(kind, act, task, fix);
    }
    if (typeof task !== "function" || (undo !== undefined && typeof undo !== "function")) {
      const got = typeof task === "function" ? undo : task;
      throw misuse(kind, act, got, "Pass functions: act(() => step, (value) => undo).");
    }
    return kind.defer(begin(task as Callback, undo as Callback | undefined));
  });

  function begin(task: Callback, undo: Callback | undefined): Promise<Result> {
    const control = new TaskControl();
    const earlierCount = failures.length;
    const noteFailure = (reason: unknown): void => {
      failures.push(reason);
      earlierCounts.push(earlierCount);
    };

    const end = (getResult: () => Result): Result => {
      running.delete(control);
      if (running.size === 0) onIdle();
      try {
        const result = getResult();
        if (!result[OK]) noteFailure(result[CONTENT]);
        else if (undo) done.push([undo, result[CONTENT]]);
        return result;
      } catch (thrown) {
        if (isFatal(thrown)) fatal.add(thrown);
        else noteFailure(thrown);
        // The step may never get to this action. An unhandled rejection would end the process before the undos.
        outcome.catch(noop);
        throw thrown;
      }
    };
    const onValue = (value: unknown): Result => end(() => checkResult(kind, act, value, onValue));
    const onThrow = (thrown: unknown): Result => end(() => capture(kind, thrown, onThrow));

    running.add(control);
    const step = aborted ? start(raise, aborted[0]) : start(task, control.context());
    const outcome = step.then(onValue, onThrow);
    return outcome;
  }

  return {
    act,
    done,
    fatal,
    failures,
    running,
    idle: () => new Promise((resolve) => (onIdle = resolve)),
    countDealtWith(reason) {
      const inReason = new Set(failuresIn(reason));
      const index = failures.findIndex((failure) => inReason.has(failure));
      return earlierCounts[index] ?? failures.length;
    },
    abort(reason) {
      aborted ??= [reason];
      for (const control of running) control.abort(reason);
    },
    close() {
      isClosed = true;
    },
  };
}
