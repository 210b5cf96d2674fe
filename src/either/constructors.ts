import { blocks } from "../core/blocks/gen.js";
import { bracketing } from "../core/constructors/bracket.js";
import { choosing, sequencing } from "../core/constructors/collections.js";
import { conditions } from "../core/constructors/conversions.js";
import { transacting } from "../core/constructors/transaction.js";
import { mapThrown } from "../core/errors/fatal.js";
import { checkFunction } from "../core/errors/misuse.js";
import { is, type Result } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { asyncEither, EITHER, left, right } from "./cases.js";

function attempt(thunk: Callback, toLeft: Callback): Result {
  try {
    return right(thunk());
  } catch (thrown) {
    return left(mapThrown(thrown, toLeft));
  }
}

export const eitherConstructors = {
  ...blocks(EITHER, asyncEither),
  ...sequencing(EITHER),
  ...choosing(EITHER, left),
  ...conditions(EITHER),
  ...bracketing(EITHER),
  ...transacting(EITHER),
  is: is(EITHER),
  right,
  left,

  attempt(thunk: unknown, toLeft: unknown): Result {
    checkFunction(EITHER, eitherConstructors.attempt, thunk);
    checkFunction(EITHER, eitherConstructors.attempt, toLeft);
    return attempt(thunk, toLeft);
  },

  lift(f: unknown, toLeft: unknown): Callback {
    checkFunction(EITHER, eitherConstructors.lift, f);
    checkFunction(EITHER, eitherConstructors.lift, toLeft);
    return mirror(f, function (this: unknown, ...args) {
      return attempt(() => f.apply(this, args), toLeft);
    });
  },

  cond(condition: unknown, onTrue: unknown, onFalse: unknown): Result {
    checkFunction(EITHER, eitherConstructors.cond, onTrue);
    checkFunction(EITHER, eitherConstructors.cond, onFalse);
    return condition ? right(onTrue()) : left(onFalse());
  },
};
