// Only failing cases yield, so a runner calls `next` once, and after that `return` until the
// generator is done: each call runs cleanup up to the next failure in it.
import { capture } from "../errors/capture.js";
import type { Callee, Kind, Result } from "../protocol.js";
import { isThenable } from "../values/classify.js";
import { type Family, SYNC } from "./intrinsics.js";
import { stopped, type Stops, threw } from "./stops.js";

/** Where a runner finds `next` and `return`: on the generator, or on its intrinsic prototype. */
export interface Controls<Step> {
  readonly next: (this: unknown) => Step;
  readonly return: (this: unknown) => Step;
}

export type Step = IteratorResult<unknown, unknown>;

/** A type's `gen` or `fn`. */
export interface Runner {
  readonly kind: Kind;
  readonly name: string;
  /** Wraps the promise of an async block's result. */
  readonly defer: (promise: Promise<Result>) => unknown;
}

/** The result of a block whose first `next` has returned. */
export function finish(
  runner: Runner,
  callee: Callee,
  family: Family | undefined,
  generator: unknown,
  controls: Controls<Step>,
  step: Step,
): unknown {
  // An async generator that a compiler has rewritten is known by the promise that its `next` gave.
  if (family ? family !== SYNC : isThenable(step))
    return runner.defer(finishAsync(runner, generator, controls as never, step as never));
  return step.done
    ? runner.kind.succeed(step.value)
    : finishSync(runner, callee, generator, controls, step);
}

/** The result of a block whose first `next` threw. For an async body, that was a parameter's default or pattern. */
export function failedToStart(
  { kind, defer }: Runner,
  callee: Callee,
  family: Family | undefined,
  thrown: unknown,
): unknown {
  if (!family || family === SYNC) return capture(kind, thrown, callee);
  const fail = (): Result => capture(kind, thrown, fail);
  return defer(Promise.resolve().then(fail));
}

/** Ends a sync block whose first step has yielded. */
function finishSync(
  { kind, name }: Runner,
  callee: Callee,
  generator: unknown,
  controls: Controls<Step>,
  step: Step,
): Result {
  const stops = [step.value];
  try {
    while (!(step = controls.return.call(generator)).done) stops.push(step.value);
  } catch (thrown) {
    return threw(kind, name, callee, stops, thrown);
  }
  return stopped(kind, name, callee, stops);
}

/** Ends an async block. It uses `then`, since an async function would add a frame to the stack of each error in the block. */
function finishAsync(
  { kind, name }: Runner,
  generator: unknown,
  controls: Controls<Promise<Step>>,
  first: Promise<Step>,
): Promise<Result> {
  let stops: Stops | undefined;
  const onThrow = (thrown: unknown): Result => threw(kind, name, onThrow, stops, thrown);
  const onStep = (step: Step): Result | Promise<Result> => {
    if (step.done) return stops ? stopped(kind, name, onStep, stops) : kind.succeed(step.value);
    if (stops) stops.push(step.value);
    else stops = [step.value];
    return controls.return.call(generator).then(onStep, onThrow);
  };
  return first.then(onStep, onThrow);
}
