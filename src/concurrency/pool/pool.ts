// A pool moves items from a Source into Slots, and their results into a Tally. Whenever one of the
// three changes, `advance` fills the free slots, and settles if nothing is left to wait for.
import { cleanUpAfter } from "../../core/errors/cleanup.js";
import { type Entry, isResult, type Kind, type Result } from "../../core/protocol.js";
import type { Callback } from "../../core/values/callbacks.js";
import { isThenable } from "../../core/values/classify.js";
import { interruptible, joined } from "../interrupt.js";
import type { DrainOptions, Options } from "../options.js";
import { GOES_ON, promiseOf } from "../steps.js";
import { Control, type TaskContext } from "../task.js";
import { Slots } from "./slots.js";
import { type Items, type Pulled, Source } from "./source.js";
import { type Outcome, Tally, type Verdicts } from "./tally.js";

/** What a task of `traverse` gets beside its item. */
export interface TraverseContext extends TaskContext {
  /** The item's place in the source, from 0. */
  readonly index: number;
}

/** The options of the async `traverse`, `all`, `accumulate`, `any` and `partition`. */
export interface TraverseOptions<NoSignal = never> extends DrainOptions<NoSignal> {
  /** The most tasks that run at once. There is no limit by default. */
  readonly concurrency?: number | undefined;
}

const isTask = (member: unknown): boolean => typeof member === "function" && !isThenable(member);

/**
 * Runs `task` for each item, `concurrency` at a time. Without a `task`, the items are an array of tasks
 * and of steps that are running. Once the outcome is known, it aborts those that run and starts no more.
 */
export function runPool(
  kind: Kind,
  method: Entry,
  options: Options,
  verdicts: Verdicts,
  items: Items,
  task?: Callback,
): Promise<unknown> {
  const pool = new Pool(kind, method, options, verdicts, items, task);
  if (!task) pool.watchSteps(items as unknown[], verdicts);
  // Steps are joined even if the signal has aborted already.
  const within = options.join && !task ? joined : interruptible;
  return within(options, pool.run.bind(pool), pool.interrupt.bind(pool));
}

class Pool {
  private readonly source: Source;
  private readonly slots = new Slots();
  private readonly tally: Tally;
  private concurrency: number;
  private pulled = 0;
  /** The tasks and the steps that have not ended. */
  private pending = 0;
  private resolve!: (outcome: Outcome) => void;
  private readonly ended = new Promise<Outcome>((resolve) => (this.resolve = resolve));

  constructor(
    private readonly kind: Kind,
    method: Entry,
    private readonly options: Options,
    verdicts: Verdicts,
    items: Items,
    private readonly task: Callback | undefined,
  ) {
    this.source = new Source(items);
    this.tally = new Tally(kind, method, verdicts, this.slots, options.join);
    this.concurrency = options.concurrency ?? Infinity;
  }

  /** Steps are running already, so they take no slot, and are watched even if nothing starts. */
  watchSteps(members: unknown[], { decides }: Verdicts): void {
    members.forEach((member, index) => {
      if (!isTask(member)) this.watch(index, member);
      // One that has decided the outcome leaves no task wanted.
      if (isResult(member) && decides(member)) this.concurrency = 0;
    });
  }

  run(): Promise<Result> {
    this.source.open();
    void this.advance();
    const settled = this.ended.then(function settle(outcome) {
      return outcome(settle);
    });
    return this.task ? cleanUpAfter(this.kind, settled, () => this.source.close()) : settled;
  }

  /** The pool's `Cancel`. */
  interrupt(reason: unknown): boolean {
    const { tally } = this;
    if (tally.outcome) return true;
    if (this.options.join) {
      tally.abort = { reason, isMapped: !!this.options.aborted, hasCutWork: false };
      this.slots.cancel(reason);
      // Not at once, since the abort may come from a task or a source that `advance` is calling.
      void Promise.resolve().then(() => void this.advance());
    } else {
      tally.decideThrow(reason, reason);
      void this.advance();
    }
    return false;
  }

  /** `arrived` is what an async source has just given. */
  private advance(arrived?: Pulled): PromiseLike<never> {
    try {
      // Tasks start right here, since each frame under one pushes a caller out of its errors' stacks.
      for (let item = arrived ? this.receive(arrived) : this.pull(); item; item = this.pull())
        if (this.admits(item)) this.begin(this.pulled++, item.value);
    } catch (thrown) {
      return this.sourceThrew(thrown);
    }
    if (this.pending === 0) this.concludeIfOver();
    const { outcome } = this.tally;
    if (outcome && !this.mustWait()) this.resolve(outcome);
    return GOES_ON;
  }

  private receive(arrived: Pulled): Pulled | undefined {
    this.source.arrived();
    return this.tally.outcome ? undefined : arrived;
  }

  /** The next item, if one is wanted and can be had now. An async source's comes back to `advance`. */
  private pull(): Pulled | undefined {
    const { source, tally } = this;
    if (tally.outcome || !source.isReady || !this.wantsItem()) return undefined;
    if (!source.isAsync) return source.pull();
    const pulled = source.pullAsync();
    void pulled.then(this.advance.bind(this), this.sourceThrew.bind(this)).then(this.resolve);
    return undefined;
  }

  /** Whether to start a task for what was pulled. If not, it notes why. */
  private admits({ done, value }: Pulled): boolean {
    const { abort } = this.tally;
    if (done) this.source.end();
    // A step is being watched already, and only keeps its place in the order.
    else if (!this.task && !isTask(value)) this.pulled++;
    else if (abort) abort.hasCutWork = true;
    else return true;
    return false;
  }

  /** Nothing runs. The work is over if it was aborted, or has no more items. */
  private concludeIfOver(): void {
    const { source, tally } = this;
    if (tally.abort && source.isOpen) tally.abort.hasCutWork = true;
    if (tally.abort ?? !source.isOpen) tally.conclude();
  }

  /** Whether the call must wait for work, though its outcome is known. */
  private mustWait(): boolean {
    const { join, drain } = this.options;
    return join ? this.pending > 0 : !!drain && this.slots.running > 0;
  }

  /** After an abort, an item is pulled only to see whether any was left. */
  private wantsItem(): boolean {
    const { abort } = this.tally;
    return abort
      ? !abort.hasCutWork && this.source.keepsItems
      : this.slots.running < this.concurrency;
  }

  private sourceThrew(thrown: unknown): PromiseLike<never> {
    this.source.end();
    this.tally.decideThrow(thrown);
    return this.advance();
  }

  private begin(index: number, item: unknown): void {
    const { task } = this;
    const control = new Control();
    const slot = this.slots.hold(control);
    const context = control.context({ index, signal: undefined });
    try {
      const step = task ? task(item, context) : (item as Callback)(context);
      // A sync failure is not awaited, so that it is known before the next task starts.
      if (isResult(step)) {
        this.slots.release(slot);
        this.tally.take(index, step, this.begin);
      } else this.watch(index, step, slot);
    } catch (thrown) {
      this.slots.release(slot);
      this.tally.takeThrow(index, thrown, this.begin);
    }
  }

  private watch(index: number, step: unknown, slot?: number): void {
    const handle = (how: Tally["take"]): Callback<PromiseLike<never>> => {
      const onEnd = (value: unknown): PromiseLike<never> => {
        this.pending--;
        if (slot !== undefined) this.slots.release(slot);
        how.call(this.tally, index, value, onEnd);
        return this.advance();
      };
      return onEnd;
    };
    this.pending++;
    const { take, takeThrow } = this.tally;
    void promiseOf(step).then(handle(take), handle(takeThrow)).then(this.resolve);
  }
}
