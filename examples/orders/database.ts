// The tables, on a Postgres server or on one that runs in the process.
import { PGlite } from "@electric-sql/pglite";
import { drizzle as onServer } from "drizzle-orm/node-postgres";
import {
  integer,
  type PgDatabase,
  type PgQueryResultHKT,
  pgTable,
  serial,
  text,
} from "drizzle-orm/pg-core";
import { drizzle as inProcess } from "drizzle-orm/pglite";

export const stock = pgTable("stock", {
  sku: text().primaryKey(),
  units: integer().notNull(),
});

export const orders = pgTable("orders", {
  id: serial().primaryKey(),
  key: text().notNull().unique(),
  customer: text().notNull(),
  sku: text().notNull(),
  units: integer().notNull(),
  shipping: integer().notNull(),
});

export type Database = PgDatabase<PgQueryResultHKT> & AsyncDisposable;
export type Transaction = Parameters<Parameters<Database["transaction"]>[0]>[0];

const SET_UP = [
  "create table if not exists stock (sku text primary key, units integer not null)",
  `create table if not exists orders (
    id serial primary key, key text not null unique, customer text not null, sku text not null,
    units integer not null, shipping integer not null
  )`,
  "insert into stock values ('tea', 5), ('piano', 1) on conflict do nothing",
];

function connect(url: string | undefined): Database {
  if (url) {
    const db = onServer(url);
    // When a connection drops, pg emits an error, and one with no listener would end the process.
    // The query that was running rejects too, so there is nothing more to do here.
    const ignore = (): void => undefined;
    db.$client.on("error", ignore).on("connect", (client) => client.on("error", ignore));
    return Object.assign(db, { [Symbol.asyncDispose]: () => db.$client.end() });
  }
  const db = inProcess(new PGlite());
  return Object.assign(db, { [Symbol.asyncDispose]: () => db.$client.close() });
}

/** Opens the server at the URL, or without one PGlite, and makes the tables that it lacks. */
export async function openDatabase(url?: string): Promise<Database> {
  const db = connect(url);
  for (const statement of SET_UP) await db.execute(statement);
  return db;
}
