// A pool moves items from a Source into Slots, and their results into a Tally. Whenever one of the
// three changes, `advance` fills the free slots, and settles if nothing is left to wait for.
import { cleanUpAfter } from "../../core/errors/cleanup.js";
import { type Callee, isResult, type Kind, type Result } from "../../core/protocol.js";
import type { Callback } from "../../core/values/callbacks.js";
import { isThenable } from "../../core/values/classify.js";
import type { Cancellation } from "../cancellation.js";
import { type Cancel, interruptible, runJoined } from "../interrupt.js";
import type { Options } from "../read-options.js";
import { failThroughOption, NEVER_SETTLES, promiseOf } from "../steps.js";
import { TaskControl, UNREAD_SIGNAL } from "../task.js";
import { startTimer, type Stop } from "../watch.js";
import type { Feed } from "./feed.js";
import { Pauses } from "./pauses.js";
import type { Outcome } from "./ranking.js";
import { Slots } from "./slots.js";
import { checkObject, type Pulled, Source } from "./source.js";
import { type Goal, Tally } from "./tally.js";

/** For `advance`, when no item has arrived. A broken source may give `undefined`. */
const NOTHING = Symbol();

const isTask = (member: unknown): boolean => typeof member === "function" && !isThenable(member);

/**
 * Runs a feed's task for each of its items, `concurrency` at a time, or else an array of tasks and of
 * steps that are running. Once the outcome is known, it aborts those that run and starts no more.
 */
export function runPool(
  kind: Kind,
  method: Callee,
  options: Options,
  goal: Goal,
  work: Feed | unknown[],
): Promise<unknown> {
  const [feed, members] = Array.isArray(work) ? [undefined, work] : [work, []];
  const task = feed?.task;
  const source = new Source();
  const slots = new Slots((reason) => feed?.abort(reason));
  const tally = new Tally(kind, method, options, goal, slots);
  let concurrency = options.concurrency ?? Infinity;
  let pulled = 0;
  /** The tasks and the steps that have not ended. */
  let pending = 0;
  let pauses: Pauses | undefined;
  let stopPause: Stop | undefined;
  let resolve: (outcome: Outcome) => void;
  const ended = new Promise<Outcome>((given) => (resolve = given));

  // Steps are running already, so they take no slot, and are watched even if nothing starts.
  members.forEach((member, index) => {
    if (!isTask(member)) watch(index, member);
    // If one of them is a result that decides the outcome, no task should start.
    if (isResult(member) && goal.isDecidedBy(member)) concurrency = 0;
  });

  const { signal, join, drain, onAbort } = options;
  const limits = { signal, join, drain, afterAbort: failThroughOption(kind, onAbort) };
  // Steps are joined even if the signal has aborted already.
  return (join && !task ? runJoined : interruptible)(limits, run, interrupt);

  function run(): Promise<Result> {
    source.open(feed?.items() ?? members);
    if (!source.keepsItems && concurrency < Infinity) pauses = new Pauses();
    void advance(NOTHING);
    const settled = ended.then(function settle(outcome) {
      return outcome(settle);
    });
    return feed ? cleanUpAfter(kind, settled, () => feed.close(source)) : settled;
  }

  function interrupt(cancellation: Cancellation): ReturnType<Cancel> {
    if (tally.isDecided) return "too late";
    tally.cancel(cancellation);
    // The abort may come from a task that `advance` is starting. A joined call must wait for that one too.
    if (join) void Promise.resolve().then(() => void advance(NOTHING));
    else void advance(NOTHING);
  }

  /** `arrived` is what an async source has just given, if it has. */
  function advance(arrived: Pulled | typeof NOTHING): PromiseLike<never> {
    try {
      // Tasks start right here, since each frame under one pushes a caller out of its errors' stacks.
      for (let item = arrived === NOTHING ? pull() : receive(arrived); item; item = pull())
        if (shouldStart(item)) startTask(pulled++, item.value);
    } catch (thrown) {
      return sourceThrew(thrown);
    }
    if (!mustWait()) finish();
    return NEVER_SETTLES;
  }

  function receive(arrived: Pulled): Pulled | undefined {
    source.isPulling = false;
    return tally.isDecided && !goal.claimsItems ? undefined : checkObject(arrived);
  }

  /** The next item, if one is wanted and can be had now. An async source's comes back to `advance`. */
  function pull(): Pulled | undefined {
    // Most often every slot is taken, so that is asked first.
    if (!wantsItem() || tally.isDecided || !source.isOpen || source.isPulling || stopPause)
      return undefined;
    if (pauses?.isDue()) pause();
    else if (!source.isAsync) return checkObject(source.pull());
    else {
      source.isPulling = true;
      void (promiseOf(source.pull()) as Promise<Pulled>).then(advance, sourceThrew).then(resolve);
    }
    return undefined;
  }

  function pause(): void {
    const paused = new Promise<void>((end) => (stopPause = startTimer(0, end)));
    const resume = (): PromiseLike<never> => {
      stopPause = undefined;
      return advance(NOTHING);
    };
    void paused.then(resume).then(resolve);
  }

  /** After a cancellation, an item is pulled only to see whether any was left. */
  function wantsItem(): boolean {
    if (!tally.cancellation) return slots.running < concurrency;
    return !tally.isCutShort && source.keepsItems;
  }

  /** Whether to start a task for what was pulled. If not, it notes why. */
  function shouldStart({ done, value }: Pulled): boolean {
    if (done) endSource();
    // A step is being watched already, and only keeps its place in the order.
    else if (!task && !isTask(value)) pulled++;
    else if (tally.cancellation && (source.keepsItems || !goal.claimsItems)) tally.cutShort();
    else return true;
    return false;
  }

  /** A source that ends after the abort may have ended because of it. */
  function endSource(): void {
    if (tally.cancellation && !source.keepsItems) tally.cutShort();
    source.end();
  }

  function mustWait(): boolean {
    if (goal.claimsItems && source.isPulling) return true;
    if (!tally.isDecided) return pending > 0 || (source.isOpen && !tally.cancellation);
    if (join) return pending > 0;
    return !!drain && slots.running > 0;
  }

  function finish(): void {
    stopPause?.();
    // A source that has not ended may have had more items.
    if (source.isOpen) tally.cutShort();
    const outcome = tally.close();
    if (outcome) resolve(outcome);
  }

  function sourceThrew(thrown: unknown): PromiseLike<never> {
    source.end();
    tally.takeError(thrown);
    return advance(NOTHING);
  }

  function startTask(index: number, item: unknown): void {
    const control = new TaskControl();
    const slot = slots.hold(control);
    const context = control.context({ index, signal: UNREAD_SIGNAL });
    try {
      const step = task ? task(item, context) : (item as Callback)(context);
      // A sync failure is not awaited, so that it is known before the next task starts.
      if (isResult(step)) {
        slots.release(slot);
        tally.take(index, step, startTask);
      } else watch(index, step, slot);
    } catch (thrown) {
      slots.release(slot);
      tally.takeThrow(index, thrown, startTask);
    }
  }

  function watch(index: number, step: unknown, slot?: number): void {
    function onValue(value: unknown): PromiseLike<never> {
      release(slot);
      tally.take(index, value, onValue);
      return advance(NOTHING);
    }
    function onThrow(thrown: unknown): PromiseLike<never> {
      release(slot);
      tally.takeThrow(index, thrown, onThrow);
      return advance(NOTHING);
    }
    pending++;
    void promiseOf(step).then(onValue, onThrow).then(resolve);
  }

  /** Notes that what was watched has ended. A step that was given running has no slot. */
  function release(slot: number | undefined): void {
    pending--;
    if (slot !== undefined) slots.release(slot);
  }
}
