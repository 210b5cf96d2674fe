// Writes an order and takes its stock, in one transaction.
import { and, eq, gte, sql } from "drizzle-orm";
import { AsyncEither, Either } from "trygen";
import { type Database, orders, stock, type Transaction } from "./database.js";
import { Cancelled, OutOfStock, StorageFailed } from "./errors.js";

type Order = typeof orders.$inferInsert;
type Row = typeof orders.$inferSelect;

const record = Either.fn(async function* (tx: Transaction, order: Order) {
  const { key, sku, units } = order;
  const [row] = await tx
    .insert(orders)
    .values(order)
    .onConflictDoNothing({ target: orders.key })
    .returning();
  if (!row) {
    // An earlier attempt has committed.
    const [earlier] = await tx.select().from(orders).where(eq(orders.key, key));
    return yield* Either.fromNullable(earlier, () => new StorageFailed());
  }

  const reserved = await tx
    .update(stock)
    .set({ units: sql`${stock.units} - ${units}` })
    .where(and(eq(stock.sku, sku), gte(stock.units, units)))
    .returning();
  yield* Either.ensure(reserved.length > 0, () => new OutOfStock({ sku }));
  return row;
});

/**
 * A Right has been committed, and OutOfStock and Cancelled have been rolled back. StorageFailed can
 * mean unknown, since the reply to COMMIT may have been lost. So it runs once more with the same
 * key, even if the client has gone: that finds the row, or writes it. If the database fails again,
 * the order may still stand, and someone has to look it up by its key.
 */
export const storeOrder = (
  db: Database,
  order: Order,
  signal: AbortSignal,
): AsyncEither<OutOfStock | Cancelled | StorageFailed, Row> =>
  AsyncEither.retry(
    ({ attempt }) =>
      AsyncEither.transaction((commit) => db.transaction((tx) => commit(record(tx, order))), {
        signal: attempt === 1 ? signal : null,
        onAbort: (cause) => new Cancelled({ cause }),
        onThrow: (cause) => new StorageFailed({ cause }),
      }),
    { attempts: 2, when: (error) => error._tag === "StorageFailed" },
  );
