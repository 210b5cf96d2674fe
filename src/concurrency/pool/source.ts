import { asyncIteratorKeyOf, isAsyncIterable } from "../../core/values/async-iteration.js";
import { noop } from "../../core/values/callbacks.js";

export type Items = Iterable<unknown> | AsyncIterable<unknown>;

export type Pulled = IteratorResult<unknown, unknown>;

/** Where a pool's items come from: one at a time, sync or async. */
export class Source {
  readonly isAsync: boolean;
  /** Whether an async source's `next` is under way. The pool, which waits for it, says so. */
  isPulling = false;
  /** The iterator, from `open` until it is done or has thrown. */
  private iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined = undefined;

  constructor(private readonly items: Items) {
    this.isAsync = isAsyncIterable(items);
  }

  get isOpen(): boolean {
    return this.iterator !== undefined;
  }

  /** Whether an item can be pulled and left unused with no loss: a collection keeps it, and an iterator does not. */
  get keepsItems(): boolean {
    return !this.isAsync && (this.iterator as unknown) !== this.items;
  }

  open(): void {
    const key = asyncIteratorKeyOf(this.items) ?? Symbol.iterator;
    this.iterator = (this.items as Iterable<unknown>)[key as typeof Symbol.iterator]();
  }

  pull(): Pulled {
    return this.iterator?.next() as Pulled;
  }

  /** The iterator is done or has thrown, and needs no closing. */
  end(): void {
    this.iterator = undefined;
    this.isPulling = false;
  }

  /** An async generator closes only after a pending `next`, which may never come: that is not awaited. */
  close(): unknown {
    const closing = this.iterator?.return?.();
    return this.isPulling ? void Promise.resolve(closing).catch(noop) : closing;
  }
}
