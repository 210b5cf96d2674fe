import { NoSuchElementError } from "../errors/classes.js";
import type { Cleanup } from "../errors/cleanup.js";
import { checkFunction } from "../errors/misuse.js";
import { BRAND, type Kind, type Result } from "../protocol.js";
import { type Callback, identity } from "../values/callbacks.js";
import { isError } from "../values/classify.js";
import { same } from "../values/equality.js";
import { describe } from "../values/text.js";

// The primitives have symbol keys, so that they stay out of the public surface.
export const CHAIN = Symbol();
export const DERIVE = Symbol();
export const FINALLY = Symbol();
export const OPEN = Symbol();

/** Makes the next result from a callback's output and the result that it was called for. */
export type Next = (output: unknown, result: Result) => unknown;

/** The `Next` of a callback that only looks. */
export const unchanged: Next = (_, result) => result;

/**
 * The methods of all six types, written once over four primitives. SyncResult runs the primitives
 * now, and AsyncResult when its result arrives, awaiting each callback. The signatures and
 * comments that users see are in each type's `api.ts`.
 */
export abstract class Chainable {
  abstract get [BRAND](): Kind;

  /** If the result's `OK` is `side`, calls `f` on its content and then `next`, under `guard`. */
  abstract [CHAIN](method: string, side: boolean, f: unknown, next: Next): Chainable;

  /** Replaces the result with what `f` makes of it. Captures nothing. */
  abstract [DERIVE](f: (result: Result) => unknown): Chainable;

  /** Runs cleanup after the result, as `withCleanup` does. */
  abstract [FINALLY](cleanup: Cleanup): Chainable;

  /** Leaves the type through one of two functions. Captures nothing. */
  abstract [OPEN](onFailure: Callback, onSuccess: Callback): unknown;

  map(f: unknown): Chainable {
    return this[CHAIN]("map", true, f, this[BRAND].succeed);
  }

  flatMap(f: unknown): Chainable {
    return this[CHAIN]("flatMap", true, f, identity);
  }

  flatten(): Chainable {
    return this[CHAIN]("flatten", true, identity, identity);
  }

  filter(predicate: unknown, reason: unknown): Chainable {
    checkFunction(this[BRAND], "filter", reason);
    return this[CHAIN]("filter", true, predicate, (passed, result) =>
      passed ? result : this[CHAIN]("filter", true, reason, this[BRAND].fail),
    );
  }

  orElse(other: unknown): Chainable {
    checkFunction(this[BRAND], "orElse", other);
    return this[CHAIN]("orElse", false, () => other(), identity);
  }

  tap(f: unknown): Chainable {
    return this[CHAIN]("tap", true, f, unchanged);
  }

  get(): unknown {
    return this[OPEN]((reason) => {
      if (isError(reason)) throw reason;
      const tag = this[BRAND].failingTag;
      throw new NoSuchElementError(`get() on ${tag}(${describe(reason)})`, { cause: reason });
    }, identity);
  }

  getOrElse(fallback: unknown): unknown {
    return this[OPEN](() => fallback, identity);
  }

  getOrElseGet(f: unknown): unknown {
    return leave(this, "getOrElseGet", f, identity);
  }

  getOrNull(): unknown {
    return this.getOrElse(null);
  }

  getOrUndefined(): unknown {
    return this.getOrElse(undefined);
  }

  fold(onFailure: unknown, onSuccess: unknown): unknown {
    return leave(this, "fold", onFailure, onSuccess);
  }

  match(handlers?: Record<string, unknown>): unknown {
    const { failingTag, successTag } = this[BRAND];
    return leave(this, "match", handlers?.[failingTag], handlers?.[successTag]);
  }

  exists(predicate: unknown): unknown {
    return leave(this, "exists", () => false, predicate);
  }

  forall(predicate: unknown): unknown {
    return leave(this, "forall", () => true, predicate);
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
function leave(self: Chainable, method: string, onFailure: unknown, onSuccess: unknown): unknown {
  checkFunction(self[BRAND], method, onFailure);
  checkFunction(self[BRAND], method, onSuccess);
  return self[OPEN](onFailure, onSuccess);
}
