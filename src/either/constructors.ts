import { blocks } from "../core/blocks/gen.js";
import { bracketing } from "../core/constructors/bracket.js";
import { choosing, sequencing } from "../core/constructors/collections.js";
import { conditions } from "../core/constructors/conversions.js";
import { mapThrown } from "../core/errors/fatal.js";
import { checkFunction } from "../core/errors/misuse.js";
import { is, type Result } from "../core/protocol.js";
import { asyncEither } from "./async-either.js";
import { EITHER, left, right } from "./cases.js";

export const eitherConstructors = {
  ...blocks(EITHER, asyncEither),
  ...sequencing(EITHER),
  ...choosing(EITHER, left),
  ...conditions(EITHER),
  ...bracketing(EITHER),
  is: is(EITHER),
  right,
  left,

  attempt(thunk: unknown, toLeft: unknown): Result {
    checkFunction(EITHER, eitherConstructors.attempt, thunk);
    checkFunction(EITHER, eitherConstructors.attempt, toLeft);
    try {
      return right(thunk());
    } catch (thrown) {
      return left(mapThrown(thrown, toLeft));
    }
  },

  cond(condition: unknown, onTrue: unknown, onFalse: unknown): Result {
    checkFunction(EITHER, eitherConstructors.cond, onTrue);
    checkFunction(EITHER, eitherConstructors.cond, onFalse);
    return condition ? right(onTrue()) : left(onFalse());
  },
};
