import type { Callback } from "../core/values/callbacks.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { EITHER, left, right } from "../either/cases.js";
import { none, OPTION, some } from "../option/cases.js";
import { failure, success, TRY } from "../try/cases.js";
import { invalid, valid, VALIDATED } from "../validated/cases.js";
import { codec, partOf } from "./codec.js";
import { listedClasses } from "./error-classes.js";
import { anyError, listedError } from "./errors.js";
import { exposed, refusal } from "./refusals.js";
import { tagged } from "./results.js";
import type { Part } from "./writer.js";
import * as compact from "./compact.js";
import * as structures from "./structures.js";

/** Makes a codec's constructor. `build` gets its name, for messages, and its arguments. */
const maker = (name: string, build: (name: string, ...args: unknown[]) => Part): Callback =>
  exposed((...args) => codec(build(name, ...args)));

function hasLinks(name: string, { cause = true }: Record<string, unknown>): boolean {
  if (typeof cause === "boolean") return cause;
  throw refusal(name, cause, "Set cause to true or false.");
}

export const codecConstructors = {
  string: codec(structures.string),
  number: codec(structures.number),
  boolean: codec(structures.boolean),
  unknown: codec(structures.unknown),

  array: maker("Codec.array", (name, item) => structures.array(partOf(name, item))),

  nonEmptyArray: maker("Codec.nonEmptyArray", (name, item) =>
    structures.nonEmptyArray(partOf(name, item)),
  ),

  tuple: maker("Codec.tuple", (name, items) => {
    if (!Array.isArray(items)) throw refusal(name, items, "Pass an array of members.");
    return structures.tuple(items.map((item) => partOf(name, item)));
  }),

  struct: maker("Codec.struct", (name, fields) => {
    if (!isRecord(fields)) throw refusal(name, fields, "Pass an object of members.");
    return structures.struct(
      Object.entries(fields).map(([key, field]) => [key, partOf(name, field)]),
    );
  }),

  transform: maker("Codec.transform", (name, member, functions) =>
    structures.transform(partOf(name, member), functions),
  ),

  error: maker("Codec.error", (name, classes, options = {}) => {
    const listed = listedClasses(name, classes);
    if (!isRecord(options)) throw refusal(name, options, "Pass the options as { cause: false }.");
    return listedError({ listed, hasLinks: hasLinks(name, options) });
  }),

  try: maker("Codec.try", (name, value, options = {}) => {
    if (!isRecord(options))
      throw refusal(name, options, "Pass the classes as { errors: [Class] }.");
    const errors = anyError({
      listed: listedClasses(name, options.errors ?? []),
      hasLinks: hasLinks(name, options),
    });
    return tagged(
      name,
      TRY,
      { key: "error", part: errors, make: failure },
      { key: "value", part: partOf(name, value), make: success },
    );
  }),

  either: maker("Codec.either", (name, reason, value) =>
    tagged(
      name,
      EITHER,
      { key: "left", part: partOf(name, reason), make: left },
      { key: "right", part: partOf(name, value), make: right },
    ),
  ),

  option: maker("Codec.option", (name, value) =>
    tagged(
      name,
      OPTION,
      { key: "value", make: none },
      { key: "value", part: partOf(name, value), make: some },
    ),
  ),

  validated: maker("Codec.validated", (name, error, value) =>
    tagged(
      name,
      VALIDATED,
      { key: "errors", part: structures.nonEmptyArray(partOf(name, error)), make: invalid },
      { key: "value", part: partOf(name, value), make: valid },
    ),
  ),
};

const compactEither =
  (leftKey: string, rightKey: string) =>
  (name: string, reason: unknown, value: unknown): Part =>
    compact.keyed(
      name,
      EITHER,
      { key: leftKey, part: partOf(name, reason), make: left },
      { key: rightKey, part: partOf(name, value), make: right },
    );

export const compactConstructors = {
  try: maker("Compact.try", (name, value) => compact.attempt(partOf(name, value))),

  option: maker("Compact.option", (name, value) => compact.option(partOf(name, value))),

  either: maker("Compact.either", compactEither("left", "right")),

  result: maker("Compact.result", compactEither("err", "ok")),

  validated: maker("Compact.validated", (name, error, value, options) => {
    const list = fieldsOf(options).single ? compact.single : structures.nonEmptyArray;
    return compact.keyed(
      name,
      VALIDATED,
      { key: "invalid", part: list(partOf(name, error)), make: invalid },
      { key: "valid", part: partOf(name, value), make: valid },
    );
  }),
};
