// Asking another library's schema about a value. It cannot encode, but its output shows which keys it knows.
import { mapThrown } from "../core/errors/fatal.js";
import { noop } from "../core/values/callbacks.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import type { SchemaResult, StandardSchema } from "../validated/schema.js";
import { answerWithDates } from "./dates.js";
import { MAX_DEPTH } from "./limits.js";
import { fieldOf, isFields } from "./reader.js";
import { asJson } from "./text.js";
import type { Writer } from "./writer.js";

export type Standard = StandardSchema["~standard"];

/** A schema's answer, unless that is a promise. zod also gives one when a transform throws, which bad data can cause. */
export function validateNow(standard: Standard, data: unknown): SchemaResult<unknown> | undefined {
  const result = standard.validate(data);
  if (!("then" in result)) return result;
  result.catch(noop);
  return undefined;
}

/** A schema's answer about one form of a value, unless the schema throws, or making that form does. */
export function answerOf(
  standard: Standard,
  form: () => unknown,
): SchemaResult<unknown> | undefined {
  try {
    return validateNow(standard, form());
  } catch (thrown) {
    return mapThrown(thrown, noop) as undefined;
  }
}

/** As `answerOf`, with Dates where the schema refuses their text. */
export function lenientAnswerOf(
  standard: Standard,
  form: () => unknown,
): SchemaResult<unknown> | undefined {
  try {
    return answerWithDates((data) => validateNow(standard, data), form());
  } catch (thrown) {
    return mapThrown(thrown, noop) as undefined;
  }
}

/** The data without the keys that a schema's output lacks. */
export function keepKnown(data: unknown, output: unknown, writer: Writer, depth: number): unknown {
  if (data === output || typeof data !== "object" || !(Array.isArray(output) || isFields(output)))
    return data;
  if (depth > MAX_DEPTH) writer.tooDeep();
  // An ORM's row keeps its fields behind a toJSON.
  const fields = typeof fieldsOf(data).toJSON === "function" ? writer.plain(asJson(data)) : data;
  const keep = (item: unknown, key: PropertyKey): unknown =>
    keepKnown(item, fieldOf(output, key), writer, depth + 1);

  if (Array.isArray(fields))
    return Array.isArray(output) ? fields.slice(0, output.length).map(keep) : fields;
  if (!isRecord(fields) || Array.isArray(output)) return data;
  const known = Object.entries(fields).filter(
    ([key]) => Object.hasOwn(output, key) || fieldOf(output, key) !== undefined,
  );
  return Object.fromEntries(known.map(([key, item]) => [key, keep(item, key)]));
}
