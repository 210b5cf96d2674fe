// What JSON text can carry, and what it makes of a value.
import { classOf, isError, isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { keysOf, type Path } from "./limits.js";
import { refusal } from "./refusals.js";

/** A value as JSON sees it, one level down: after its `toJSON`, and `undefined` if it is left out. */
export function asJson(value: unknown): unknown {
  const { toJSON } = fieldsOf(value);
  const data: unknown = typeof toJSON === "function" ? toJSON.call(value, "") : value;
  return typeof data === "function" || typeof data === "symbol" ? undefined : data;
}

/** The path to the first value that JSON would drop or change. The depth must have been checked. */
export function pathOutsideJson(data: unknown, isField = false): Path | undefined {
  switch (typeof data) {
    case "string":
    case "boolean":
      return undefined;
    case "number":
      return Number.isFinite(data) ? undefined : [];
    case "object":
      break;
    default:
      // A field that is undefined reads back as that, and a method is no data.
      return isField && (data === undefined || typeof data === "function") ? undefined : [];
  }
  if (data === null) return undefined;
  if (classOf(data) === "[object Date]" && Number.isNaN(Number(data))) return [];
  if (typeof fieldsOf(data).toJSON === "function") return undefined;
  const isList = Array.isArray(data);
  if (!isList && !isRecord(data)) return [];
  for (const key of keysOf(data)) {
    const path = pathOutsideJson(fieldsOf(data)[key], !isList);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** What engines say of a cycle, a BigInt, or too much: only a `toJSON` or a very long text can bring these here. */
const ENGINE_REFUSAL = /circular|cyclic|BigInt|call stack|recursion|string length|out of memory/i;

/** Encoded data as text. It refuses what would not read back as it is. */
export function toText(data: unknown): string {
  const path = pathOutsideJson(data);
  if (path) {
    const value = path.reduce((parent: unknown, key) => fieldsOf(parent)[key], data);
    throw refusal(
      "stringify",
      value,
      `JSON cannot hold it, at ${JSON.stringify(path)}: convert it with Codec.transform.`,
    );
  }
  let text: string | undefined;
  try {
    text = JSON.stringify(data);
  } catch (thrown) {
    if (!isError(thrown) || !ENGINE_REFUSAL.test(thrown.message)) throw thrown;
  }
  if (text !== undefined) return text;
  throw refusal(
    "stringify",
    data,
    "It is too long, or a toJSON in it gives what JSON cannot hold: send less, or convert it with Codec.transform.",
    true,
  );
}
