// What a span says of a failure, by OpenTelemetry's conventions for errors.
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { describe } from "../core/values/text.js";
import { ignoringFaults, type SpanLike } from "./tracer.js";

/** `SpanStatusCode.ERROR`. */
const ERROR = 2;

/** A backend groups by this, so it is never a reason's own text. "_OTHER" is the conventions' word for no type. */
function errorTypeOf(reason: unknown): string {
  const { _tag } = fieldsOf(reason);
  if (typeof _tag === "string") return _tag;
  return isError(reason) ? reason.name : "_OTHER";
}

export function recordFailure(span: SpanLike, reason: unknown, trace: readonly string[]): void {
  ignoringFaults(() => span.setStatus({ code: ERROR, message: describe(reason) }));
  ignoringFaults(() => span.setAttribute("error.type", errorTypeOf(reason)));
  ignoringFaults(() => isError(reason) && span.recordException(reason));
  if (trace.length > 0) ignoringFaults(() => span.setAttribute("trygen.trace", [...trace]));
}
