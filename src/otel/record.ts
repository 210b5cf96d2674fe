// What a span says of a failure, by OpenTelemetry's conventions for errors.
import { reachableFrom } from "../core/errors/causes.js";
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { errorFields } from "../core/values/plain.js";
import { clip, describe } from "../core/values/text.js";
import { ignoringFaults, type SpanLike } from "./tracer.js";

/** `SpanStatusCode.ERROR`. */
const ERROR = 2;

/** A backend groups by this, so it is never a reason's own text. "_OTHER" is the conventions' word for no type. */
function errorTypeOf(reason: unknown): string {
  const { _tag } = fieldsOf(reason);
  if (typeof _tag === "string") return _tag;
  if (!isError(reason)) return "_OTHER";
  // A class that sets no name has "Error", and pg's has "error".
  return /^(error)?$/i.test(reason.name) ? reason.constructor.name || "Error" : reason.name;
}

/** The conventions ask for the message alone, since the type has an attribute of its own. */
const messageOf = (reason: unknown): string =>
  isError(reason) ? clip(reason.message, 200) : describe(reason);

const MOST_CAUSES = 10;

/** An exception has no field for a cause, so the causes go in the stack's text, as Java prints them. */
function withCauses(error: Error): Error {
  // These fields leave out the success that `filter` keeps as a cause.
  const causeOf = (link: unknown): unknown[] => (isError(link) ? [errorFields(link).cause] : []);
  const causes = reachableFrom(error, causeOf).slice(1, 1 + MOST_CAUSES);
  if (causes.length === 0) return error;
  const stack = [error, ...causes]
    .map((link) => (isError(link) && link.stack) || describe(link))
    .join("\nCaused by: ");
  return Object.assign(new Error(error.message), {
    name: error.name,
    code: fieldsOf(error).code,
    stack,
  });
}

/** Of a list of reasons, such as an Invalid's, the first stands for the failure. */
export function recordFailure(span: SpanLike, reasons: unknown, trace: readonly string[]): void {
  const [reason] =
    Array.isArray(reasons) && reasons.length > 0 ? (reasons as unknown[]) : [reasons];
  ignoringFaults(() => span.setStatus({ code: ERROR, message: messageOf(reason) }));
  ignoringFaults(() => span.setAttribute("error.type", errorTypeOf(reason)));
  ignoringFaults(() => isError(reason) && span.recordException(withCauses(reason)));
  if (trace.length > 0) ignoringFaults(() => span.setAttribute("trygen.trace", [...trace]));
}
