import { blocks } from "../core/blocks/gen.js";
import { bracketing } from "../core/constructors/bracket.js";
import { choosing, sequencing } from "../core/constructors/collections.js";
import { checkSource, conditions, convert } from "../core/constructors/conversions.js";
import { transacting } from "../core/constructors/transaction.js";
import { checkFunction } from "../core/errors/misuse.js";
import { type Entry, is, type Result } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { noValue } from "../option/cases.js";
import { failTogether, failure, future, success, TRY } from "./cases.js";

const from = (method: Entry, source: unknown): Result =>
  convert(TRY, method, checkSource(TRY, method, source));

export const tryConstructors = {
  ...blocks(TRY, future),
  ...sequencing(TRY),
  ...choosing(TRY, failTogether),
  ...conditions(TRY, noValue),
  ...bracketing(TRY),
  ...transacting(TRY),
  is: is(TRY),
  success,

  failure: (error: unknown): Result => failure(error, tryConstructors.failure),

  fromEither: (either: unknown): Result => from(tryConstructors.fromEither, either),

  fromValidated: (validated: unknown): Result => from(tryConstructors.fromValidated, validated),

  of(thunk: unknown): Result {
    checkFunction(TRY, tryConstructors.of, thunk);
    try {
      return success(thunk());
    } catch (thrown) {
      return failure(thrown, tryConstructors.of);
    }
  },

  lift(f: unknown): Callback {
    checkFunction(TRY, tryConstructors.lift, f);
    return mirror(f, function lifted(this: unknown, ...args) {
      try {
        return success(f.apply(this, args));
      } catch (thrown) {
        return failure(thrown, lifted);
      }
    });
  },
};
