import { unwanted } from "../core/errors/missing.js";
import { checkFunction } from "../core/errors/misuse.js";
import { toThrown } from "../core/errors/non-error.js";
import {
  type Answered,
  CHAIN,
  Chainable,
  DERIVE,
  FINALLY,
  type Next,
  OPEN,
  running,
} from "../core/methods/chainable.js";
import { BRAND, CONTENT, OK, type Result } from "../core/protocol.js";
import { identity, noop, raise } from "../core/values/callbacks.js";

/** A success that holds the whole result, so that the next link's callback runs for either case. */
const nested = (self: Chainable): Chainable => self[DERIVE](self[BRAND].succeed);

/** The methods that Try and Future share. */
export abstract class TryMethods extends Chainable {
  mapFailure(f: unknown): Chainable {
    return this[CHAIN](this.mapFailure, false, f, this[BRAND].fail);
  }

  tapFailure(f: unknown): Chainable {
    checkFunction(this[BRAND], this.tapFailure, f);
    return this[FINALLY](this.tapFailure, (result) => result && !result[OK] && f(result[CONTENT]));
  }

  transform(onSuccess: unknown, onFailure: unknown): Chainable {
    checkFunction(this[BRAND], this.transform, onSuccess);
    checkFunction(this[BRAND], this.transform, onFailure);
    const handle = (result: Result): unknown =>
      (result[OK] ? onSuccess : onFailure)(result[CONTENT]);
    return nested(this)[CHAIN](this.transform, true, handle, identity);
  }

  failed(): Chainable {
    const { fail, succeed } = this[BRAND];
    const invert = ({ [OK]: ok, [CONTENT]: content }: Result): Result =>
      ok
        ? fail(unwanted(running(this, this.failed, invert), "failed() on a Success", content))
        : succeed(content);
    return this[DERIVE](invert);
  }

  rethrow(predicate: unknown): Chainable {
    checkFunction(this[BRAND], this.rethrow, predicate);
    const ask = (result: Result): unknown => !result[OK] && predicate(toThrown(result[CONTENT]));
    const asked = nested(this)[CHAIN](this.rethrow, true, ask, (answer, _entry, carrier) =>
      this[BRAND].succeed([answer, carrier[CONTENT]]),
    );
    // The predicate runs under capture, so the throw has to come from a later link.
    return asked[DERIVE]((carrier) => {
      if (!carrier[OK]) return carrier;
      const [answer, result] = carrier[CONTENT] as Answered;
      return answer ? raise(toThrown(result[CONTENT])) : result;
    });
  }

  override filter(predicate: unknown, error?: unknown): Chainable {
    const refuse: Next = (_output, entry, result) =>
      this[BRAND].fail(unwanted(entry, "filter() refused the value", result[CONTENT]));
    // Stryker disable MethodExpression: without the call, `super` does not parse
    if (error === undefined) return super.filter(predicate, noop, refuse);
    return super.filter(predicate, error);
    // Stryker restore MethodExpression
  }

  override fold(onFailure: unknown, onSuccess: unknown): unknown {
    checkFunction(this[BRAND], this.fold, onFailure);
    return this[CHAIN](this.fold, true, onSuccess, this[BRAND].succeed)[OPEN](onFailure, identity);
  }
}
