// A pool moves items from a Source into Slots, and their results into a Tally. Whenever one of the
// three changes, `advance` fills the free slots, and settles if nothing is left to wait for.
import { cleanUpAfter } from "../../core/errors/cleanup.js";
import { type Callee, isResult, type Kind, type Result } from "../../core/protocol.js";
import type { Callback } from "../../core/values/callbacks.js";
import { isThenable } from "../../core/values/classify.js";
import type { Cancellation } from "../cancellation.js";
import { type Cancel, interruptible, runJoined } from "../interrupt.js";
import type { AbortOptions, DrainOptions, Options } from "../options.js";
import { NEVER_SETTLES, promiseOf } from "../steps.js";
import { type TaskContext, TaskControl, UNREAD_SIGNAL } from "../task.js";
import { Slots } from "./slots.js";
import { type Items, type Pulled, Source } from "./source.js";
import { type Goal, type Outcome, Tally } from "./tally.js";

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

/** The options of `forEach`, which is always joined. */
export interface ForEachOptions extends AbortOptions<null> {
  /** The most tasks that run at once. It is 1 by default. */
  readonly concurrency?: number | undefined;
}

const isTask = (member: unknown): boolean => typeof member === "function" && !isThenable(member);

/**
 * Runs `task` for each item, `concurrency` at a time. Without a `task`, the items are an array of tasks
 * and of steps that are running. Once the outcome is known, it aborts those that run and starts no more.
 */
export function runPool(
  kind: Kind,
  method: Callee,
  options: Options,
  goal: Goal,
  items: Items,
  task?: Callback,
): Promise<unknown> {
  const pool = new Pool(kind, method, options, goal, items, task);
  if (!task) pool.watchSteps(items as unknown[], goal);
  // Steps are joined even if the signal has aborted already.
  const within = options.join && !task ? runJoined : interruptible;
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
    method: Callee,
    private readonly options: Options,
    private readonly goal: Goal,
    items: Items,
    private readonly task: Callback | undefined,
  ) {
    this.source = new Source(items);
    this.tally = new Tally(kind, method, goal, this.slots, options.join);
    this.concurrency = options.concurrency ?? Infinity;
  }

  /** Steps are running already, so they take no slot, and are watched even if nothing starts. */
  watchSteps(members: unknown[], { isDecidedBy }: Goal): void {
    members.forEach((member, index) => {
      if (!isTask(member)) this.watch(index, member);
      // If one of them is a result that decides the outcome, no task should start.
      if (isResult(member) && isDecidedBy(member)) this.concurrency = 0;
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

  interrupt(cancellation: Cancellation): ReturnType<Cancel> {
    if (this.tally.isDecided) return "too late";
    this.tally.cancel(cancellation);
    // The abort may come from a task that `advance` is starting. A joined call must wait for that one too.
    if (this.options.join) void Promise.resolve().then(() => void this.advance());
    else void this.advance();
  }

  /** `arrived` is what an async source has just given. */
  private advance(arrived?: Pulled): PromiseLike<never> {
    try {
      // Tasks start right here, since each frame under one pushes a caller out of its errors' stacks.
      for (let item = arrived ? this.receive(arrived) : this.pull(); item; item = this.pull())
        if (this.shouldStart(item)) this.startTask(this.pulled++, item.value);
    } catch (thrown) {
      return this.sourceThrew(thrown);
    }
    if (!this.mustWait()) this.finish();
    return NEVER_SETTLES;
  }

  private receive(arrived: Pulled): Pulled | undefined {
    this.source.arrived();
    return this.tally.isDecided && !this.goal.claimsItems ? undefined : arrived;
  }

  /** The next item, if one is wanted and can be had now. An async source's comes back to `advance`. */
  private pull(): Pulled | undefined {
    const { source, tally } = this;
    if (tally.isDecided || !source.isReady || !this.wantsItem()) return undefined;
    if (!source.isAsync) return source.pull();
    const pulled = source.pullAsync();
    void pulled.then(this.advance.bind(this), this.sourceThrew.bind(this)).then(this.resolve);
    return undefined;
  }

  /** After a cancellation, an item is pulled only to see whether any was left. */
  private wantsItem(): boolean {
    if (!this.tally.cancellation) return this.slots.running < this.concurrency;
    return !this.tally.isCutShort && this.source.keepsItems && !this.goal.claimsItems;
  }

  /** Whether to start a task for what was pulled. If not, it notes why. */
  private shouldStart({ done, value }: Pulled): boolean {
    if (done) this.source.end();
    // A step is being watched already, and only keeps its place in the order.
    else if (!this.task && !isTask(value)) this.pulled++;
    else if (this.tally.cancellation && !this.goal.claimsItems) this.tally.cutShort();
    else return true;
    return false;
  }

  private mustWait(): boolean {
    const { options, source, tally } = this;
    if (this.goal.claimsItems && source.isPulling) return true;
    if (!tally.isDecided) return this.pending > 0 || (source.isOpen && !tally.cancellation);
    if (options.join) return this.pending > 0;
    return !!options.drain && this.slots.running > 0;
  }

  private finish(): void {
    // A source that has not ended may have had more items.
    if (this.source.isOpen) this.tally.cutShort();
    const outcome = this.tally.close();
    if (outcome) this.resolve(outcome);
  }

  private sourceThrew(thrown: unknown): PromiseLike<never> {
    this.source.arrived();
    this.source.end();
    this.tally.takeError(thrown);
    return this.advance();
  }

  private startTask(index: number, item: unknown): void {
    const { task } = this;
    const control = new TaskControl();
    const slot = this.slots.hold(control);
    const context = control.context({ index, signal: UNREAD_SIGNAL });
    try {
      const step = task ? task(item, context) : (item as Callback)(context);
      // A sync failure is not awaited, so that it is known before the next task starts.
      if (isResult(step)) {
        this.slots.release(slot);
        this.tally.take(index, step, this.startTask);
      } else this.watch(index, step, slot);
    } catch (thrown) {
      this.slots.release(slot);
      this.tally.takeThrow(index, thrown, this.startTask);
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
