// The iterators behind `yield*`. None may have a `return` method: with one, an async block
// compiled for ES2017 runs on past its failed step (TypeScript issue 61022).
import { UsageError } from "../errors/classes.js";
import { fromCaller } from "../errors/stack.js";
import { CONTENT, type Callee, OK, type Result } from "../protocol.js";
import { tracer } from "../values/tracer.js";

/** React's server format hands an iterator to `Array.from`, which would make `[]` of any result. */
function refuseIteration(): never {
  const message =
    "A trygen result cannot be sent or rendered as it is. To send one, use toJSON() or a codec from trygen/json. To render one, use fold().";
  throw fromCaller(refuseIteration, new UsageError(message));
}

/** An ordinary generator goes on after it has handed out a failed step, as if that had given `undefined`. */
function refuseResuming(callee: Callee): never {
  const message =
    "A failed step was resumed. Give its generator to gen, or to stream if it yields items.";
  throw fromCaller(callee, new UsageError(message));
}

/** A success's iterator: done at once, so the block never suspends. It is its own result. */
export class Finished {
  declare readonly done: true;
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.done = true;
    this.value = value;
  }

  next(): this {
    return this;
  }

  get [Symbol.iterator](): () => never {
    return refuseIteration;
  }
}

/** A failing case's iterator. In a loop it ends quietly after one yield, since test runners iterate values. */
export class YieldOnce {
  declare private pending: object | undefined;

  constructor(value: object) {
    this.pending = value;
  }

  /** `yield*` always passes an argument, and a loop never does. */
  next(): IteratorResult<unknown> {
    const value = this.pending;
    if (!value && arguments.length) refuseResuming(this.next);
    this.pending = undefined;
    return { value: value && !arguments.length ? notIterable(value) : value, done: !value };
  }

  get [Symbol.iterator](): () => never {
    return refuseIteration;
  }
}

/** A copy that is not iterable. React flattens whatever it iterates, and with a case that yields itself, that would never end. */
const notIterable = (value: object): unknown =>
  Object.assign(
    Object.create(Object.getPrototypeOf(value) as object, { [Symbol.iterator]: {} }),
    value,
  );

/** An async type's iterator: it waits for the result, and then does what the result's would. */
export class AwaitOnce {
  declare private readonly promise: Promise<Result>;
  declare private isUsed: boolean;

  constructor(promise: Promise<Result>) {
    this.promise = promise;
    this.isUsed = false;
  }

  next(): Promise<IteratorResult<unknown>> {
    const { promise, isUsed } = this;
    this.isUsed = true;
    return isUsed ? lastStep(promise, arguments.length > 0) : promise.then(firstStep);
  }

  /** Where swc or Babel has rewritten an async generator, a rejection of `next` comes back through here. */
  throw(thrown: unknown): never {
    throw thrown;
  }
}

function lastStep(promise: Promise<Result>, isResumed: boolean): Promise<IteratorResult<unknown>> {
  const end = (result?: Result): Finished =>
    isResumed && result?.[OK] === false ? refuseResuming(end) : new Finished(undefined);
  return promise.then(end, () => end());
}

const firstStep = (result: Result): IteratorResult<unknown> => {
  const done = result[OK];
  return done
    ? { value: result[CONTENT], done }
    : (tracer.later?.(result) ?? { value: result, done });
};
