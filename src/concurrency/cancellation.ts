// An abort or a deadline only asks work to stop, and the work then ends in its own way. What it gave
// stands, unless that is only its way to say that it has stopped. Then the call reports the abort or
// the deadline. Each call chooses among several failures by a rule of its own.
import { causesOf, passesSafely } from "../core/errors/causes.js";
import { isFatal } from "../core/errors/fatal.js";
import { toThrown } from "../core/errors/non-error.js";
import { fromCaller } from "../core/errors/stack.js";
import { type Callee, CONTENT, isResult, OK, type Result, typeOf } from "../core/protocol.js";
import { raise } from "../core/values/callbacks.js";
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { reasonOf } from "./signals.js";
import { saysWorkStands } from "./standing-work.js";
import type { TimeoutError } from "./timeout-error.js";

/** What can cancel a call, and what the call gives then. By default it rejects. */
export interface Triggers {
  readonly signal?: AbortSignal | null | undefined;
  readonly timeout?: number | undefined;
  readonly afterAbort?: ((reason: unknown) => unknown) | undefined;
  readonly afterDeadline?: ((error: TimeoutError) => unknown) | undefined;
}

/** An abort or a deadline that has come. */
export class Cancellation {
  constructor(
    readonly trigger: "abort" | "deadline",
    /** The signal's reason, or the TimeoutError. */
    readonly reason: unknown,
    private readonly call: Triggers,
  ) {}

  /** What the call gives for it. A TimeoutError gets its stack here, since no caller waits for the timer. */
  outcome(callee: Callee): unknown {
    const { afterAbort = raise, afterDeadline = raise } = this.call;
    if (this.trigger === "abort") return afterAbort(this.reason);
    return afterDeadline(fromCaller(callee, this.reason as TimeoutError));
  }

  /** Whether an error, thrown or in a failing case, says only that the work has stopped. */
  explains(error: unknown): boolean {
    if (countsAsAbort(error, this.reason)) return true;
    // After a deadline, the caller's signal may have aborted too.
    const { signal } = this.call;
    return !!signal?.aborted && countsAsAbort(error, reasonOf(signal));
  }

  /**
   * Whether the outcome takes the place of what a step gave. Where that would turn a Left into a
   * rejection, a Left in which the task has wrapped the abort stands, and only a bare one gives way.
   */
  replaces(value: unknown): boolean {
    if (!isResult(value) || value[OK] || !this.explains(value[CONTENT])) return false;
    if (this.hasCaseFor(value)) return true;
    return passesSafely((left) => isBareAbort(left, this.reason), value[CONTENT]);
  }

  /** As `replaces`, but no Left at all becomes a rejection: a transaction gives back the case that `commit` got. */
  replacesInTransaction(result: Result): boolean {
    return this.hasCaseFor(result) && this.replaces(result);
  }

  /** Whether the outcome is a failing case too. On AsyncEither, an abort without `onAbort` is a rejection. */
  private hasCaseFor(result: Result): boolean {
    return typeOf(result) !== "Either" || this.trigger === "deadline" || !!this.call.afterAbort;
  }
}

/** The cancellation of a call whose signal has aborted before it starts. */
export const cancelledAlready = (call: Triggers): Cancellation | undefined =>
  call.signal?.aborted ? new Cancellation("abort", reasonOf(call.signal), call) : undefined;

/** A tagged error's name is its tag. A field that is called `name` is only data. */
function nameOf(error: unknown): unknown {
  const { _tag, name } = fieldsOf(error);
  return typeof _tag === "string" ? _tag : name;
}

/** What Node, the browsers and the usual clients throw when their signal aborts. */
function isAbortError(error: unknown): boolean {
  const { constructor, code } = fieldsOf(error);
  const names = [nameOf(error), fieldsOf(constructor).name];
  return (
    names.some((name) => typeof name === "string" && name.endsWith("AbortError")) ||
    (isError(error) && (code === "ABORT_ERR" || code === "ERR_CANCELED"))
  );
}

const isBareAbort = (left: unknown, reason: unknown): boolean =>
  left === reason || toThrown(left) === reason || nameOf(toThrown(left)) === "AbortError";

/** Whether an error says only that its work was aborted. */
export function countsAsAbort(error: unknown, reason: unknown): boolean {
  // The reason's own causes tell why someone aborted, and nothing about this work.
  if (saysWorkStands(error, (link) => link === reason)) return false;
  for (const link of causesOf(error)) {
    if (isFatal(link)) return false;
    if (link === reason || passesSafely(isAbortError, link)) return true;
  }
  return false;
}
