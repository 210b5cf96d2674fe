// Only failing cases yield, so a runner calls `next` once, and after that `return` until the
// generator is done: each call runs cleanup up to the next failure in it.
import type { Kind, Result } from "../protocol.js";
import { stopped, type Stops, threw } from "./stops.js";

/** Where a runner finds `next` and `return`: on the generator, or on its intrinsic prototype. */
export interface Controls<Step> {
  readonly next: (this: unknown) => Step;
  readonly return: (this: unknown) => Step;
}

export type Step = IteratorResult<unknown, unknown>;

export function runSync(
  kind: Kind,
  method: string,
  generator: unknown,
  controls: Controls<Step>,
): Result {
  let stops: Stops | undefined;
  try {
    let step = controls.next.call(generator);
    if (step.done) return kind.succeed(step.value);
    stops = [step.value];
    while (!(step = controls.return.call(generator)).done) stops.push(step.value);
  } catch (thrown) {
    return threw(kind, method, stops, thrown);
  }
  return stopped(kind, method, stops);
}

export async function runAsync(
  kind: Kind,
  method: string,
  generator: unknown,
  controls: Controls<Promise<Step>>,
): Promise<Result> {
  let stops: Stops | undefined;
  try {
    let step = await controls.next.call(generator);
    if (step.done) return kind.succeed(step.value);
    stops = [step.value];
    while (!(step = await controls.return.call(generator)).done) stops.push(step.value);
  } catch (thrown) {
    return threw(kind, method, stops, thrown);
  }
  return stopped(kind, method, stops);
}
