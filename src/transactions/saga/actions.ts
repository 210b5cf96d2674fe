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
export class Actions {
  /** In the order in which they finished. */
  readonly done: Done[] = [];
  /** The fatal errors of actions, which escape even if the saga's step has passed over them. */
  readonly fatal = new Set<unknown>();
  /** The reasons of the actions that failed, and what those that threw have thrown. */
  readonly failures: unknown[] = [];
  /** For each failure, how many others there were when its action started. */
  private readonly earlierCounts: number[] = [];
  /** In the order in which they started. */
  private readonly running = new Set<TaskControl>();
  private aborted: [reason: unknown] | undefined = undefined;
  private isClosed = false;
  private onIdle: () => void = noop;

  constructor(private readonly kind: AsyncKind) {}

  /** The function that users get. */
  readonly act: Callback = named("saga's act", (task: unknown, undo: unknown): AsyncResult => {
    const { kind, act } = this;
    if (this.isClosed) {
      const fix = "The saga has ended. Call act only from the step that you return to saga.";
      throw misuse(kind, act, task, fix);
    }
    if (typeof task !== "function" || (undo !== undefined && typeof undo !== "function")) {
      const got = typeof task === "function" ? undo : task;
      throw misuse(kind, act, got, "Pass functions: act(() => step, (value) => undo).");
    }
    return kind.defer(this.begin(task as Callback, undo as Callback | undefined));
  });

  get areRunning(): boolean {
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

  /** After this, no action starts. */
  abort(reason: unknown): void {
    this.aborted ??= [reason];
    for (const control of this.running) control.abort(reason);
  }

  /** After this, a call of `act` is a mistake. */
  close(): void {
    this.isClosed = true;
  }

  private begin(task: Callback, undo: Callback | undefined): Promise<Result> {
    const { kind, act, running } = this;
    const control = new TaskControl();
    const earlierCount = this.failures.length;

    const end = (getResult: () => Result): Result => {
      running.delete(control);
      if (running.size === 0) this.onIdle();
      try {
        const result = getResult();
        if (!result[OK]) this.noteFailure(result[CONTENT], earlierCount);
        else if (undo) this.done.push([undo, result[CONTENT]]);
        return result;
      } catch (thrown) {
        if (isFatal(thrown)) this.fatal.add(thrown);
        else this.noteFailure(thrown, earlierCount);
        // The step may never get to this action. An unhandled rejection would end the process before the undos.
        outcome.catch(noop);
        throw thrown;
      }
    };
    const onValue = (value: unknown): Result => end(() => checkResult(kind, act, value, onValue));
    const onThrow = (thrown: unknown): Result => end(() => capture(kind, thrown, onThrow));

    running.add(control);
    const step = this.aborted ? start(raise, this.aborted[0]) : start(task, control.context());
    const outcome = step.then(onValue, onThrow);
    return outcome;
  }

  private noteFailure(reason: unknown, earlierCount: number): void {
    this.failures.push(reason);
    this.earlierCounts.push(earlierCount);
  }
}
