// Only failing cases yield, so a runner calls `next` once, and after that `return` until the
// generator is done: each call runs cleanup up to the next failure in it.
import { capture } from "../errors/capture.js";
import type { Entry, Kind, Result } from "../protocol.js";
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
  entry: Entry,
  family: Family | undefined,
  generator: unknown,
  controls: Controls<Step>,
  step: Step,
): unknown {
  if (family ? family !== SYNC : Symbol.asyncIterator in controls)
    return runner.defer(finishAsync(runner, generator, controls as never, step as never));
  return step.done
    ? runner.kind.succeed(step.value)
    : finishSync(runner, entry, generator, controls, step);
}

/** The result of a block whose first `next` threw. For an async body, that was a parameter's default or pattern. */
export function failedToStart(
  { kind, defer }: Runner,
  entry: Entry,
  family: Family | undefined,
  thrown: unknown,
): unknown {
  if (!family || family === SYNC) return capture(kind, thrown, entry);
  const fail = (): Result => capture(kind, thrown, fail);
  return defer(Promise.resolve().then(fail));
}

/** Ends a sync block whose first step has yielded. */
function finishSync(
  { kind, name }: Runner,
  entry: Entry,
  generator: unknown,
  controls: Controls<Step>,
  step: Step,
): Result {
  const stops = [step.value];
  try {
    while (!(step = controls.return.call(generator)).done) stops.push(step.value);
  } catch (thrown) {
    return threw(kind, name, entry, stops, thrown);
  }
  return stopped(kind, name, entry, stops);
}

/** Ends an async block. It is no async function, which would add a frame for each block to a stack. */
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
