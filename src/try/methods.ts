import { NoSuchElementError } from "../core/errors/classes.js";
import { checkFunction } from "../core/errors/misuse.js";
import { toThrown } from "../core/errors/non-error.js";
import { CHAIN, Chainable, DERIVE, FINALLY, OPEN } from "../core/methods/chainable.js";
import { BRAND, CONTENT, OK } from "../core/protocol.js";
import { identity, raise } from "../core/values/callbacks.js";
import { describe } from "../core/values/text.js";

const unwanted = (method: string, value: unknown): Error =>
  new NoSuchElementError(`${method} refused Success(${describe(value)})`, { cause: value });

/** The methods that Try and Future share. */
export abstract class TryMethods extends Chainable {
  mapFailure(f: unknown): Chainable {
    return this[CHAIN]("mapFailure", false, f, this[BRAND].fail);
  }

  tapFailure(f: unknown): Chainable {
    checkFunction(this[BRAND], "tapFailure", f);
    return this[FINALLY]((result) => result && !result[OK] && f(result[CONTENT]));
  }

  transform(onSuccess: unknown, onFailure: unknown): Chainable {
    checkFunction(this[BRAND], "transform", onSuccess);
    checkFunction(this[BRAND], "transform", onFailure);
    return this[DERIVE](({ [OK]: ok }) =>
      this[CHAIN]("transform", ok, ok ? onSuccess : onFailure, identity),
    );
  }

  failed(): Chainable {
    const { fail, succeed } = this[BRAND];
    return this[DERIVE]((result) =>
      result[OK] ? fail(unwanted("failed()", result[CONTENT])) : succeed(result[CONTENT]),
    );
  }

  rethrow(predicate: unknown): Chainable {
    checkFunction(this[BRAND], "rethrow", predicate);
    let accepted: unknown;
    const ask = (error: unknown): unknown => predicate(toThrown(error));
    // The predicate runs under capture, and the throw has to come after it.
    return this[CHAIN]("rethrow", false, ask, (answer, result) => {
      accepted = answer;
      return result;
    })[DERIVE]((result) => (accepted ? raise(toThrown(result[CONTENT])) : result));
  }

  override filter(
    predicate: unknown,
    error: unknown = (value: unknown) => unwanted("filter()", value),
  ): Chainable {
    // Stryker disable next-line MethodExpression: without the call, `super` does not parse
    return super.filter(predicate, error);
  }

  override get(): unknown {
    return this[OPEN]((error) => raise(toThrown(error)), identity);
  }

  override fold(onFailure: unknown, onSuccess: unknown): unknown {
    checkFunction(this[BRAND], "fold", onFailure);
    return this[CHAIN]("fold", true, onSuccess, this[BRAND].succeed)[OPEN](onFailure, identity);
  }
}
