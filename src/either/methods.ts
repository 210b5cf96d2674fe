import { NoSuchElementError } from "../core/errors/classes.js";
import { CHAIN, Chainable, DERIVE, OPEN, unchanged } from "../core/methods/chainable.js";
import { BRAND, CONTENT, OK } from "../core/protocol.js";
import { identity, raise } from "../core/values/callbacks.js";
import { describe } from "../core/values/text.js";

/** The methods that Either and AsyncEither share. */
export abstract class EitherMethods extends Chainable {
  mapLeft(f: unknown): Chainable {
    return this[CHAIN]("mapLeft", false, f, this[BRAND].fail);
  }

  tapLeft(f: unknown): Chainable {
    return this[CHAIN]("tapLeft", false, f, unchanged);
  }

  bimap(onLeft: unknown, onRight: unknown): Chainable {
    const { fail, succeed } = this[BRAND];
    return this[CHAIN]("bimap", false, onLeft, fail)[CHAIN]("bimap", true, onRight, succeed);
  }

  swap(): Chainable {
    const { fail, succeed } = this[BRAND];
    return this[DERIVE]((result) => (result[OK] ? fail : succeed)(result[CONTENT]));
  }

  merge(): unknown {
    return this[OPEN](identity, identity);
  }

  getLeft(): unknown {
    return this[OPEN](identity, (cause) =>
      raise(new NoSuchElementError(`getLeft() on Right(${describe(cause)})`, { cause })),
    );
  }
}
