// The constructors of Compact. Each is an export of its own, so that a bundler can leave it out.
import { fieldsOf } from "../core/values/fields.js";
import { EITHER, left, right } from "../either/cases.js";
import { invalid, valid, VALIDATED } from "../validated/cases.js";
import { construct, partOf } from "./codec.js";
import * as compact from "./compact.js";
import * as structures from "./structures.js";
import type { Part } from "./writer.js";

type Side = [key: string, member: unknown];

const compactEither = (name: string, [leftKey, reason]: Side, [rightKey, value]: Side): Part =>
  compact.keyed(
    name,
    EITHER,
    { key: leftKey, part: partOf(name, reason), make: left },
    { key: rightKey, part: partOf(name, value), make: right },
  );

/* @__NO_SIDE_EFFECTS__ */
function attempt(value: unknown): object {
  return construct(attempt, "Compact.try", (name) => compact.attempt(partOf(name, value)));
}
export { attempt as try };

/* @__NO_SIDE_EFFECTS__ */
export function option(value: unknown): object {
  return construct(option, "Compact.option", (name) => compact.option(partOf(name, value)));
}

/* @__NO_SIDE_EFFECTS__ */
export function either(reason: unknown, value: unknown): object {
  return construct(either, "Compact.either", (name) =>
    compactEither(name, ["left", reason], ["right", value]),
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function result(reason: unknown, value: unknown): object {
  return construct(result, "Compact.result", (name) =>
    compactEither(name, ["err", reason], ["ok", value]),
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function validated(error: unknown, value: unknown, options: unknown): object {
  return construct(validated, "Compact.validated", (name) => {
    const list = fieldsOf(options).single ? compact.single : structures.nonEmptyArray;
    return compact.keyed(
      name,
      VALIDATED,
      { key: "invalid", part: list(partOf(name, error)), make: invalid },
      { key: "valid", part: partOf(name, value), make: valid },
    );
  });
}
