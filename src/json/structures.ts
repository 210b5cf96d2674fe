// The parts for plain values and their containers.
import { type Callback, identity } from "../core/values/callbacks.js";
import { fieldsOf } from "../core/values/fields.js";
import { sizeOfLeaf } from "../core/values/plain.js";
import { fieldOf, isFields, own, type Reader } from "./reader.js";
import { refusal } from "./refusals.js";
import type { Part, Writer } from "./writer.js";

/** A part that takes only what `accepts` does, in both directions. */
function checked<Shape>(
  name: string,
  what: string,
  accepts: (value: unknown) => value is Shape,
  read: (data: Shape, reader: Reader) => unknown = identity,
  write: (value: Shape, writer: Writer) => unknown = identity,
): Part {
  return {
    read: (data, reader) => (accepts(data) ? read(data, reader) : reader.expected(what, data)),
    write(value, writer) {
      writer.grow(sizeOfLeaf(value));
      if (accepts(value)) return write(value, writer);
      throw writer.cannotWrite(name, value, `Pass ${what}.`);
    },
  };
}

export const string = checked("Codec.string", "a string", (value) => typeof value === "string");

export const boolean = checked("Codec.boolean", "a boolean", (value) => typeof value === "boolean");

export const number = checked("Codec.number", "a finite number", (value): value is number =>
  Number.isFinite(value),
);

export const unknown: Part = {
  read: identity,
  write: (value, writer) => writer.anything(value),
};

function list(
  name: string,
  what: string,
  fits: (length: number) => boolean,
  partAt: (index: number) => Part,
): Part {
  return checked(
    name,
    what,
    (value): value is unknown[] => Array.isArray(value) && fits(value.length),
    (items, reader) => Array.from(items, (item, i) => reader.at(i, item, partAt(i).read)),
    (items, writer) => Array.from(items, (item, i) => writer.at(i, item, partAt(i))),
  );
}

export const array = (item: Part): Part =>
  list(
    "Codec.array",
    "an array",
    () => true,
    () => item,
  );

export const nonEmptyArray = (item: Part): Part =>
  list(
    "Codec.nonEmptyArray",
    "an array that is not empty",
    (length) => length > 0,
    () => item,
  );

export const tuple = (items: Part[]): Part =>
  list(
    "Codec.tuple",
    `an array of ${String(items.length)}`,
    (length) => length === items.length,
    (index) => items[index] as Part,
  );

/** Keys that are not listed are left out, both ways. fromEntries keeps `__proto__` a key. */
export const struct = (fields: [key: string, part: Part][]): Part =>
  checked(
    "Codec.struct",
    "an object",
    isFields,
    (data, reader) =>
      Object.fromEntries(
        fields.map(([key, part]) => [key, reader.at(key, own(data, key), part.read)]),
      ),
    (value, writer) =>
      Object.fromEntries(
        fields.map(([key, part]) => [key, writer.at(key, fieldOf(value, key), part)]),
      ),
  );

export function transform(part: Part, functions: unknown): Part {
  const { decode, encode } = fieldsOf(functions);
  if (typeof decode !== "function" || typeof encode !== "function") {
    throw refusal("Codec.transform", functions, "Pass two functions: { decode, encode }.");
  }
  return {
    read(data, reader) {
      const before = reader.issues.length;
      const value = part.read(data, reader);
      if (reader.issues.length > before) return undefined;
      return reader.attempt(() => (decode as Callback)(value));
    },
    write: (value, writer) => part.write((encode as Callback)(value), writer),
  };
}
