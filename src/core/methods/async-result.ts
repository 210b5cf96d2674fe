import { AwaitOnce, YieldOnce } from "../blocks/iterators.js";
import { capture, guard } from "../errors/capture.js";
import { type Cleanup, cleanUpAfter } from "../errors/cleanup.js";
import { checkFunction } from "../errors/misuse.js";
import { BRAND, CONTENT, type Entry, type Kind, OK, type Result } from "../protocol.js";
import { type Callback, identity, raise } from "../values/callbacks.js";
import { isThenable } from "../values/classify.js";
import { CHAIN, Chainable, DERIVE, FINALLY, type Next, OPEN } from "./chainable.js";

/** Wraps the promise of a result in its async type. */
export type Defer = (promise: Promise<Result>) => AsyncResult;

/** The kind of Future or of AsyncEither. */
export interface AsyncKind extends Kind {
  readonly defer: Defer;
}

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

  catch(onRejected?: Callback): Promise<unknown> {
    return this.promise.catch(onRejected);
  }

  get [Symbol.toStringTag](): string {
    return this[BRAND].name;
  }

  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    return new AwaitOnce(this.promise);
  }

  /** Only a sync block gets here. Its runner sees an async value yielded, and names the fix. */
  [Symbol.iterator](): Iterator<unknown> {
    return new YieldOnce(this);
  }

  /** On `then`, since an async function would add a frame for each link of a chain to a stack. */
  [CHAIN](method: Entry, side: boolean, f: unknown, next: Next): Chainable {
    const kind = this[BRAND];
    checkFunction(kind, method, f);
    return this[DERIVE]((result) => {
      if (result[OK] !== side) return result;
      const onThrow = (thrown: unknown): Result => capture(kind, thrown, onThrow);
      const onOutput = (output: unknown): Result =>
        guard(kind, method, () => next(output, onOutput, result), onOutput);
      try {
        const output = f(result[CONTENT]);
        return isThenable(output)
          ? Promise.resolve(output).then(onOutput, onThrow)
          : onOutput(output);
      } catch (thrown) {
        return onThrow(thrown);
      }
    });
  }

  [DERIVE](f: (result: Result) => unknown): Chainable {
    return new this.constructor(this.then(f));
  }

  [FINALLY](_method: Entry, cleanup: Cleanup): Chainable {
    return new this.constructor(cleanUpAfter(this[BRAND], this.promise, cleanup));
  }

  [OPEN](onFailure: Callback, onSuccess: Callback): unknown {
    return this.then((result) => (result[OK] ? onSuccess : onFailure)(result[CONTENT]));
  }

  getOrThrow(toError?: unknown): unknown {
    if (toError === undefined) return this.get();
    checkFunction(this[BRAND], this.getOrThrow, toError);
    return this[OPEN](async (reason) => raise(await toError(reason)), identity);
  }

  override toString(): string {
    return `${this[BRAND].name}(…)`;
  }
}
