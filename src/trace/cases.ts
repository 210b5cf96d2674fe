// The traces of failing cases. A case never changes, so each hop makes an equal one with a longer trace.
import { type Entry, type Result, typeOf } from "../core/protocol.js";
import { capture } from "./frames.js";
import { Trace } from "./trace.js";

const traces = new WeakMap<object, Trace>();

/** A copy of None lives only inside a block, to bring its line to the failure that it becomes. */
const originals = new WeakMap<object, Result>();

export const isNone = (value: unknown): boolean => typeOf(value) === "Option";

function copyOf(failing: Result): Result {
  const copy = Object.assign(new (failing.constructor as new () => object)(), failing);
  if (isNone(failing)) originals.set(copy, failing);
  return copy;
}

export function hop(failing: Result, entry: Entry): Result {
  const before = traces.get(failing);
  if (before?.isFull) return failing;
  const copy = copyOf(failing);
  traces.set(copy, new Trace(before, capture(entry)));
  return copy;
}

/** An async iterator's step. The engine reads its `value` from inside the block, where nothing else of ours runs. */
export function later(failing: Result): IteratorResult<unknown> {
  let passed: Result | undefined;
  function get(): Result {
    passed ??= hop(failing, get);
    return passed;
  }
  return Object.defineProperty({ value: failing, done: false }, "value", { get });
}

export function carry(failing: Result, from: unknown): Result {
  if (isNone(failing)) return originals.get(failing) ?? failing;
  const trace = traces.get(from as object);
  if (trace) traces.set(failing, trace);
  return failing;
}

export const lines = (value: unknown): string[] =>
  originals.has(value as object) ? [] : [...(traces.get(value as object)?.lines() ?? [])];
