// The tables, on a Postgres that runs in the process.
import { PGlite } from "@electric-sql/pglite";
import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";

export const stock = pgTable("stock", {
  sku: text().primaryKey(),
  units: integer().notNull(),
});

export const orders = pgTable("orders", {
  id: serial().primaryKey(),
  customer: text().notNull(),
  sku: text().notNull(),
  units: integer().notNull(),
  shipping: integer().notNull(),
});

export type Database = PgliteDatabase & { $client: PGlite };
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];

export async function openDatabase(): Promise<Database> {
  const client = new PGlite();
  await client.exec(`
    create table stock (sku text primary key, units integer not null);
    create table orders (
      id serial primary key, customer text not null, sku text not null,
      units integer not null, shipping integer not null
    );
    insert into stock values ('tea', 5), ('piano', 1);
  `);
  return drizzle(client);
}
