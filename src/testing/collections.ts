// Equality of Sets and Maps, for where the test runner has left its own out.
import { fieldsOf } from "../core/values/fields.js";
import { within } from "./context.js";

export const comparesIterables = (testers: unknown[]): boolean =>
  testers.some((tester) => String(fieldsOf(tester).name).endsWith("iterableEquality"));

const tagOf = (value: unknown): unknown => fieldsOf(value)[Symbol.toStringTag];

/** Two Sets, or two Maps, are equal if their entries pair off, in any order. */
export function collectionEquality(
  a: unknown,
  b: unknown,
  equals: (a: unknown, b: unknown) => boolean,
): boolean | undefined {
  const tag = tagOf(a);
  if ((tag !== "Set" && tag !== "Map") || tag !== tagOf(b)) return undefined;
  const [entries, unpaired] = [[...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]];
  function pairOff(entry: unknown): boolean {
    const index = unpaired.findIndex((other) => equals(entry, other));
    return index >= 0 && unpaired.splice(index, 1).length > 0;
  }
  return entries.length === unpaired.length && within([a, b], () => entries.every(pairOff));
}
