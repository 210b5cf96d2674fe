// The part for another library's schema. It cannot encode, but its output shows which keys it knows.
import { mapThrown } from "../core/errors/fatal.js";
import { noop } from "../core/values/callbacks.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { issuesOf, type SchemaResult, type StandardSchema } from "../validated/schema.js";
import { cloneable } from "./cloneable.js";
import { MAX_DEPTH } from "./limits.js";
import { fieldOf, isFields } from "./reader.js";
import { asJson } from "./text.js";
import type { Part, Writer } from "./writer.js";

type Standard = StandardSchema["~standard"];

/** A schema's answer, unless that is a promise. zod also gives one when a transform throws, which bad data can cause. */
function validateNow(standard: Standard, data: unknown): SchemaResult<unknown> | undefined {
  const result = standard.validate(data);
  if (!("then" in result)) return result;
  result.catch(noop);
  return undefined;
}

export const schemaPart = (standard: Standard): Part => ({
  read: (data, reader) =>
    reader.attempt(() => {
      reader.willWalk(data);
      const result = validateNow(standard, data);
      if (!result) return reader.report("The schema gave a promise: it is async, or it threw");
      if (!result.issues) return result.value;
      for (const { message, path } of issuesOf(result)) reader.report(message, ...path);
      return undefined;
    }),

  write(value, writer) {
    const data = writer.plain(value);
    if (typeof data !== "object" || data === null) return data;
    // A schema may be written for the value, for its plain data, or for what JSON makes of that.
    const accepted = acceptance(standard, () => data) ?? acceptance(standard, () => value);
    if (accepted) return keepKnown(data, accepted.value, writer, 1);
    const asText = acceptance(standard, (): unknown => JSON.parse(JSON.stringify(data)));
    return cloneable(asText ? keepKnown(data, asText.value, writer, 1) : data);
  },
});

function acceptance(
  standard: Standard,
  form: () => unknown,
): { readonly value: unknown } | undefined {
  try {
    const result = validateNow(standard, form());
    return result?.issues ? undefined : result;
  } catch (thrown) {
    return mapThrown(thrown, noop) as undefined;
  }
}

/** The data without the keys that a schema's output lacks. */
function keepKnown(data: unknown, output: unknown, writer: Writer, depth: number): unknown {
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
