import { capture } from "../../core/errors/capture.js";
import { failuresIn } from "../../core/errors/causes.js";
import { isFatal } from "../../core/errors/fatal.js";
import { checkResult, misuse } from "../../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../../core/methods/async-result.js";
import { CONTENT, OK, type Result } from "../../core/protocol.js";
import { type Callback, named, noop, raise } from "../../core/values/callbacks.js";
import { start } from "../steps.js";
import { TaskControl } from "../task.js";

/** An action that has succeeded: its undo, and the value to give that. */
export type Done = [undo: Callback, value: unknown];

/** The actions of one saga: those that run, and those that would have to be undone. */
export class Actions {
  /** In the order in which they finished. */
  readonly done: Done[] = [];
  /** The fatal errors of actions, which escape even if the saga's step has passed over them. */
  readonly fatal = new Set<unknown>();
  /** The reasons of the actions that failed, and what those that threw have thrown. */
  readonly failures: unknown[] = [];
  /** For each of those, how many others there were when its action started. */
  private readonly earlierCounts: number[] = [];
  private readonly running = new Set<TaskControl>();
  /** Once it is set, no action starts. */
  private aborted: [reason: unknown] | undefined;
  private isClosed = false;
  private onIdle: () => void = noop;

  /** The function that users get. */
  readonly act = named("saga's act", (task: unknown, undo: unknown): AsyncResult => {
    const { kind, act } = this;
    if (this.isClosed)
      throw misuse(
        kind,
        act,
        task,
        "The saga has ended. Call act only from the step that you return to saga.",
      );
    if (typeof task !== "function" || (undo !== undefined && typeof undo !== "function")) {
      const got = typeof task === "function" ? undo : task;
      throw misuse(kind, act, got, "Pass functions: act(() => step, (value) => undo).");
    }
    return kind.defer(this.begin(task as Callback, undo as Callback | undefined));
  });

  constructor(private readonly kind: AsyncKind) {}

  get isBusy(): boolean {
    return this.running.size > 0;
  }

  /** Resolves when the last action that runs has ended. */
  idle(): Promise<void> {
    return new Promise((resolve) => (this.onIdle = resolve));
  }

  /**
   * How many of the failures the saga's step has dealt with, if it ends now with this reason: those
   * that came before it started the action that gave the reason, and all if no action gave it.
   */
  countDealtWith(reason: unknown): number {
    const inReason = new Set(failuresIn(reason));
    const index = this.failures.findIndex((failure) => inReason.has(failure));
    return this.earlierCounts[index] ?? this.failures.length;
  }

  abort(reason: unknown): void {
    this.aborted ??= [reason];
    for (const control of this.running) control.abort(reason);
  }

  close(): void {
    this.isClosed = true;
  }

  private begin(task: Callback, undo: Callback | undefined): Promise<Result> {
    const { kind, aborted } = this;
    const control = new TaskControl();
    const earlierCount = this.failures.length;
    const noteFailure = (reason: unknown): void => {
      this.failures.push(reason);
      this.earlierCounts.push(earlierCount);
    };

    const end = (getResult: () => Result): Result => {
      this.running.delete(control);
      if (!this.isBusy) this.onIdle();
      try {
        const result = getResult();
        if (result[OK] && undo) this.done.push([undo, result[CONTENT]]);
        if (!result[OK]) noteFailure(result[CONTENT]);
        return result;
      } catch (thrown) {
        if (isFatal(thrown)) this.fatal.add(thrown);
        else noteFailure(thrown);
        // The step may never get to this action. An unhandled rejection would end the process before the undos.
        outcome.catch(noop);
        throw thrown;
      }
    };
    const onValue = (value: unknown): Result =>
      end(() => checkResult(kind, this.act, value, onValue));
    const onThrow = (thrown: unknown): Result => end(() => capture(kind, thrown, onThrow));

    this.running.add(control);
    const step = aborted ? start(raise, aborted[0]) : start(task, control.context());
    const outcome = step.then(onValue, onThrow);
    return outcome;
  }
}
