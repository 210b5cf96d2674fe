import { unwanted } from "../core/errors/missing.js";
import { CHAIN, Chainable, DERIVE, OPEN, running, unchanged } from "../core/methods/chainable.js";
import { BRAND, CONTENT, OK } from "../core/protocol.js";
import { identity, raise } from "../core/values/callbacks.js";

/** The methods that Either and AsyncEither share. */
export abstract class EitherMethods extends Chainable {
  mapLeft(f: unknown): Chainable {
    return this[CHAIN](this.mapLeft, false, f, this[BRAND].fail);
  }

  tapLeft(f: unknown): Chainable {
    return this[CHAIN](this.tapLeft, false, f, unchanged);
  }

  bimap(onLeft: unknown, onRight: unknown): Chainable {
    const { fail, succeed } = this[BRAND];
    return this[CHAIN](this.bimap, false, onLeft, fail)[CHAIN](this.bimap, true, onRight, succeed);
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
      raise(unwanted(running(this, this.getLeft, fail), "getLeft() on a Right", value));
    return this[OPEN](identity, fail);
  }
}
