import type { Control } from "../task.js";

/** The tasks that run, each in a slot. A Set that changes this often keeps its old entries from the collector. */
export class Slots {
  private readonly controls: (Control | undefined)[] = [];
  private readonly free: number[] = [];

  get running(): number {
    return this.controls.length - this.free.length;
  }

  /** Gives the slot to release when the task has ended. */
  hold(control: Control): number {
    const slot = this.free.pop() ?? this.controls.length;
    this.controls[slot] = control;
    return slot;
  }

  release(slot: number): void {
    this.controls[slot] = undefined;
    this.free.push(slot);
  }

  cancel(reason?: unknown): void {
    for (const control of this.controls) control?.cancel(reason);
  }
}
