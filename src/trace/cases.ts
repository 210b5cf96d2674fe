// The traces of failing cases. A case never changes, so each hop makes an equal one with a longer trace.
import { type Callee, type Result, typeOf } from "../core/protocol.js";
import { hidden } from "./hidden.js";
import { extended, isFull, type Trace } from "./trace.js";

const boxes = hidden<{ readonly trace: Trace }>();

/** Bun's `toMatchObject` compares private fields too, but not what an object does not enumerate. */
const traces = {
  get: (failing: unknown): Trace | undefined => boxes.get(failing)?.trace,
  set(failing: Result, trace: Trace): void {
    boxes.set(failing, Object.defineProperty({}, "trace", { value: trace }) as { trace: Trace });
  },
};

/** A copy of None lives only inside a block, to bring its line to the failure that it becomes. */
const originals = hidden<Result>();

export const isNone = (value: unknown): boolean => typeOf(value) === "Option";

function copyOf(failing: Result): Result {
  const copy = Object.assign(new (failing.constructor as new () => object)(), failing);
  if (isNone(failing)) originals.set(copy, failing);
  return copy;
}

export function hop(failing: Result, callee: Callee, frames = 1): Result {
  const before = traces.get(failing) ?? [];
  if (isFull(before)) return failing;
  const copy = copyOf(failing);
  traces.set(copy, extended(before, callee, frames));
  return copy;
}

/** Enough to get past our own, as in `result.fold(Either.left, …)`. Each frame takes time to capture. */
const FRAMES_OF_A_CALL = 6;

export function made(failing: Result, callee: Callee): void {
  traces.set(failing, extended([], callee, FRAMES_OF_A_CALL));
}

/** The failing case of each step that `later` has made. */
const failingOf = hidden<Result>();

/** One getter for all steps, since the engine is slow to make an object with one of its own. */
function readValue(this: object): Result | undefined {
  const failing = failingOf.get(this);
  // With the `??` it is no tail call, for which JavaScriptCore would drop this frame.
  return (failing && hop(failing, readValue)) ?? failing;
}

const VALUE = { get: readValue, enumerable: true };

/** An async iterator's step. The engine reads its `value` from inside the block, where nothing else of ours runs. */
export function later(failing: Result): IteratorResult<unknown> {
  const step = Object.defineProperty({ done: false }, "value", VALUE);
  failingOf.set(step, failing);
  return step as IteratorResult<unknown>;
}

export function carry(failing: Result, from: unknown): Result {
  if (isNone(failing)) return originals.get(failing) ?? failing;
  const trace = traces.get(from);
  if (trace) traces.set(failing, trace);
  return failing;
}

export const lines = (value: unknown): string[] =>
  originals.get(value) ? [] : [...(traces.get(value) ?? [])];
