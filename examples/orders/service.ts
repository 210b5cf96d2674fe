// The business logic.
import { randomUUID } from "node:crypto";
import { AsyncEither, Either, type EitherAct } from "trygen";
import { z } from "zod";
import type { Database } from "./database.js";
import { Cancelled, type OrderError } from "./errors.js";
import { storeOrder } from "./store.js";
import type { Upstream } from "./upstream.js";

export const NewOrder = z.object({
  customer: z.string().min(1).max(100),
  sku: z.string().max(100),
  units: z.int32().positive(),
});
export type NewOrder = z.infer<typeof NewOrder>;

export const Receipt = z.object({ id: z.int(), shipping: z.int() });
export type Receipt = z.infer<typeof Receipt>;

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
