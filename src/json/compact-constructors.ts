// The constructors of Compact. Each is an export of its own, so that a bundler can leave it out.
import { fieldsOf } from "../core/values/fields.js";
import { EITHER, left, right } from "../either/cases.js";
import { invalid, valid, VALIDATED } from "../validated/cases.js";
import { maker, partOf } from "./codec.js";
import * as compact from "./compact.js";
import * as structures from "./structures.js";
import type { Part } from "./writer.js";

const compactEither =
  (leftKey: string, rightKey: string) =>
  (name: string, reason: unknown, value: unknown): Part =>
    compact.keyed(
      name,
      EITHER,
      { key: leftKey, part: partOf(name, reason), make: left },
      { key: rightKey, part: partOf(name, value), make: right },
    );

const attempt = /* @__PURE__ */ maker("Compact.try", (name, value) =>
  compact.attempt(partOf(name, value)),
);
export { attempt as try };

export const option = /* @__PURE__ */ maker("Compact.option", (name, value) =>
  compact.option(partOf(name, value)),
);

export const either = /* @__PURE__ */ maker(
  "Compact.either",
  /* @__PURE__ */ compactEither("left", "right"),
);

export const result = /* @__PURE__ */ maker(
  "Compact.result",
  /* @__PURE__ */ compactEither("err", "ok"),
);

export const validated = /* @__PURE__ */ maker(
  "Compact.validated",
  (name, error, value, options) => {
    const list = fieldsOf(options).single ? compact.single : structures.nonEmptyArray;
    return compact.keyed(
      name,
      VALIDATED,
      { key: "invalid", part: list(partOf(name, error)), make: invalid },
      { key: "valid", part: partOf(name, value), make: valid },
    );
  },
);
