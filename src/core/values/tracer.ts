// The hooks through which `trygen/trace` follows a failure. Until that is imported, none is set.
// Copies of other releases share this object, so the meaning of a key can never change.
import type { Callee, Result } from "../protocol.js";
import { shared } from "./shared.js";

export interface Tracer {
  /** Starts the trace of a new failing case, at the line that has called `callee`. */
  made?: (failing: Result, callee: Callee) => void;
  /**
   * An equal failing case, whose trace ends in the line that has called `callee`. Never return this
   * call's value directly: JavaScriptCore would drop the frame of `callee`. `frames` is how many to
   * look at for that line, by default one.
   */
  hop?: (failing: Result, callee: Callee, frames?: number) => Result;
  /** What an async iterator gives for a failing case. It makes the hop when the block reads its `value`. */
  later?: (failing: Result) => IteratorResult<unknown>;
  /** Gives a new failing case the trace of the one that it was made from, and returns it. */
  carry?: (failing: Result, from: unknown) => Result;
  lines?: (value: unknown) => string[];
  /** The lines as the console shows them. */
  show?: (result: Result) => string;
  /** Makes the compiled blocks of a runtime leave traces. Runtimes that load earlier wait in `runtimes`. */
  adopt?: (runtime: object) => void;
  runtimes?: object[];
}

export const tracer = /* @__PURE__ */ shared<Tracer>("tracer", {});

/** Starts the trace of a new failing case at the line that has called `callee`, and returns the case. */
export function madeBy(callee: Callee, failing: Result): Result {
  tracer.made?.(failing, callee);
  return failing;
}

export const carry = (failing: Result, from: unknown): Result =>
  tracer.carry?.(failing, from) ?? failing;

/**
 * Where a failure has been, innermost first: the call that made it, and each `yield*` that passed it
 * on. It is empty for a success, and unless your program imports `trygen/trace`.
 *
 * @example
 * import "trygen/trace";
 * const result = Either.gen(function* () {
 *   return yield* Either.left("not found");
 * });
 * traceOf(result).length; // 1
 */
export const traceOf = (result: unknown): readonly string[] => tracer.lines?.(result) ?? [];
