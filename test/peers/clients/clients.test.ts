// Commit, rollback and savepoints with each SQL client, on a real server: npm run test:clients
import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { PrismaPg } from "@prisma/adapter-pg";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import knexOf from "knex";
import pg from "pg";
import pgPromise from "pg-promise";
import postgres from "postgres";
import { Sequelize } from "sequelize";
import { createPool, sql as slonikSql } from "slonik";
import { AsyncEither, Either, mayHaveCommitted, TaggedError, TimeoutError } from "trygen";
import { DataSource } from "typeorm";
import { afterAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { startPostgres } from "../../support/postgres.js";
import { boom, delay, thrownBy } from "../../support/types.js";

// Generating needs no engine, and with one named, Prisma downloads none.
execFileSync(process.execPath, ["../node_modules/prisma/build/index.js", "generate"], {
  cwd: import.meta.dirname,
  env: { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
});
const { PrismaClient } = await import("../node_modules/.generated/client.ts");

const url = await startPostgres();
const pool = new pg.Pool({ connectionString: url }).on("error", () => {});
const [sql, knex, promised] = [
  postgres(url),
  knexOf({ client: "pg", connection: url }),
  pgPromise()(url),
];
const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
const sequelize = new Sequelize(url, { logging: false });
const typeorm = await new DataSource({ type: "postgres", url }).initialize();
const slonik = await createPool(url);
afterAll(() =>
  Promise.all([
    pool.end(),
    sql.end(),
    knex.destroy(),
    promised.$pool.end(),
    prisma.$disconnect(),
    sequelize.close(),
    typeorm.destroy(),
    slonik.end(),
  ]),
);

const text = (id) => `insert into notes values (${id})`;
const nested = (tx, work) => tx.transaction(work);

/** How each starts a transaction, inserts a row in it, and sets a savepoint. */
const CLIENTS = {
  Drizzle: [
    (work) => drizzle(pool).transaction(work),
    (tx, id) => tx.execute(drizzleSql.raw(text(id))),
    nested,
  ],
  postgres: [
    (work) => sql.begin(work),
    (tx, id) => tx.unsafe(text(id)),
    (tx, work) => tx.savepoint(work),
  ],
  Knex: [(work) => knex.transaction(work), (tx, id) => tx("notes").insert({ id }), nested],
  Prisma: [
    (work) => prisma.$transaction(work),
    (tx, id) => tx.notes.create({ data: { id } }),
    (tx, work) => tx.$transaction(work),
  ],
  TypeORM: [(work) => typeorm.transaction(work), (tx, id) => tx.query(text(id)), nested],
  Sequelize: [
    (work) => sequelize.transaction(work),
    (transaction, id) => sequelize.query(text(id), { transaction }),
    (transaction, work) => sequelize.transaction({ transaction }, work),
  ],
  Slonik: [
    (work) => slonik.transaction(work),
    (tx, id) => tx.query(slonikSql.unsafe`insert into notes values (${id})`),
    nested,
  ],
  "pg-promise": [
    (work) => promised.tx(work),
    (tx, id) => tx.none(text(id)),
    (tx, work) => tx.tx(work),
  ],
};

beforeEach(() => pool.query("drop table if exists notes; create table notes (id int primary key)"));
const ids = async () =>
  (await pool.query("select id from notes order by id")).rows.map(({ id }) => id);

const within = (start, body, options?) =>
  AsyncEither.transaction((commit) => start((tx) => commit(Either.fn(body)(tx))), options);

describe.each(Object.entries(CLIENTS))("%s", (_, [begin, insert, savepoint]) => {
  const insertThen = (end, options?) =>
    within(
      begin,
      async function* (tx) {
        await insert(tx, 1);
        return yield* await end(tx);
      },
      options,
    );

  it("commits a Right", async () => {
    expect([await insertThen(() => Either.right(1)), await ids()]).toEqual([Either.right(1), [1]]);
  });

  it.each(["refused", boom])("rolls back a Left of %s", async (reason) => {
    expect([await insertThen(() => Either.left(reason)), await ids()]).toEqual([
      Either.left(reason),
      [],
    ]);
  });

  it("rolls back a throw", async () => {
    expect([await thrownBy(() => insertThen(() => Promise.reject(boom))), await ids()]).toEqual([
      boom,
      [],
    ]);
  });

  it("knows that a COMMIT which was refused has not committed", async () => {
    await pool.query(
      "drop table notes; create table notes (id int primary key deferrable initially deferred)",
    );
    const twice = async (tx) => Either.right(await insert(tx, 1));
    const error = await thrownBy(() => insertThen(twice));
    expect(inspect(error, { depth: 5 })).toContain("23505");
    expect([mayHaveCommitted(error), await ids()]).toEqual([false, []]);
  });

  it("rolls back at a deadline", async () => {
    const result = await insertThen(() => delay(30, Either.right()), { timeout: 5 });
    expect([result.left, await ids()]).toEqual([expect.any(TimeoutError), []]);
  });

  it("leaves no row of a parallel write that comes after a failure", async () => {
    const late = (tx) => async () => Either.right(await delay(20).then(() => insert(tx, 2)));
    const result = await insertThen((tx) =>
      AsyncEither.all([late(tx), async () => Either.left("refused")], { join: true }),
    );
    expect([result, await delay(40).then(ids)]).toEqual([Either.left("refused"), []]);
  });

  it("goes on after a Left or a SQL error in a savepoint, and keeps a Right's rows", async () => {
    const result = await within(begin, async function* (tx) {
      const part = (id, outcome) =>
        within(
          (work) => savepoint(tx, work),
          async function* (inner) {
            await insert(inner, id);
            yield* outcome;
          },
          { onThrow: () => "SQL" },
        );
      await insert(tx, 1);
      return [
        await part(2, Either.left("refused")),
        await part(1, Either.right()),
        await part(3, Either.right()),
      ];
    });
    expect([String(result), await ids()]).toEqual([
      'Right([Left("refused"), Left("SQL"), Right(undefined)])',
      [1, 3],
    ]);
  });
});

it("names Knex's own rollback() as the cause", async () => {
  const work = within(CLIENTS.Knex[0], async function* (trx) {
    await trx("notes").insert({ id: 1 });
    await trx.rollback();
    await delay(20);
  });
  expect([(await thrownBy(() => work)).message, await ids()]).toEqual([
    expect.stringContaining("in place of calling rollback()"),
    [],
  ]);
});

it("limit: a step that succeeds straight after Knex's own rollback() gives its success", async () => {
  const result = await within(CLIENTS.Knex[0], async function* (trx) {
    await trx("notes").insert({ id: 1 });
    await trx.rollback();
  });
  expect([result, await ids()]).toEqual([Either.right(), []]);
});

it("Slonik retries a serialization failure that is thrown, and not one that a step has wrapped", async () => {
  class Wrapped extends TaggedError("Wrapped") {}
  const conflict = slonikSql.unsafe`do 'begin raise exception using errcode = ''40001''; end'`;
  const runsWith = async (send) => {
    let runs = 0;
    await within(
      CLIENTS.Slonik[0],
      async function* (tx) {
        if (++runs === 1) yield* await send(tx);
      },
      { onThrow: (cause) => new Wrapped({ cause }) },
    );
    return runs;
  };
  expect(await runsWith((tx) => tx.query(conflict))).toBe(2);
  expect(
    await runsWith((tx) =>
      AsyncEither.fromPromise(tx.query(conflict), (cause) => new Wrapped({ cause })),
    ),
  ).toBe(1);
});

describe("a refusal of a statement after the COMMIT leaves the answer true", () => {
  const outcomeOf = async (begin, insert) => {
    const error = await thrownBy(() =>
      within(begin, async function* (tx) {
        await insert(tx, 1);
      }),
    );
    expect(inspect(error, { depth: 5 })).toContain("23505");
    return [mayHaveCommitted(error), await ids()];
  };

  it("TypeORM, in a subscriber", async () => {
    typeorm.subscribers.push({ afterTransactionCommit: () => typeorm.query(text(1)) });
    onTestFinished(() => void typeorm.subscribers.pop());
    expect(await outcomeOf(...CLIENTS.TypeORM)).toEqual([true, [1]]);
  });

  it("Drizzle, in the same callback", async () => {
    const [begin, insert] = CLIENTS.Drizzle;
    const beginThenInsert = (work) => begin(work).then(() => insert(drizzle(pool), 1));
    expect(await outcomeOf(beginThenInsert, insert)).toEqual([true, [1]]);
  });
});

it("limit: Slonik runs the callback again after 40003, which says that the outcome is unknown", async () => {
  let runs = 0;
  const unknown = slonikSql.unsafe`do 'begin raise exception using errcode = ''40003''; end'`;
  await within(CLIENTS.Slonik[0], async function* (tx) {
    if (++runs === 1) await tx.query(unknown);
  });
  expect(runs).toBe(2);
});
