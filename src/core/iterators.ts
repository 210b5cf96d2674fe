// The iterators behind `yield*`. Neither may have a `return` method: with one, an async block
// compiled for ES2017 runs on past its failed step (TypeScript issue 61022).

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
