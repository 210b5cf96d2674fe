import type { Cleanup } from "../errors/cleanup.js";
import { checkFunction, misuse } from "../errors/misuse.js";
import { BRAND, type Callee, isResult, type Kind, OK, type Result, typeOf } from "../protocol.js";
import { type Callback, identity, raise } from "../values/callbacks.js";
import { same } from "../values/equality.js";
import { type Link, unchanged } from "./link.js";

// The primitives have symbol keys, so that they stay out of the public surface.
export const CHAIN = Symbol();
export const DERIVE = Symbol();
export const FINALLY = Symbol();
export const OPEN = Symbol();

/** What `match` takes: a function under the name of each case. */
export type Handlers = Partial<Record<string, Callback>> | null;

/**
 * The methods of all six types, written once over four primitives. SyncResult runs the primitives
 * now, and AsyncResult when its result arrives, awaiting each callback. The sync cases of Try,
 * Either and Option have their own, plain versions of the everyday ones. The signatures and
 * comments that users see are in each type's `signatures/`.
 */
export abstract class Chainable {
  abstract get [BRAND](): Kind;

  /** Passes the result through a link. */
  abstract [CHAIN](method: Callee, link: Link): Chainable;

  /** Replaces the result with what `f` makes of it. Captures nothing. */
  abstract [DERIVE](f: (result: Result) => unknown): Chainable;

  /** Runs cleanup after the result, as `cleanUp` does. */
  abstract [FINALLY](method: Callee, cleanup: Cleanup): Chainable;

  /** Leaves the type through one of two functions. Captures nothing. */
  abstract [OPEN](onFailure: Callback, onSuccess: Callback): unknown;

  map(f: unknown): Chainable {
    return this[CHAIN](this.map, { onSuccess: f, next: this[BRAND].succeed });
  }

  flatMap(f: unknown): Chainable {
    return this[CHAIN](this.flatMap, { onSuccess: f, next: identity });
  }

  flatten(): Chainable {
    const kind = this[BRAND];
    return this[CHAIN](this.flatten, {
      onSuccess: identity,
      // The message shows the outer result, since a message never shows a success's value.
      next: (inner, callee, outer) =>
        typeOf(inner) ? inner : raise(misuse(kind, callee, outer, kind.hint, "flatten")),
    });
  }

  filter(predicate: unknown, toReason: unknown): Chainable {
    const { fail } = this[BRAND];
    return this[CHAIN](this.filter, { unless: predicate, onSuccess: toReason, next: fail });
  }

  orElse(other: unknown): Chainable {
    checkFunction(this[BRAND], this.orElse, other);
    return this[CHAIN](this.orElse, { onFailure: () => other(), next: identity });
  }

  tap(f: unknown): Chainable {
    return this[CHAIN](this.tap, { onSuccess: f, next: unchanged });
  }

  flatTap(f: unknown): Chainable {
    return this[CHAIN](this.flatTap, {
      onSuccess: f,
      next: (other, _callee, result) =>
        typeOf(other) === typeOf(result) && (other as Result)[OK] ? result : other,
    });
  }

  get(): unknown {
    return unwrap(this, this.get);
  }

  getOrElse(fallback: unknown): unknown {
    return this[OPEN](() => fallback, identity);
  }

  getOrElseGet(f: unknown): unknown {
    return foldChecked(this, this.getOrElseGet, f, identity);
  }

  getOrNull(): unknown {
    return this.getOrElse(null);
  }

  getOrUndefined(): unknown {
    return this.getOrElse(undefined);
  }

  fold(onFailure: unknown, onSuccess: unknown): unknown {
    return foldChecked(this, this.fold, onFailure, onSuccess);
  }

  match(handlers?: Handlers): unknown {
    const { failingTag, successTag } = this[BRAND];
    return foldChecked(this, this.match, handlers?.[failingTag], handlers?.[successTag]);
  }

  exists(predicate: unknown): unknown {
    return foldChecked(this, this.exists, () => false, predicate);
  }

  forall(predicate: unknown): unknown {
    return foldChecked(this, this.forall, () => true, predicate);
  }

  contains(wanted: unknown, equal: Callback = same): unknown {
    return this.exists((value: unknown) => equal(value, wanted));
  }

  toArray(): unknown {
    return this[OPEN](
      () => [],
      (value) => [value],
    );
  }
}

/** `OPEN`, after a check that the user has given two functions. */
function foldChecked(
  self: Chainable,
  method: Callee,
  onFailure: unknown,
  onSuccess: unknown,
): unknown {
  checkFunction(self[BRAND], method, onFailure);
  checkFunction(self[BRAND], method, onSuccess);
  return self[OPEN](onFailure, onSuccess);
}

/** The value, or a throw of what the type makes of the reason. */
export function unwrap(self: Chainable, method: Callee): unknown {
  const fail = (reason: unknown): never =>
    raise(self[BRAND].toThrown(reason, calleeOf(self, method, fail)));
  return self[OPEN](fail, identity);
}

/** The callee while a method's callback runs. On an async type the method has returned by then, so it is the callback. */
export const calleeOf = (self: Chainable, method: Callee, callback: Callee): Callee =>
  isResult(self) ? method : callback;
