// What is used of OpenTelemetry's API, and the ways to call it so that its faults reach no result.
import { noop } from "../core/values/callbacks.js";

/** The part of OpenTelemetry's `Span` that `withSpan` uses. */
export interface SpanLike {
  /** Marks the span as failed. */
  setStatus(status: { code: number; message?: string }): unknown;
  /** Adds `error.type` and `trygen.trace`. */
  setAttribute(key: string, value: string | string[]): unknown;
  /** Adds an Error as an event. */
  recordException(error: Error): unknown;
  /** Ends the span. */
  end(): unknown;
}

/** The part of OpenTelemetry's `Tracer` that `withSpan` uses. */
export interface TracerLike<Span, Options> {
  /** It is not called, and only tells the compiler the types of a span and of its options. */
  startSpan(name: string, options?: Options): Span;
  /** Runs a function with a new span as the active one. */
  startActiveSpan(name: string, options: never, run: (span: SpanLike) => void): unknown;
}

export function ignoringFaults(call: () => unknown): void {
  try {
    call();
  } catch {
    // Telemetry is not worth a request.
  }
}

/** What the work gets if the tracer gave no span. It has the methods of a real one, which do nothing. */
function idleSpan(): SpanLike {
  const span: Record<string, () => unknown> = {
    isRecording: () => false,
    spanContext: () => ({ traceId: "0".repeat(32), spanId: "0".repeat(16), traceFlags: 0 }),
  };
  const methods =
    "setAttribute setAttributes addEvent addLink addLinks setStatus updateName recordException end";
  for (const name of methods.split(" ")) span[name] = () => span;
  return span as unknown as SpanLike;
}

/** Runs work exactly once, through `wrap` if that calls it, and gives or throws what the work does. */
function runOnce<Given>(
  wrap: (run: (given: Given) => void) => unknown,
  work: (given: Given) => unknown,
  standIn: () => Given,
): unknown {
  // The outcome does not pass through the wrapper, which might swallow or wrap it.
  let outcome: { value: unknown } | { thrown: unknown } | undefined;
  function run(given: Given): NonNullable<typeof outcome> {
    try {
      return (outcome ??= { value: work(given) });
    } catch (thrown) {
      return (outcome = { thrown });
    }
  }
  ignoringFaults(() => wrap((given) => void run(given)));

  const ended = outcome ?? run(standIn());
  if ("thrown" in ended) throw ended.thrown;
  return ended.value;
}

/** Runs work in an active span, if the tracer gives one. */
export const inActiveSpan = (
  tracer: TracerLike<unknown, unknown>,
  name: string,
  options: object,
  work: (span: SpanLike) => unknown,
): unknown => runOnce((run) => tracer.startActiveSpan(name, options as never, run), work, idleSpan);

interface ContextManager {
  active(): unknown;
  with(context: unknown, run: (given?: unknown) => void): unknown;
}

/**
 * Gives a function that runs work in the context that is active now. A tracer cannot make a span active
 * a second time, so this uses the context manager, which every copy of the API keeps under this key.
 */
export function keepContext(): (work: () => unknown) => unknown {
  const api = (globalThis as Partial<Record<symbol, { context?: ContextManager }>>)[
    Symbol.for("opentelemetry.js.api.1")
  ];
  let context: unknown;
  ignoringFaults(() => (context = api?.context?.active()));
  return (work) => runOnce<unknown>((run) => api?.context?.with(context, run), work, noop);
}
