// Only failing cases yield, so a runner calls `next` once, and after that `return` until the
// generator is done: each call runs cleanup up to the next failure in it.
import type { Entry, Kind, Result } from "../protocol.js";
import { stopped, type Stops, threw } from "./stops.js";

/** Where a runner finds `next` and `return`: on the generator, or on its intrinsic prototype. */
export interface Controls<Step> {
  readonly next: (this: unknown) => Step;
  readonly return: (this: unknown) => Step;
}

export type Step = IteratorResult<unknown, unknown>;

/** Ends a sync block whose first step has yielded. */
export function finishSync(
  kind: Kind,
  name: string,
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
export function finishAsync(
  kind: Kind,
  name: string,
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
