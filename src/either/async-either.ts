import { AsyncResult, type Defer } from "../core/async-result.js";
import { BRAND, type Kind } from "../core/protocol.js";
import { EITHER } from "./cases.js";
import { withEitherMethods } from "./methods.js";

export const ASYNC_EITHER: Kind = {
  ...EITHER,
  name: "AsyncEither",
  hint: "Give it an Either, such as Either.right(value), or a promise of one.",
};

class AsyncEither extends withEitherMethods(AsyncResult) {
  get [BRAND](): Kind {
    return ASYNC_EITHER;
  }
}

export const asyncEither: Defer = (promise) => new AsyncEither(promise);
