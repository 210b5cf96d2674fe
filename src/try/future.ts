import { convert } from "../core/constructors/conversions.js";
import { AsyncResult, type Defer } from "../core/methods/async-result.js";
import { Chainable } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
import { Recovery } from "../core/methods/recovery.js";
import { BRAND, type Kind, type Result } from "../core/protocol.js";
import { asyncEither } from "../either/async-either.js";
import { EITHER } from "../either/cases.js";
import { TRY } from "./cases.js";
import { TryMethods } from "./methods.js";

export const FUTURE: Kind = {
  ...TRY,
  name: "Future",
  hint: "Give it a Try, such as Try.success(value), or a promise of one.",
};

class Future {
  constructor(readonly promise: Promise<Result>) {}

  get [BRAND](): Kind {
    return FUTURE;
  }

  toEither(): AsyncResult {
    return asyncEither(this.promise.then((result) => convert(EITHER, convert, result)));
  }
}

compose([Future], TryMethods, Recovery, AsyncResult, Chainable);

export const future: Defer = (promise) => new Future(promise) as Future & AsyncResult;
