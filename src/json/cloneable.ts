// What `structuredClone` would refuse or empty, as JSON writes it: a method, a URL, anything with a `toJSON`.
import { classOf, isRecord } from "../core/values/classify.js";
import { mapThrown } from "../core/errors/fatal.js";
import { fieldsOf } from "../core/values/fields.js";
import { asJson } from "./text.js";

/** A subclass of Date may have a `toJSON` that gives anything. */
const isPlainDate = (value: unknown): boolean =>
  classOf(value) === "[object Date]" && !(asJson(value) instanceof Object);

/** A clone keeps a Date and a Buffer's bytes, which is more than JSON does. */
const hasOwnJson = (value: unknown): boolean =>
  typeof fieldsOf(value).toJSON === "function" && !isPlainDate(value) && !ArrayBuffer.isView(value);

/** What JSON cannot hold stays as it is, for `stringify` to refuse. */
export function throughJson(key: string, value: unknown): unknown {
  try {
    return fieldsOf(JSON.parse(JSON.stringify({ [key]: value })))[key];
  } catch (thrown) {
    return mapThrown(thrown, () => value);
  }
}

/** Takes what `toPlain` gave, whose lists and records are copies, and changes those in place. */
export function cloneable(data: unknown, write = throughJson): unknown {
  if (hasOwnJson(data)) {
    const written = write("", data);
    return written === undefined ? data : written;
  }
  const isCopy = (value: unknown): boolean => Array.isArray(value) || isRecord(value);
  if (!isCopy(data)) return data;

  const copies = new Set([fieldsOf(data)]);
  for (const copy of copies) {
    const isList = Array.isArray(copy);
    for (const [key, value] of Object.entries(copy)) {
      if (hasOwnJson(value) || (typeof value === "function" && !isList)) {
        const written = write(key, value);
        if (written !== undefined || isList) copy[key] = written ?? null;
        else Reflect.deleteProperty(copy, key);
      } else if (isCopy(value)) copies.add(fieldsOf(value));
    }
  }
  return data;
}
