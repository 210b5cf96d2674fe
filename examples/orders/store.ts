// Writes an order and takes its stock, in one transaction.
import { and, eq, gte, sql } from "drizzle-orm";
import { AsyncEither, backoff, Either, mayHaveCommitted } from "trygen";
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

type Stored = AsyncEither<OutOfStock | Cancelled | StorageFailed, Row>;

const store = (db: Database, order: Order, signal: AbortSignal | null): Stored =>
  AsyncEither.transaction((commit) => db.transaction((tx) => commit(record(tx, order))), {
    signal,
    onAbort: (cause) => new Cancelled({ cause }),
    onThrow: (cause) => new StorageFailed({ cause }),
  });

/**
 * The reply to COMMIT was lost. Running again with the same key finds the row, or writes it. A plain
 * `select` would not do, since it could overtake a COMMIT that is still under way: an insert waits for it.
 * This goes on even if the client has gone. If the database stays away, the first error stands.
 */
const settle = (db: Database, order: Order, unknown: StorageFailed): Stored =>
  AsyncEither.retry(() => store(db, order, null), {
    attempts: 4,
    delay: backoff({ base: 50 }),
    when: (error) => error._tag === "StorageFailed",
  }).recoverWith("StorageFailed", () => Either.left(unknown));

/** A Right has been committed. A Left has been rolled back, unless `mayHaveCommitted` is true of it. */
export const storeOrder = (db: Database, order: Order, signal: AbortSignal): Stored =>
  store(db, order, signal).recoverWith("StorageFailed", (error) =>
    mayHaveCommitted(error) ? settle(db, order, error) : Either.left(error),
  );
