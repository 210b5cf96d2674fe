// A compiled block passes a failure of its own type on with no call, and so with no frame to capture.
// With traces on, its runtime no longer knows that class, and every failed step goes through `step`.
import { isResult, OK, type Result, typeOf } from "../core/protocol.js";
import { hop, isNone } from "./cases.js";

/** The part of a block's runtime that sees its steps. */
interface Runtime {
  Failing: abstract new () => object;
  step: (operand: unknown, stops: unknown) => object;
  wait: (operand: unknown) => unknown;
}

/** The copy that a loop gets of a failing case is no step, and is refused as it is without traces. */
const isFailedStep = (operand: unknown): operand is Result =>
  isResult(operand) && !operand[OK] && (operand as Partial<Result>)[Symbol.iterator] !== undefined;

/** The cases that got their line in `wait`, which the compiler puts where the runner sees a sync step. */
const waited = new WeakSet();

export function adopt(given: object): void {
  const runtime = given as Runtime;
  const { Failing, step, wait } = runtime;
  // An Option block has no use for a line.
  const needsLine = (failing: Result): boolean => !(isNone(failing) && failing instanceof Failing);

  runtime.Failing = class Unknown extends Object {};

  runtime.step = function tracedStep(operand, stops) {
    if (!isFailedStep(operand)) return step(operand, stops);
    const passed =
      !waited.delete(operand) && needsLine(operand) ? hop(operand, tracedStep) : operand;
    // In a list, it is handed on as it is. Its own iterator would add a line of the runtime's.
    return step(passed instanceof Failing && !stops ? passed : [passed], stops);
  };

  runtime.wait = function tracedWait(operand) {
    // For the same reason, any async type gives its result, and `step` takes that.
    const promise = (operand as { promise?: unknown } | null | undefined)?.promise;
    if (promise && typeOf(operand) && !isResult(operand)) return promise;
    if (!isFailedStep(operand) || !needsLine(operand)) return wait(operand);
    const passed = hop(operand, tracedWait);
    waited.add(passed);
    return passed;
  };
}
