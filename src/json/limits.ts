// What a document may hold: how deep it goes, and which values JSON can carry.
import { isError, isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { type Grow, MAX_SIZE, meter } from "../core/values/plain.js";
import { refusal } from "./refusals.js";

export const MAX_DEPTH = 256;

export const TOO_DEEP = `Nested more than ${String(MAX_DEPTH)} levels deep`;

type Path = PropertyKey[];

/** An error's `cause` is not enumerable. */
const keysOf = (data: object): Iterable<PropertyKey> =>
  Array.isArray(data)
    ? data.keys()
    : isError(data)
      ? ["cause", ...Object.keys(data)]
      : Object.keys(data);

/** The path to the first object past the limit, as a cycle always is. */
export function pathTooDeep(root: unknown): Path | undefined {
  // A clone can share an object among many parents. It is walked again only when met deeper down.
  const cleared = new Map<object, number>();

  function walk(data: unknown, depth: number): Path | undefined {
    if (typeof data !== "object" || data === null || (cleared.get(data) ?? 0) >= depth) return;
    if (depth > MAX_DEPTH) return [];
    for (const key of keysOf(data)) {
      const path = walk(fieldsOf(data)[key], depth + 1);
      if (path) return [key, ...path];
    }
    cleared.set(data, depth);
    return undefined;
  }
  return walk(root, 1);
}

/** Refuses to write what could not be read. */
export function checkDepth(data: unknown): unknown {
  if (!pathTooDeep(data)) return data;
  throw refusal("encode", data, `${TOO_DEEP}: flatten it, or remove its cycle.`);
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
  if (data === null || typeof fieldsOf(data).toJSON === "function") return undefined;
  const isList = Array.isArray(data);
  if (!isList && !isRecord(data)) return [];
  for (const key of keysOf(data)) {
    const path = pathOutsideJson(fieldsOf(data)[key], !isList);
    if (path) return [key, ...path];
  }
  return undefined;
}

export function checkFitsJson(data: unknown): unknown {
  const path = pathOutsideJson(data);
  if (!path) return data;
  const value = path.reduce((parent: unknown, key) => fieldsOf(parent)[key], data);
  const fix = `JSON cannot hold it, at ${JSON.stringify(path)}: convert it with Codec.transform.`;
  throw refusal("stringify", value, fix);
}

/** Measures what is written of one value. */
export const sizeMeter = (value: unknown): Grow =>
  meter(MAX_SIZE, (size) => {
    const fix =
      size === Infinity
        ? `${TOO_DEEP}: flatten it, or remove its cycle.`
        : `It would hold more than ${String(MAX_SIZE)} values: send less, or each shared object once.`;
    throw refusal("encode", value, fix);
  });
