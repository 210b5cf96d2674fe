import { blocks } from "../core/blocks/gen.js";
import { bracket } from "../core/constructors/bracket.js";
import { any, partition, sequencing } from "../core/constructors/collections.js";
import { ensure, from, fromNullable, fromOption } from "../core/constructors/conversions.js";
import { checkFunction } from "../core/errors/misuse.js";
import { is, type Result } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { noValue } from "../option/cases.js";
import { aggregate, failure, success, TRY } from "./cases.js";
import { future } from "./future.js";

function of(thunk: unknown): Result {
  checkFunction(TRY, "of", thunk);
  try {
    return success(thunk());
  } catch (thrown) {
    return failure(thrown);
  }
}

export const tryConstructors = {
  ...blocks(TRY, future),
  ...sequencing(TRY),
  is: is(TRY),
  of,
  success,
  failure,
  ensure: ensure(TRY),
  fromNullable: fromNullable(TRY, noValue),
  fromOption: fromOption(TRY, noValue),
  fromEither: from(TRY, "Either"),
  fromValidated: from(TRY, "Validated"),
  bracket: bracket(TRY),
  partition: partition(TRY),
  any: any(TRY, (errors) => failure(aggregate(errors))),

  lift(f: unknown): Callback {
    checkFunction(TRY, "lift", f);
    return mirror(f, function (this: unknown, ...args) {
      return of(() => f.apply(this, args));
    });
  },
};
