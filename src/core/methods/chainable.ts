import type { Cleanup } from "../errors/cleanup.js";
import { checkFunction, misuse } from "../errors/misuse.js";
import {
  BRAND,
  CONTENT,
  type Entry,
  isResult,
  type Kind,
  OK,
  type Result,
  typeOf,
} from "../protocol.js";
import { type Callback, identity, raise } from "../values/callbacks.js";
import { same } from "../values/equality.js";

// The primitives have symbol keys, so that they stay out of the public surface.
export const CHAIN = Symbol();
export const DERIVE = Symbol();
export const FINALLY = Symbol();
export const OPEN = Symbol();

/** Makes the next result from a callback's output, a running function, and the result that it was called for. */
export type Next = (output: unknown, entry: Entry, result: Result) => unknown;

/** What a predicate said of a result. A success carries the pair from one link of a chain to the next. */
export type Answered = [answer: unknown, result: Result];

/** The `Next` of a callback that only looks. */
export const unchanged: Next = (_output, _entry, result) => result;

/**
 * The methods of all six types, written once over four primitives. SyncResult runs the primitives
 * now, and AsyncResult when its result arrives, awaiting each callback. The signatures and
 * comments that users see are in each type's `signatures/`.
 */
export abstract class Chainable {
  abstract get [BRAND](): Kind;

  /** If the result's `OK` is `side`, calls `f` on its content and then `next`, under `guard`. */
  abstract [CHAIN](method: Entry, side: boolean, f: unknown, next: Next): Chainable;

  /** Replaces the result with what `f` makes of it. Captures nothing. */
  abstract [DERIVE](f: (result: Result) => unknown): Chainable;

  /** Runs cleanup after the result, as `cleanUp` does. */
  abstract [FINALLY](method: Entry, cleanup: Cleanup): Chainable;

  /** Leaves the type through one of two functions. Captures nothing. */
  abstract [OPEN](onFailure: Callback, onSuccess: Callback): unknown;

  map(f: unknown): Chainable {
    return this[CHAIN](this.map, true, f, this[BRAND].succeed);
  }

  flatMap(f: unknown): Chainable {
    return this[CHAIN](this.flatMap, true, f, identity);
  }

  flatten(): Chainable {
    const kind = this[BRAND];
    // The message shows the outer result, and so not its payload.
    return this[CHAIN](this.flatten, true, identity, (inner, entry, result) =>
      typeOf(inner) ? inner : raise(misuse(kind, entry, result, kind.hint, "flatten")),
    );
  }

  /** Two links and not one inside the other, which would fill the stack of the reason with our frames. */
  filter(predicate: unknown, reason: unknown, refuse: Next = this[BRAND].fail): Chainable {
    checkFunction(this[BRAND], this.filter, reason);
    const asked = this[CHAIN](this.filter, true, predicate, (answer, _entry, result) =>
      this[BRAND].succeed([answer, result]),
    );
    return asked[CHAIN](
      this.filter,
      true,
      ([answer, result]: Answered) => answer || reason(result[CONTENT]),
      (output, entry, carrier) => {
        const [answer, result] = carrier[CONTENT] as Answered;
        return answer ? result : refuse(output, entry, result);
      },
    );
  }

  orElse(other: unknown): Chainable {
    checkFunction(this[BRAND], this.orElse, other);
    return this[CHAIN](this.orElse, false, () => other(), identity);
  }

  tap(f: unknown): Chainable {
    return this[CHAIN](this.tap, true, f, unchanged);
  }

  flatTap(f: unknown): Chainable {
    return this[CHAIN](this.flatTap, true, f, (other, _entry, result) =>
      typeOf(other) === typeOf(result) && (other as Result)[OK] ? result : other,
    );
  }

  get(): unknown {
    return unwrap(this, this.get);
  }

  getOrElse(fallback: unknown): unknown {
    return this[OPEN](() => fallback, identity);
  }

  getOrElseGet(f: unknown): unknown {
    return leave(this, this.getOrElseGet, f, identity);
  }

  getOrNull(): unknown {
    return this.getOrElse(null);
  }

  getOrUndefined(): unknown {
    return this.getOrElse(undefined);
  }

  fold(onFailure: unknown, onSuccess: unknown): unknown {
    return leave(this, this.fold, onFailure, onSuccess);
  }

  match(handlers?: Record<string, unknown>): unknown {
    const { failingTag, successTag } = this[BRAND];
    return leave(this, this.match, handlers?.[failingTag], handlers?.[successTag]);
  }

  exists(predicate: unknown): unknown {
    return leave(this, this.exists, () => false, predicate);
  }

  forall(predicate: unknown): unknown {
    return leave(this, this.forall, () => true, predicate);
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

/** `OPEN` with functions that came from the user. */
function leave(self: Chainable, method: Entry, onFailure: unknown, onSuccess: unknown): unknown {
  checkFunction(self[BRAND], method, onFailure);
  checkFunction(self[BRAND], method, onSuccess);
  return self[OPEN](onFailure, onSuccess);
}

/** The value, or a throw of what the type makes of the reason. */
export function unwrap(self: Chainable, method: Entry): unknown {
  const fail = (reason: unknown): never =>
    raise(self[BRAND].toThrown(reason, running(self, method, fail)));
  return self[OPEN](fail, identity);
}

/** The entry inside a method's callback: the method for a sync type, and the callback for an async one. */
export const running = (self: Chainable, method: Entry, callback: Entry): Entry =>
  isResult(self) ? method : callback;
