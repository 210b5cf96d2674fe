import type { TaskControl } from "../task.js";

/** The tasks that run, each in a slot of an array. A Set that changed this often would keep its old entries from the garbage collector. */
export class Slots {
  private readonly controls: (TaskControl | undefined)[] = [];
  private readonly free: number[] = [];
  private aborted: [reason: unknown] | undefined = undefined;

  /** `onAbort` is called after the tasks have been aborted. */
  constructor(private readonly onAbort: (reason: unknown) => void) {}

  get running(): number {
    return this.controls.length - this.free.length;
  }

  /** Gives the slot to release when the task has ended. A task that starts after the abort is aborted at once. */
  hold(control: TaskControl): number {
    if (this.aborted) control.abort(...this.aborted);
    const slot = this.free.pop() ?? this.controls.length;
    this.controls[slot] = control;
    return slot;
  }

  release(slot: number): void {
    this.controls[slot] = undefined;
    this.free.push(slot);
  }

  abort(reason?: unknown): void {
    this.aborted ??= [reason];
    for (const control of this.controls) control?.abort(reason);
    this.onAbort(reason);
  }
}
