import { AwaitOnce, YieldOnce } from "../blocks/iterators.js";
import { capture } from "../errors/capture.js";
import { type Cleanup, cleanUpAfter } from "../errors/cleanup.js";
import { checkFunction, checkResult } from "../errors/misuse.js";
import { BRAND, CONTENT, type Callee, type Kind, OK, type Result } from "../protocol.js";
import { aliasAsyncIterator, HAS_ASYNC_ITERATOR } from "../values/async-iteration.js";
import { type Callback, identity, raise } from "../values/callbacks.js";
import { isThenable } from "../values/classify.js";
import { CHAIN, Chainable, DERIVE, FINALLY, OPEN } from "./chainable.js";
import { callbacksFor, checkLink, type Link } from "./link.js";

/** Wraps the promise of a result in its async type. */
export type Defer = (promise: Promise<Result>) => AsyncResult;

/** The kind of Future or of AsyncEither. */
export interface AsyncKind extends Kind {
  readonly defer: Defer;
}

type Continuation = (output: unknown, callee: Callee) => unknown;

/** Calls a user's function, waits for its output if that is a promise, and goes on with it. */
function callThen(
  kind: Kind,
  callee: Callee,
  f: Callback,
  argument: unknown,
  goOn: Continuation,
): unknown {
  let output: unknown;
  try {
    output = f(argument);
    if (isThenable(output)) {
      const onValue = (value: unknown): unknown => goOn(value, onValue);
      const onThrow = (thrown: unknown): Result => capture(kind, thrown, onThrow);
      return Promise.resolve(output).then(onValue, onThrow);
    }
  } catch (thrown) {
    return capture(kind, thrown, callee);
  }
  return goOn(output, callee);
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

  /** It uses `then`. With an async function, each link that waits would add a frame to an error's stack. */
  [CHAIN](method: Callee, link: Link): Chainable {
    const kind = this[BRAND];
    checkLink(kind, method, link);
    return this[DERIVE](function onResult(result) {
      const [f, unless] = callbacksFor(link, result);
      if (!f) return result;
      const finish: Continuation = (output, callee) =>
        checkResult(kind, method, link.next(output, callee, result), callee);
      if (!unless) return callThen(kind, onResult, f, result[CONTENT], finish);
      return callThen(kind, onResult, unless, result[CONTENT], (isSkipped, callee) =>
        isSkipped ? result : callThen(kind, callee, f, result[CONTENT], finish),
      );
    });
  }

  [DERIVE](f: (result: Result) => unknown): Chainable {
    return new this.constructor(this.then(f));
  }

  [FINALLY](_method: Callee, cleanup: Cleanup): Chainable {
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

if (!HAS_ASYNC_ITERATOR) {
  aliasAsyncIterator(AsyncResult.prototype);
  // Babel's `yield*` would take the sync iterator before its stand-in for the async one.
  Reflect.deleteProperty(AsyncResult.prototype, Symbol.iterator);
}
