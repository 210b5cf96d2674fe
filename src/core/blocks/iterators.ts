// The iterators behind `yield*`. None may have a `return` method: with one, an async block
// compiled for ES2017 runs on past its failed step (TypeScript issue 61022).
import { UsageError } from "../errors/classes.js";
import { fromCaller } from "../errors/stack.js";
import { CONTENT, OK, type Result } from "../protocol.js";

/** React's server format hands an iterator to `Array.from`, which would make `[]` of any result. */
function refuseIteration(): never {
  const message = "A result is no list. To send one, use toJSON() or a codec from trygen/json.";
  throw fromCaller(refuseIteration, new UsageError(message));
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

/** A failing case's iterator. It ends quietly after one yield, since test runners iterate values. */
export class YieldOnce {
  declare private pending: object | undefined;

  constructor(value: object) {
    this.pending = value;
  }

  /** `yield*` always passes an argument, and a loop never does. */
  next(): IteratorResult<unknown> {
    const value = this.pending;
    this.pending = undefined;
    return { value: value && !arguments.length ? notIterable(value) : value, done: !value };
  }

  get [Symbol.iterator](): () => never {
    return refuseIteration;
  }
}

/** A copy for code that flattens iterables, as React does. With the case itself, that would never end. */
const notIterable = (value: object): unknown =>
  Object.assign(
    Object.create(Object.getPrototypeOf(value) as object, { [Symbol.iterator]: {} }),
    value,
  );

/** An async type's iterator: it waits for the result, and then does what the result's would. */
export class AwaitOnce {
  declare private pending: Promise<Result> | undefined;

  constructor(promise: Promise<Result>) {
    this.pending = promise;
  }

  next(): Promise<IteratorResult<unknown>> {
    const promise = this.pending;
    this.pending = undefined;
    return promise?.then(firstStep) ?? Promise.resolve(new Finished(undefined));
  }
}

const firstStep = (result: Result): IteratorResult<unknown> => {
  const done = result[OK];
  return { value: done ? result[CONTENT] : result, done };
};
