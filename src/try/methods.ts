import { unwantedSuccess } from "../core/errors/missing.js";
import { checkFunction } from "../core/errors/misuse.js";
import { toThrown } from "../core/errors/non-error.js";
import { calleeOf, CHAIN, Chainable, DERIVE, FINALLY, OPEN } from "../core/methods/chainable.js";
import { BRAND, CONTENT, OK, type Result } from "../core/protocol.js";
import { identity, noop, raise } from "../core/values/callbacks.js";

/** The methods that Try and Future share. */
export abstract class TryMethods extends Chainable {
  mapFailure(f: unknown): Chainable {
    return this[CHAIN](this.mapFailure, { onFailure: f, next: this[BRAND].fail });
  }

  tapFailure(f: unknown): Chainable {
    checkFunction(this[BRAND], this.tapFailure, f);
    return this[FINALLY](this.tapFailure, (result) => result && !result[OK] && f(result[CONTENT]));
  }

  transform(onSuccess: unknown, onFailure: unknown): Chainable {
    return this[CHAIN](this.transform, { onSuccess, onFailure, next: identity });
  }

  failed(): Chainable {
    const { fail, succeed } = this[BRAND];
    const invert = ({ [OK]: ok, [CONTENT]: content }: Result): Result => {
      if (!ok) return succeed(content);
      const callee = calleeOf(this, this.failed, invert);
      return fail(unwantedSuccess(callee, "failed() on a Success", content));
    };
    return this[DERIVE](invert);
  }

  rethrow(predicate: unknown): Chainable {
    checkFunction(this[BRAND], this.rethrow, predicate);
    return this[CHAIN](this.rethrow, {
      onFailure: (error: unknown) => predicate(toThrown(error)),
      next: (isChosen, _callee, failure) =>
        isChosen ? raise(toThrown(failure[CONTENT])) : failure,
    });
  }

  override filter(predicate: unknown, toError?: unknown): Chainable {
    const { fail } = this[BRAND];
    if (toError !== undefined)
      return this[CHAIN](this.filter, { unless: predicate, onSuccess: toError, next: fail });
    return this[CHAIN](this.filter, {
      unless: predicate,
      onSuccess: noop,
      next: (_, callee, refused) =>
        fail(unwantedSuccess(callee, "filter() refused the value", refused[CONTENT])),
    });
  }

  override fold(onFailure: unknown, onSuccess: unknown): unknown {
    checkFunction(this[BRAND], this.fold, onFailure);
    const mapped = this[CHAIN](this.fold, { onSuccess, next: this[BRAND].succeed });
    return mapped[OPEN](onFailure, identity);
  }
}
