// What is used of OpenTelemetry's API, and the ways to call it so that its faults reach no result.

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

/** Runs work exactly once, in an active span if the tracer gives one, and gives or throws what the work does. */
export function inActiveSpan(
  tracer: TracerLike<unknown, unknown>,
  name: string,
  options: object,
  work: (span: SpanLike) => unknown,
): unknown {
  // The outcome does not pass through the tracer, which might swallow or wrap it.
  let outcome: { value: unknown } | { thrown: unknown } | undefined;
  function runOnce(span: SpanLike): NonNullable<typeof outcome> {
    try {
      return (outcome ??= { value: work(span) });
    } catch (thrown) {
      return (outcome = { thrown });
    }
  }
  ignoringFaults(() =>
    tracer.startActiveSpan(name, options as never, (span) => void runOnce(span)),
  );

  const ended = outcome ?? runOnce(idleSpan());
  if ("thrown" in ended) throw ended.thrown;
  return ended.value;
}
