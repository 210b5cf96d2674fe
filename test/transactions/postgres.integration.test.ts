// Transfers through a pool on a real server, cut short at every point. The tables say what happened.
import { once } from "node:events";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import fc from "fast-check";
import { Kysely, PostgresDialect, sql as kyselySql } from "kysely";
import pg from "pg";
import { AsyncEither, Either, Future } from "trygen";
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import { startPostgres } from "../support/postgres.js";
import { boom, delay } from "../support/types.js";

const connectionString = await startPostgres();
// The server may stop before the last idle connection has closed.
const pool = new pg.Pool({ connectionString, max: 12 }).on("error", () => {});
afterAll(() => pool.end());

const [ACCOUNTS, DEADLINE] = [400, 60];
const rowsOf = async (text) => (await pool.query(text)).rows;

beforeEach(() =>
  pool.query(`
    drop table if exists accounts, transfers, notes;
    create table accounts as select generate_series(0, ${ACCOUNTS - 1}) as id, 0 as balance;
    create table transfers (id int, slow boolean);
    create table notes (id int primary key);
    create or replace function stall() returns trigger language plpgsql
      as 'begin perform pg_sleep(${(DEADLINE + 20) / 1000}); return null; end';
    create constraint trigger slow_commit after insert on transfers deferrable initially deferred
      for each row when (new.slow) execute function stall();
  `),
);

/** Each runs `work` in a transaction, with a function that sends a statement in it. */
const CLIENTS = {
  async pg(work) {
    const client = await pool.connect();
    try {
      await client.query("BEGIN");
      const committed = await work((text) => client.query(text));
      const { command } = await client.query("COMMIT");
      if (command !== "COMMIT") throw new Error("Postgres rolled back");
      return committed;
    } catch (error) {
      await client.query("ROLLBACK");
      throw error;
    } finally {
      client.release();
    }
  },
  Drizzle: (work) =>
    drizzle(pool).transaction((tx) => work((text) => tx.execute(drizzleSql.raw(text)))),
  Kysely: (work) =>
    new Kysely({ dialect: new PostgresDialect({ pool }) })
      .transaction()
      .execute((tx) => work((text) => kyselySql.raw(text).execute(tx))),
};

const plans = fc.sample(
  fc.noBias(
    fc.record({
      from: fc.nat(ACCOUNTS - 1),
      to: fc.nat(ACCOUNTS - 1),
      cut: fc.constantFrom("retry", "totalTimeout", "withTimeout", "timeout", "abort"),
      at: fc.constantFrom("never", "before BEGIN", "between writes", "in COMMIT"),
      fault: fc.constantFrom("none", "none", "none", "none", "a Left", "a throw", "bad SQL"),
    }),
  ),
  200,
);

function transfer(client, { from, to, cut, at, fault }, id, join, started) {
  const controller = new AbortController();
  let isCut = false;
  /** On the first pass through the plan's point, it aborts there, or stays until the deadline. */
  async function reach(point, signal) {
    if (point !== at || isCut) return;
    isCut = true;
    if (cut === "abort") controller.abort();
    if (!signal.aborted) await once(signal, "abort");
  }

  const block = Either.fn(async function* (query, signal) {
    await query(`insert into transfers values (${id}, ${at === "in COMMIT"})`);
    const debit = async () => {
      await query(`update accounts set balance = balance - ${id} where id = ${from}`);
      if (fault === "a throw") throw boom;
      if (fault === "bad SQL") await query("select 1 / 0");
      return fault === "a Left" ? Either.left("refused") : Either.right();
    };
    // It ignores its signal, as a driver does.
    const credit = async (task) => {
      await reach("between writes", task.signal).then(() => delay(3));
      return Either.right(
        await query(`update accounts set balance = balance + ${id} where id = ${to}`),
      );
    };
    const tracked = (task) => (context) => started[started.push(task(context)) - 1];
    yield* AsyncEither.all([debit, credit].map(tracked), { signal, join });
  });

  function attempt(options) {
    const work = AsyncEither.transaction(
      async (commit, { signal }) => {
        await reach("before BEGIN", signal);
        return client(async (query) => {
          const committed = await commit(block(query, signal));
          if (at === "in COMMIT" && cut === "abort") setTimeout(() => controller.abort(), 10);
          return committed;
        });
      },
      { ...options, onThrow: (thrown) => thrown },
    );
    started.push(work);
    return work;
  }

  const when = (reason) => reason.name === "TimeoutError";
  const limits = { signal: controller.signal, join };
  return {
    retry: () => AsyncEither.retry(attempt, { ...limits, attempts: 3, timeout: DEADLINE, when }),
    totalTimeout: () =>
      AsyncEither.retry(attempt, { ...limits, attempts: 2, totalTimeout: DEADLINE, when }),
    withTimeout: () => AsyncEither.withTimeout(DEADLINE, attempt, limits),
    timeout: () => attempt({ timeout: DEADLINE }),
    abort: () => AsyncEither.race([attempt], limits),
  }[cut]();
}

/** Runs the plans, and gives each way in which the results and the tables disagree. */
async function liesOf(client, join) {
  const started = [];
  const succeeded = await Future.traverse(
    plans,
    (plan, { index }) =>
      Future.fromPromise(
        transfer(client, plan, index + 1, join, started).then(
          (result) => result.isRight(),
          () => false,
        ),
      ),
    { concurrency: 8 },
  ).get();
  if (!join) for (const work of started) await Promise.allSettled([work]);
  const checkedOut = pool.totalCount - pool.idleCount;

  const ids = (await rowsOf("select id from transfers")).map(({ id }) => id);
  const times = plans.map((_, index) => ids.filter((id) => id === index + 1).length);
  const balances = Array(ACCOUNTS).fill(0);
  for (const id of ids) {
    balances[plans[id - 1].from] -= id;
    balances[plans[id - 1].to] += id;
  }
  const accounts = await rowsOf("select balance from accounts order by id");
  return {
    successes: succeeded.filter(Boolean).length,
    lateSuccesses: plans.filter(({ at }, index) => at === "in COMMIT" && succeeded[index]).length,
    lies: {
      "successes with no row": times.filter((count, index) => count === 0 && succeeded[index])
        .length,
      "failures with a row": times.filter((count, index) => count > 0 && !succeeded[index]).length,
      "committed twice": times.filter((count) => count > 1).length,
      "wrong balances": accounts.filter(({ balance }, id) => balance !== balances[id]).length,
      "connections checked out": checkedOut,
    },
  };
}

describe.each(Object.entries(CLIENTS))("with %s", (_, client) => {
  it("each joined result says what is in the tables", async () => {
    const { successes, lateSuccesses, lies } = await liesOf(client, true);
    expect(Object.entries(lies).filter(([, count]) => count > 0)).toEqual([]);
    expect(Math.min(successes, lateSuccesses, plans.length - successes)).toBeGreaterThan(0);
  });

  const run = (block) =>
    Future.transaction((commit) => client((query) => commit(block(Future.lift(query)))));
  const duplicate = (query) =>
    query("insert into notes values (1)").flatMap(() =>
      query("insert into notes values (1)").recover(() => null),
    );

  it("limit: a recovered SQL error dooms the transaction, which a last select shows", async () => {
    // The other two look at the reply to COMMIT.
    expect((await run(duplicate)).isSuccess()).toBe(client === CLIENTS.Drizzle);
    expect(
      (await run((query) => duplicate(query).flatTap(() => query("select 1")))).isSuccess(),
    ).toBe(false);
    expect(await rowsOf("select * from notes")).toEqual([]);
  });
});

it("without join, the same load finds results that lie", async () => {
  const { lies } = await liesOf(CLIENTS.pg, false);
  for (const lie of ["failures with a row", "committed twice", "wrong balances"])
    expect(lies[lie], lie).toBeGreaterThan(0);
});

it("limit: when the reply to COMMIT is lost, onThrow gives a Left for work that stands", async () => {
  const client = new pg.Client({ connectionString }).on("error", () => {});
  await client.connect();
  const result = await AsyncEither.transaction(
    async (commit) => {
      await client.query("BEGIN");
      const committed = await commit(
        Either.right(await client.query("insert into transfers values (1, true)")),
      );
      const reply = client.query("COMMIT");
      setTimeout(() => client.connection.stream.destroy(), 10);
      await reply;
      return committed;
    },
    { onThrow: () => "unknown" },
  );
  expect(result).toEqual(Either.left("unknown"));
  await vi.waitFor(
    async () => expect(await rowsOf("select id from transfers")).toEqual([{ id: 1 }]),
    { timeout: 10_000 },
  );
});
