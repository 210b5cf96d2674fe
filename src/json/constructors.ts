// The constructors of Codec. Each is an export of its own, so that a bundler can leave it out.
import { isRecord } from "../core/values/classify.js";
import { EITHER, left, right } from "../either/cases.js";
import { none, OPTION, some } from "../option/cases.js";
import { failure, success, TRY } from "../try/cases.js";
import { invalid, valid, VALIDATED } from "../validated/cases.js";
import { codec, maker, partOf } from "./codec.js";
import { listedClasses } from "./error-classes.js";
import { anyError, listedError } from "./errors.js";
import { refusal } from "./refusals.js";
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

export const array = /* @__PURE__ */ maker("Codec.array", (name, item) =>
  structures.array(partOf(name, item)),
);

export const nonEmptyArray = /* @__PURE__ */ maker("Codec.nonEmptyArray", (name, item) =>
  structures.nonEmptyArray(partOf(name, item)),
);

export const tuple = /* @__PURE__ */ maker("Codec.tuple", (name, items) => {
  if (!Array.isArray(items)) throw refusal(name, items, "Pass an array of members.");
  return structures.tuple(items.map((item) => partOf(name, item)));
});

export const struct = /* @__PURE__ */ maker("Codec.struct", (name, fields) => {
  if (!isRecord(fields)) throw refusal(name, fields, "Pass an object of members.");
  return structures.struct(
    Object.entries(fields).map(([key, field]) => [key, partOf(name, field)]),
  );
});

export const transform = /* @__PURE__ */ maker("Codec.transform", (name, member, functions) =>
  structures.transform(partOf(name, member), functions),
);

export const error = /* @__PURE__ */ maker("Codec.error", (name, classes, options = {}) => {
  const listed = listedClasses(name, classes);
  if (!isRecord(options)) throw refusal(name, options, "Pass the options as { cause: false }.");
  return listedError({ listed, hasLinks: hasLinks(name, options) });
});

const attempt = /* @__PURE__ */ maker("Codec.try", (name, value, options = {}) => {
  if (!isRecord(options)) throw refusal(name, options, "Pass the classes as { errors: [Class] }.");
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
export { attempt as try };

export const either = /* @__PURE__ */ maker("Codec.either", (name, reason, value) =>
  tagged(
    name,
    EITHER,
    { key: "left", part: partOf(name, reason), make: left },
    { key: "right", part: partOf(name, value), make: right },
  ),
);

export const option = /* @__PURE__ */ maker("Codec.option", (name, value) =>
  tagged(
    name,
    OPTION,
    { key: "value", make: none },
    { key: "value", part: partOf(name, value), make: some },
  ),
);

export const validated = /* @__PURE__ */ maker("Codec.validated", (name, error, value) =>
  tagged(
    name,
    VALIDATED,
    { key: "errors", part: structures.nonEmptyArray(partOf(name, error)), make: invalid },
    { key: "value", part: partOf(name, value), make: valid },
  ),
);
