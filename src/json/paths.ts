// Places in some data.
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import type { Path } from "./limits.js";
import { copyOf } from "./views.js";

export const isContainer = (data: unknown): data is object => Array.isArray(data) || isRecord(data);

/** The path of a schema's issue. A step may be a key, or an object that has one. */
export const pathOf = (issue: object): Path =>
  Array.from(
    (fieldsOf(issue).path ?? []) as Iterable<unknown>,
    (step) => (typeof step === "object" ? fieldsOf(step).key : step) as PropertyKey,
  );

export const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce((parent, key) => (isContainer(parent) ? fieldsOf(parent)[key] : undefined), data);

/** A copy of some data in which these places have other values. What is not on the way to one is shared. */
export function withValues(data: unknown, changes: [path: Path, value: unknown][]): unknown {
  const root = [data];
  const copies = new Set<unknown>();
  const put = (parent: object, key: PropertyKey, value: unknown): unknown =>
    // To assign `__proto__` would set a prototype.
    Object.defineProperty(parent, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });

  for (const [path, value] of changes) {
    let [parent, key]: [object, PropertyKey] = [root, 0];
    for (const next of path) {
      const child = fieldsOf(parent)[key] as object;
      const copy = copies.has(child) ? child : copyOf(child);
      copies.add(copy);
      put(parent, key, copy);
      [parent, key] = [copy, next];
    }
    put(parent, key, value);
  }
  return root[0];
}
