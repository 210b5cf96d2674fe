import { blocks } from "../core/blocks/gen.js";
import { bracket } from "../core/constructors/bracket.js";
import { any, partition, sequencing } from "../core/constructors/collections.js";
import { ensure, fromNullable, fromOption } from "../core/constructors/conversions.js";
import { mapThrown } from "../core/errors/fatal.js";
import { checkFunction } from "../core/errors/misuse.js";
import { is, type Result } from "../core/protocol.js";
import { asyncEither } from "./async-either.js";
import { EITHER, left, right } from "./cases.js";

export const eitherConstructors = {
  ...blocks(EITHER, asyncEither),
  ...sequencing(EITHER),
  is: is(EITHER),
  right,
  left,
  ensure: ensure(EITHER),
  fromNullable: fromNullable(EITHER),
  fromOption: fromOption(EITHER),
  bracket: bracket(EITHER),
  partition: partition(EITHER),
  any: any(EITHER, left),

  attempt(thunk: unknown, toLeft: unknown): Result {
    checkFunction(EITHER, "attempt", thunk);
    checkFunction(EITHER, "attempt", toLeft);
    try {
      return right(thunk());
    } catch (thrown) {
      return left(mapThrown(thrown, toLeft));
    }
  },

  cond(condition: unknown, onTrue: unknown, onFalse: unknown): Result {
    checkFunction(EITHER, "cond", onTrue);
    checkFunction(EITHER, "cond", onFalse);
    return condition ? right(onTrue()) : left(onFalse());
  },
};
