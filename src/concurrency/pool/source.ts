import { asyncIteratorKeyOf, isAsyncIterable } from "../../core/values/async-iteration.js";
import { noop } from "../../core/values/callbacks.js";

export type Items = Iterable<unknown> | AsyncIterable<unknown>;

export type Pulled = IteratorResult<unknown, unknown>;

/** What `for await` asks of an iterator, and of what its `next` gives. */
export function checkObject<T>(given: T): T {
  if ((typeof given === "object" && given !== null) || typeof given === "function") return given;
  throw new TypeError(`An iterator and its results are objects, and ${String(given)} is not`);
}

/** Where a pool's items come from: one at a time, sync or async. */
export class Source {
  isAsync = false;
  /** Whether an item can be pulled and left unused with no loss. Of any other iterable, to pull one may be to claim it. */
  keepsItems = false;
  /** Whether an async source's `next` is under way. The pool, which waits for it, says so. */
  isPulling = false;
  /** The iterator, from `open` until it is done or has thrown. */
  private iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined = undefined;

  get isOpen(): boolean {
    return this.iterator !== undefined;
  }

  open(items: Items): void {
    this.isAsync = isAsyncIterable(items);
    this.keepsItems = Array.isArray(items) || items instanceof Set || items instanceof Map;
    const key = asyncIteratorKeyOf(items) ?? Symbol.iterator;
    this.iterator = checkObject((items as Iterable<unknown>)[key as typeof Symbol.iterator]());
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
