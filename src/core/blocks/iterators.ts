// The iterators behind `yield*`. None may have a `return` method: with one, an async block
// compiled for ES2017 runs on past its failed step (TypeScript issue 61022).
import { CONTENT, OK, type Result } from "../protocol.js";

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
}

/** A failing case's iterator. It ends quietly after one yield, since test runners iterate values. */
export class YieldOnce {
  declare private pending: object | undefined;

  constructor(value: object) {
    this.pending = value;
  }

  next(): IteratorResult<unknown> {
    const value = this.pending;
    this.pending = undefined;
    return { value, done: !value };
  }
}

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
