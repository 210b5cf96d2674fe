// The business logic.
import { randomUUID } from "node:crypto";
import { AsyncEither, Either, type EitherAct } from "trygen";
import type { Database } from "./database.js";
import { Cancelled, type OrderError } from "./errors.js";
import type { NewOrder, Receipt } from "./reply.js";
import { storeOrder } from "./store.js";
import type { Upstream } from "./upstream.js";

export class OrderService {
  constructor(
    private readonly db: Database,
    private readonly upstream: Upstream,
  ) {}

  /** On any Left the payment has been refunded, unless the Left is an UndoError. */
  place(order: NewOrder, signal: AbortSignal): AsyncEither<OrderError, Receipt> {
    return AsyncEither.saga((act) => this.fulfil(act, order, signal), {
      signal,
      onAbort: (cause) => new Cancelled({ cause }),
    });
  }

  private fulfil(
    act: EitherAct,
    order: NewOrder,
    signal: AbortSignal,
  ): AsyncEither<OrderError, Receipt> {
    return Either.gen(this, async function* () {
      const { db, upstream } = this;
      const key = randomUUID();

      // A charge that fails may still have happened. So its refund, by key, is in place before it.
      yield* act(
        () => Either.right(key),
        () => upstream.refund(key),
      );
      yield* act(() => upstream.charge(key, order.customer));

      // If one call fails, the other is aborted.
      const { shipping } = yield* AsyncEither.all(
        {
          approval: (task) => upstream.approve(order.customer, task.signal),
          shipping: (task) => upstream.quoteShipping(order.sku, task.signal),
        },
        { signal, join: true, onAbort: (cause) => new Cancelled({ cause }) },
      );
      return yield* act((task) => storeOrder(db, { ...order, key, shipping }, task.signal));
    });
  }
}
