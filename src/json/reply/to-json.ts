// What a `toJSON` gives may hold errors, which `JSON.stringify` would write whole. So in a reply each
// `toJSON` is called here, and what it gives is converted as any other value is.
import { mapThrown } from "../../core/errors/fatal.js";
import { isResult } from "../../core/protocol.js";
import { raise } from "../../core/values/callbacks.js";
import { isError } from "../../core/values/classify.js";
import { fieldsOf } from "../../core/values/fields.js";
import { cloneable, throughJson } from "../cloneable.js";
import { MAX_DEPTH } from "../limits.js";

/** How the Writer refuses. */
interface Writer {
  cannotReply(fix: string): Error;
  tooDeep(): never;
}

function callToJson(key: string, value: unknown, writer: Writer): unknown {
  const { toJSON } = fieldsOf(value);
  try {
    const given: unknown = typeof toJSON === "function" ? toJSON.call(value, key) : undefined;
    // JSON does not call the `toJSON` of what a `toJSON` has given.
    const hasAnother =
      typeof fieldsOf(given).toJSON === "function" &&
      !Array.isArray(given) &&
      !isError(given) &&
      !isResult(given);
    return hasAnother ? { ...fieldsOf(given), toJSON: undefined } : given;
  } catch (thrown) {
    return mapThrown(thrown, () =>
      raise(writer.cannotReply("A toJSON in it throws: mend that, or pass plain data.")),
    );
  }
}

/** A value as `toPlain` converts it, with no `toJSON` left in it but a Date's or a Buffer's. */
export function pastToJson(
  value: unknown,
  toPlain: (value: unknown) => unknown,
  writer: Writer,
  depth = 0,
): unknown {
  if (depth > MAX_DEPTH) writer.tooDeep();
  return cloneable(toPlain(value), (key, inner) =>
    throughJson(key, pastToJson(callToJson(key, inner, writer), toPlain, writer, depth + 1)),
  );
}
