import { AsyncResult, type Defer } from "../core/async-result.js";
import { convert } from "../core/constructors.js";
import { BRAND, type Kind } from "../core/protocol.js";
import { asyncEither } from "../either/async-either.js";
import { EITHER } from "../either/cases.js";
import { TRY } from "./cases.js";
import { withTryMethods } from "./methods.js";

export const FUTURE: Kind = {
  ...TRY,
  name: "Future",
  hint: "Give it a Try, such as Try.success(value), or a promise of one.",
};

class Future extends withTryMethods(AsyncResult) {
  get [BRAND](): Kind {
    return FUTURE;
  }

  toEither(): AsyncResult {
    return asyncEither(this.then((result) => convert(EITHER, result)));
  }
}

export const future: Defer = (promise) => new Future(promise);
