import { blocks } from "../core/blocks/gen.js";
import { choosing, sequencing } from "../core/constructors/collections.js";
import { checkFunction } from "../core/errors/misuse.js";
import { is, type Result } from "../core/protocol.js";
import { identity } from "../core/values/callbacks.js";
import { none, OPTION, some } from "./cases.js";

export const optionConstructors = {
  ...blocks(OPTION, identity),
  ...sequencing(OPTION),
  is: is(OPTION),
  some,
  none,
  any: choosing(OPTION, none).any,

  fromNullable: (value: unknown): Result =>
    value === null || value === undefined ? none() : some(value),

  when(condition: unknown, value: unknown): Result {
    checkFunction(OPTION, optionConstructors.when, value);
    return condition ? some(value()) : none();
  },
};
