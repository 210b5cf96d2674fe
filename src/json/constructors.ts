// The constructors of Codec. Each is an export of its own, so that a bundler can leave it out.
import { isRecord } from "../core/values/classify.js";
import { EITHER, left, right } from "../either/cases.js";
import { none, OPTION, some } from "../option/cases.js";
import { failure, success, TRY } from "../try/cases.js";
import { invalid, valid, VALIDATED } from "../validated/cases.js";
import { codec, construct, partOf } from "./codec.js";
import { listedClasses } from "./error-classes.js";
import { anyError, listedError } from "./errors.js";
import { refusal } from "./refusals.js";
import { reply as replyPart } from "./reply/reply.js";
import { tagged } from "./results.js";
import * as structures from "./structures.js";

function hasLinks(name: string, { cause = true }: Record<string, unknown>): boolean {
  if (typeof cause === "boolean") return cause;
  throw refusal(name, cause, "Set cause to true or false.");
}

export const string = /* @__PURE__ */ codec(structures.string);
export const number = /* @__PURE__ */ codec(structures.number);
export const boolean = /* @__PURE__ */ codec(structures.boolean);
export const unknown = /* @__PURE__ */ codec(structures.unknown);

/* @__NO_SIDE_EFFECTS__ */
export function array(item: unknown): object {
  return construct(array, "Codec.array", (name) => structures.array(partOf(name, item)));
}

/* @__NO_SIDE_EFFECTS__ */
export function nonEmptyArray(item: unknown): object {
  return construct(nonEmptyArray, "Codec.nonEmptyArray", (name) =>
    structures.nonEmptyArray(partOf(name, item)),
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function tuple(items: unknown): object {
  return construct(tuple, "Codec.tuple", (name) => {
    if (!Array.isArray(items)) throw refusal(name, items, "Pass an array of members.");
    return structures.tuple(items.map((item) => partOf(name, item)));
  });
}

/* @__NO_SIDE_EFFECTS__ */
export function struct(fields: unknown): object {
  return construct(struct, "Codec.struct", (name) => {
    if (!isRecord(fields)) throw refusal(name, fields, "Pass an object of members.");
    return structures.struct(
      Object.entries(fields).map(([key, field]) => [key, partOf(name, field)]),
    );
  });
}

/* @__NO_SIDE_EFFECTS__ */
export function transform(member: unknown, functions: unknown): object {
  return construct(transform, "Codec.transform", (name) =>
    structures.transform(partOf(name, member), functions),
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function error(classes: unknown, options: unknown = {}): object {
  return construct(error, "Codec.error", (name) => {
    const listed = listedClasses(name, classes);
    if (!isRecord(options)) throw refusal(name, options, "Pass the options as { cause: false }.");
    return listedError({ listed, hasLinks: hasLinks(name, options) });
  });
}

/* @__NO_SIDE_EFFECTS__ */
function attempt(value: unknown, options: unknown = {}): object {
  return construct(attempt, "Codec.try", (name) => {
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
  });
}
export { attempt as try };

/* @__NO_SIDE_EFFECTS__ */
export function either(reason: unknown, value: unknown): object {
  return construct(either, "Codec.either", (name) =>
    tagged(
      name,
      EITHER,
      { key: "left", part: partOf(name, reason), make: left },
      { key: "right", part: partOf(name, value), make: right },
    ),
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function option(value: unknown): object {
  return construct(option, "Codec.option", (name) =>
    tagged(
      name,
      OPTION,
      { key: "value", make: none },
      { key: "value", part: partOf(name, value), make: some },
    ),
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function validated(error: unknown, value: unknown): object {
  return construct(validated, "Codec.validated", (name) =>
    tagged(
      name,
      VALIDATED,
      { key: "errors", part: structures.nonEmptyArray(partOf(name, error)), make: invalid },
      { key: "value", part: partOf(name, value), make: valid },
    ),
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function reply(errors: unknown, value: unknown): object {
  return construct(reply, "Codec.reply", (name) =>
    replyPart(name, listedClasses(name, errors), partOf(name, value)),
  );
}
