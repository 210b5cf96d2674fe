import { AwaitOnce, YieldOnce } from "../blocks/iterators.js";
import { guardAsync } from "../errors/capture.js";
import { type Cleanup, withCleanupAsync } from "../errors/cleanup.js";
import { checkFunction } from "../errors/misuse.js";
import { BRAND, CONTENT, OK, type Result } from "../protocol.js";
import { type Callback, identity, raise } from "../values/callbacks.js";
import { CHAIN, Chainable, DERIVE, FINALLY, type Next, OPEN } from "./chainable.js";

/** Wraps the promise of a result in its async type. */
export type Defer = (promise: Promise<Result>) => AsyncResult;

/** A Future or an AsyncEither: a running promise of a result, with the result's methods. */
export abstract class AsyncResult extends Chainable implements PromiseLike<Result> {
  abstract readonly promise: Promise<Result>;
  /** The subclass, which the compiler would type as a bare Function. */
  declare ["constructor"]: new (promise: Promise<unknown>) => AsyncResult;

  then<A = Result, B = never>(
    onSettled?: ((result: Result) => A | PromiseLike<A>) | null,
    onRejected?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.promise.then(onSettled, onRejected);
  }

  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    return new AwaitOnce(this.promise);
  }

  /** Only a sync block gets here. Its runner sees an async value yielded, and names the fix. */
  [Symbol.iterator](): Iterator<unknown> {
    return new YieldOnce(this);
  }

  [CHAIN](method: string, side: boolean, f: unknown, next: Next): Chainable {
    checkFunction(this[BRAND], method, f);
    return this[DERIVE]((result) =>
      result[OK] === side
        ? guardAsync(this[BRAND], method, async () => next(await f(result[CONTENT]), result))
        : result,
    );
  }

  [DERIVE](f: (result: Result) => unknown): Chainable {
    return new this.constructor(this.then(f));
  }

  [FINALLY](cleanup: Cleanup): Chainable {
    return new this.constructor(withCleanupAsync(this[BRAND], () => this.promise, cleanup));
  }

  [OPEN](onFailure: Callback, onSuccess: Callback): unknown {
    return this.then((result) => (result[OK] ? onSuccess : onFailure)(result[CONTENT]));
  }

  getOrThrow(toError?: unknown): unknown {
    if (toError === undefined) return this.get();
    checkFunction(this[BRAND], "getOrThrow", toError);
    return this[OPEN](async (reason) => raise(await toError(reason)), identity);
  }

  override toString(): string {
    return `${this[BRAND].name}(…)`;
  }
}
