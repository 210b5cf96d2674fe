// The business logic.
import { and, eq, gte, sql } from "drizzle-orm";
import { AsyncEither, Either } from "trygen";
import { z } from "zod";
import { type Database, orders, stock, type Transaction } from "./database.js";
import { Cancelled, type OrderError, OutOfStock, StorageFailed } from "./errors.js";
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

  /** A Right has been committed. Any Left has been rolled back. */
  place(order: NewOrder, signal: AbortSignal): AsyncEither<OrderError, Receipt> {
    return AsyncEither.transaction(
      (commit) => this.db.transaction((tx) => commit(this.record(tx, order, signal))),
      {
        signal,
        onAbort: (cause) => new Cancelled({ cause }),
        onThrow: (cause) => new StorageFailed({ cause }),
      },
    );
  }

  private record(
    tx: Transaction,
    order: NewOrder,
    signal: AbortSignal,
  ): AsyncEither<OrderError, Receipt> {
    return Either.gen(this, async function* () {
      yield* this.reserve(tx, order);

      // The stock is held while the partner answers. If one call fails, the other is aborted.
      const { shipping } = yield* AsyncEither.all(
        {
          approval: (task) => this.upstream.approve(order.customer, task.signal),
          shipping: (task) => this.upstream.quoteShipping(order.sku, task.signal),
        },
        { signal, onAbort: (cause) => new Cancelled({ cause }) },
      );

      const [row] = await tx
        .insert(orders)
        .values({ ...order, shipping })
        .returning();
      return yield* Either.fromNullable(
        row,
        () => new StorageFailed({ message: "No row came back" }),
      );
    });
  }

  private reserve(tx: Transaction, { sku, units }: NewOrder): AsyncEither<OutOfStock, void> {
    return Either.gen(async function* () {
      const reserved = await tx
        .update(stock)
        .set({ units: sql`${stock.units} - ${units}` })
        .where(and(eq(stock.sku, sku), gte(stock.units, units)))
        .returning();
      yield* Either.ensure(reserved.length > 0, () => new OutOfStock({ sku }));
    });
  }
}
