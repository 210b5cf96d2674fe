import { usageError } from "../core/errors/misuse.js";
import { CONTENT, isResult, OK, type Result, typeOf } from "../core/protocol.js";
import type { StepReason } from "../core/types.js";
import type { Callback } from "../core/values/callbacks.js";
import { isRecord, isThenable } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { traceOf } from "../core/values/tracer.js";
import { asyncEither } from "../either/cases.js";
import { future } from "../try/cases.js";
import { recordFailure } from "./record.js";
import { isStream, watched } from "./streams.js";
import { ignoringFaults, inActiveSpan, type SpanLike, type TracerLike } from "./tracer.js";

/** The option that `withSpan` takes beside those of the span. */
export interface WithSpanOptions<Reason> {
  /** Whether a failing case marks the span as failed. By default each does, and a throw always does. */
  readonly isError?: ((reason: Reason) => boolean) | undefined;
}

/**
 * Runs work in an active OpenTelemetry span, and ends the span when the outcome is known. A failure
 * or a throw marks the span as failed. It gives what the work gives, whatever the tracer does.
 * Around a stream, the span lasts until the stream ends, fails or is closed.
 *
 * @example
 * import { trace } from "@opentelemetry/api";
 * const tracer = trace.getTracer("shop");
 * await withSpan(tracer, "findUser", () => AsyncEither.left("not found")); // Left("not found")
 */
export function withSpan<Span extends SpanLike, Options, Outcome>(
  tracer: TracerLike<Span, Options>,
  name: string,
  work: (span: Span) => Outcome,
  options?: Omit<Options, "isError"> & WithSpanOptions<StepReason<NoInfer<Outcome>>>,
): Outcome;
export function withSpan(
  tracer: unknown,
  name: unknown,
  work: unknown,
  options: unknown = {},
): unknown {
  const refuse = (got: unknown, fix: string): Error => usageError(withSpan, "withSpan", got, fix);
  if (typeof fieldsOf(tracer).startActiveSpan !== "function")
    throw refuse(tracer, "Pass a tracer first, such as trace.getTracer(name).");
  if (typeof name !== "string") throw refuse(name, "Pass the span's name as a string.");
  if (typeof work !== "function")
    throw refuse(work, "Pass the work as a function: (span) => result.");
  if (!isRecord(options))
    throw refuse(options, "Pass the options as an object, such as { attributes }.");
  const { isError = () => true, ...spanOptions } = options;
  if (typeof isError !== "function") throw refuse(isError, "Set isError to a function.");

  return inActiveSpan(tracer as TracerLike<unknown, unknown>, name, spanOptions, (span) =>
    runToEnd(span, work as Callback, isError as Callback),
  );
}

/** Runs the work, and ends the span after it. Async work is passed on as its own type. */
function runToEnd(span: SpanLike, work: Callback, isError: Callback): unknown {
  function onValue(value: unknown): unknown {
    if (isResult(value) && countsAsError(value, isError))
      recordFailure(span, value[CONTENT], traceOf(value));
    ignoringFaults(() => span.end());
    return value;
  }
  function onThrow(thrown: unknown): never {
    recordFailure(span, thrown, []);
    ignoringFaults(() => span.end());
    throw thrown;
  }

  let given: unknown;
  try {
    given = work(span);
  } catch (thrown) {
    onThrow(thrown);
  }
  if (isStream(given)) return watched(given, { onValue, onThrow });
  if (!isThenable(given)) return onValue(given);
  // The `then` of our own types gives a promise, and to adopt one would take a tick.
  const running = typeOf(given) ? given : Promise.resolve(given);
  const ended = running.then(onValue, onThrow) as Promise<Result>;
  if (typeOf(given) === "Future") return future(ended);
  return typeOf(given) === "AsyncEither" ? asyncEither(ended) : ended;
}

function countsAsError(result: Result, isError: Callback): boolean {
  if (result[OK] || typeOf(result) === "Option") return false;
  try {
    return Boolean(isError(result[CONTENT]));
  } catch {
    // A fault in telemetry changes no result, and hides no failure.
    return true;
  }
}
