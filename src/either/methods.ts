import { unwantedSuccess } from "../core/errors/missing.js";
import { calleeOf, CHAIN, Chainable, DERIVE, OPEN } from "../core/methods/chainable.js";
import { unchanged } from "../core/methods/link.js";
import { BRAND, CONTENT, OK } from "../core/protocol.js";
import { identity, raise } from "../core/values/callbacks.js";

/** The methods that Either and AsyncEither share. */
export abstract class EitherMethods extends Chainable {
  mapLeft(f: unknown): Chainable {
    return this[CHAIN](this.mapLeft, { onFailure: f, next: this[BRAND].fail });
  }

  tapLeft(f: unknown): Chainable {
    return this[CHAIN](this.tapLeft, { onFailure: f, next: unchanged });
  }

  bimap(onLeft: unknown, onRight: unknown): Chainable {
    const { fail, succeed } = this[BRAND];
    const leftMapped = this[CHAIN](this.bimap, { onFailure: onLeft, next: fail });
    return leftMapped[CHAIN](this.bimap, { onSuccess: onRight, next: succeed });
  }

  swap(): Chainable {
    const { fail, succeed } = this[BRAND];
    return this[DERIVE]((result) => (result[OK] ? fail : succeed)(result[CONTENT]));
  }

  merge(): unknown {
    return this[OPEN](identity, identity);
  }

  getLeft(): unknown {
    const fail = (value: unknown): never =>
      raise(unwantedSuccess(calleeOf(this, this.getLeft, fail), "getLeft() on a Right", value));
    return this[OPEN](identity, fail);
  }
}
