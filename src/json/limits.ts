// How deep and how large a document is, in time that is linear in its distinct objects.
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { errorFields, MAX_SIZE } from "../core/values/plain.js";

export const MAX_DEPTH = 256;

export const TOO_DEEP = `Nested more than ${String(MAX_DEPTH)} levels deep`;

export type Path = PropertyKey[];

/** A survey of some data, in which a clone can share one object among many parents. */
export class Survey {
  /** The path to the first object past the limit, as a cycle always is. */
  readonly tooDeep: Path | undefined;
  /** The number of values, with those of a shared object counted once. */
  distinct = 1;
  private readonly measured = new Map<unknown, { height: number; size: number }>();

  constructor(root: unknown) {
    this.tooDeep = this.walk(root, 1);
  }

  /** The number of values in a part of the data, with those of a shared object counted each time. */
  sizeOf(data: unknown): number {
    return this.measured.get(data)?.size ?? 1;
  }

  private walk(data: unknown, depth: number): Path | undefined {
    if (typeof data !== "object" || data === null || ArrayBuffer.isView(data)) return undefined;
    if (depth + (this.measured.get(data)?.height ?? Infinity) <= MAX_DEPTH) return undefined;
    if (depth > MAX_DEPTH) return [];

    const fields = fieldsOf(isError(data) ? errorFields(data) : data);
    const measure = { height: 0, size: 1 };
    for (const key of keysOf(fields)) {
      const child = fields[key];
      this.distinct++;
      const path = this.walk(child, depth + 1);
      if (path) return [key, ...path];
      const below = typeof child === "object" ? this.measured.get(child) : undefined;
      measure.size += below?.size ?? 1;
      if (below) measure.height = Math.max(measure.height, below.height + 1);
    }
    this.measured.set(data, measure);
    return undefined;
  }
}

/** An array of billions is nearly all holes, which `Object.keys` passes over. */
export const keysOf = (data: object): Iterable<PropertyKey> =>
  Array.isArray(data) && data.length <= MAX_SIZE ? data.keys() : Object.keys(data);
