import { AsyncResult, type Defer } from "../core/methods/async-result.js";
import { Chainable } from "../core/methods/chainable.js";
import { compose } from "../core/methods/compose.js";
import { Recovery } from "../core/methods/recovery.js";
import { BRAND, type Kind, type Result } from "../core/protocol.js";
import { EITHER } from "./cases.js";
import { EitherMethods } from "./methods.js";

export const ASYNC_EITHER: Kind = {
  ...EITHER,
  name: "AsyncEither",
  hint: "Give it an Either, such as Either.right(value), or a promise of one.",
};

class AsyncEither {
  constructor(readonly promise: Promise<Result>) {}

  get [BRAND](): Kind {
    return ASYNC_EITHER;
  }
}

compose([AsyncEither], EitherMethods, Recovery, AsyncResult, Chainable);

export const asyncEither: Defer = (promise) =>
  new AsyncEither(promise) as AsyncEither & AsyncResult;
