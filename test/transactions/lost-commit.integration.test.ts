// Connections that are cut at every point of a transaction. The table says what happened.
// An `error` event with no listener, which would end a process, fails the run by itself.
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { Kysely, PostgresDialect, sql as kyselySql } from "kysely";
import pg from "pg";
import * as trygen from "trygen";
import { afterAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { blocksOf } from "../support/docs.js";
import { programs, runProgram } from "../support/nested-commits.js";
import { startPostgres } from "../support/postgres.js";
import { isCommit, startProxy } from "../support/proxy.js";
import { deferred } from "../support/tasks.js";
import { ASYNC } from "../support/types.js";

const { AsyncEither, Future, mayHaveCommitted } = trygen;

const direct = await startPostgres();
const proxy = await startProxy(direct);
const admin = new pg.Pool({ connectionString: direct }).on("error", () => {});
afterAll(() => admin.end());

/** The exports of the block in the docs that has this name, so that the recipe itself is what runs. */
function recipe(name) {
  const { code } = blocksOf("docs/frameworks.md").find((block) =>
    block.code.includes(`const ${name}`),
  );
  const module = {};
  const run = new Function(
    "module",
    "require",
    transformSync(code, { loader: "ts", format: "cjs" }).code,
  );
  run(module, (id) => ({ pg, trygen })[id]);
  return module.exports[name];
}
const [inTransaction, survivingDrops] = ["inTransaction", "survivingDrops"].map(recipe);

/** Each gives a Future of a transaction in which `work` runs, with a function that sends a statement. */
const CLIENTS = {
  pg: (pool) => (work) =>
    inTransaction(pool, (client) => Future.of(() => work((text) => client.query(text)))),
  Drizzle: (pool) => {
    const db = drizzle(survivingDrops(pool));
    return (work) =>
      Future.transaction((commit) =>
        db.transaction((tx) =>
          commit(Future.of(() => work((text) => tx.execute(drizzleSql.raw(text))))),
        ),
      );
  },
  Kysely: (pool) => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: survivingDrops(pool) }) });
    return (work) =>
      Future.fromEither(
        AsyncEither.transaction(
          (commit) =>
            db
              .transaction()
              .execute((tx) =>
                commit(Future.of(() => work((text) => kyselySql.raw(text).execute(tx))).toEither()),
              ),
          { onThrow: (cause) => ({ type: "storage", cause }) },
        ),
      );
  },
};

beforeEach(async () => {
  proxy.cuts = 0;
  proxy.cut = (text, sent) => {
    if (text.includes("'in the work'")) return proxy.cuts % 3 ? "before" : "after";
    return isCommit(text) && /'(before|after) COMMIT'/.exec(sent)?.[1];
  };
  await admin.query(`
    drop table if exists notes;
    create table notes (id int, plan text, unique (id) deferrable initially deferred)`);
});

const PLANS = ["before COMMIT", "after COMMIT", "in the work", "never"];
const POOL_SIZE = 6;

describe.each(Object.entries(CLIENTS))("%s", (_, makeClient) => {
  function open() {
    const pool = new pg.Pool({ connectionString: proxy.url, max: POOL_SIZE }).on("error", () => {});
    onTestFinished(() => pool.end());
    return [makeClient(pool), pool];
  }

  it("says that it may have committed for every failure whose rows stand, over 180 cuts", async () => {
    const [transact, pool] = open();
    const results = await Promise.all(
      Array.from({ length: 240 }, (_, id) =>
        transact(async (query) => {
          await query(`insert into notes values (${id}, '${PLANS[id % 4]}')`);
          await query("select 1");
        }),
      ),
    );
    expect(proxy.cuts).toBe(180);

    // The server may still be working on the last COMMIT that it got.
    await admin.query("begin; lock table notes; commit");
    const rows = new Set((await admin.query("select id from notes")).rows.map(({ id }) => id));
    const tally = {};
    results.forEach((result, id) => {
      const said = result.fold(
        (error) => (mayHaveCommitted(error) ? "unknown" : "failed"),
        () => "succeeded",
      );
      const key = `${PLANS[id % 4]}: ${said}, ${rows.has(id) ? "a row" : "no row"}`;
      tally[key] = (tally[key] ?? 0) + 1;
    });
    expect(tally).toEqual({
      "before COMMIT: unknown, no row": 60,
      "after COMMIT: unknown, a row": 60,
      "in the work: failed, no row": 60,
      "never: succeeded, a row": 60,
    });

    expect([pool.waitingCount, pool.totalCount - pool.idleCount]).toEqual([0, 0]);
    const again = Array.from({ length: POOL_SIZE * 2 }, () =>
      transact((query) => query("select 1")),
    );
    expect((await Future.all(again)).isSuccess()).toBe(true);
  });

  const codeOf = (error) => error.code ?? codeOf(error.cause);

  it("does not for a deferred constraint", async () => {
    const { error } = await open()[0]((query) =>
      query("insert into notes values (1, 'a'), (1, 'b')"),
    );
    expect([codeOf(error), mayHaveCommitted(error)]).toEqual(["23505", false]);
  });

  it("does not for a serialization failure at COMMIT", async () => {
    const [transact] = open();
    const [written, mayCommit] = [
      [deferred(), deferred()],
      [deferred(), deferred()],
    ];
    const both = [0, 1].map((i) =>
      transact(async (query) => {
        await query("set transaction isolation level serializable");
        await query("select count(*) from notes");
        await query(`insert into notes values (${i}, 'a')`);
        written[i].resolve();
        await mayCommit[i].promise;
      }),
    );
    await Promise.all(written.map(({ promise }) => promise));
    mayCommit[0].resolve();
    expect((await both[0]).isSuccess()).toBe(true);
    mayCommit[1].resolve();
    const { error } = await both[1];
    expect([codeOf(error), mayHaveCommitted(error)]).toEqual(["40001", false]);
  });
});

it("the recipe for pg fails, and knows it, when Postgres answers COMMIT with ROLLBACK", async () => {
  const { error } = await inTransaction(admin, (client) =>
    Future.of(() => client.query("select 1 / 0")).recover(() => 1),
  );
  expect([error.message, mayHaveCommitted(error)]).toEqual(["Postgres rolled back", false]);
});

it.each(ASYNC)(
  "$name: in nested calls, no row stands of a failed transaction unless the failure says it may",
  async (type) => {
    const pool = survivingDrops(new pg.Pool({ connectionString: proxy.url, max: 30 }));
    onTestFinished(() => pool.end());
    const db = drizzle(pool);
    const CUTS = { "is lost": "after COMMIT", "is lost unsent": "before COMMIT" };
    const acknowledged = new Set();
    let next = 0;

    function client(plan, callback) {
      const id = next++;
      const row = `(${id}, '${CUTS[plan] ?? "never"}')`;
      const rows = plan === "is refused" ? `${row}, ${row}` : row;
      const end = db.transaction((tx) =>
        tx.execute(drizzleSql.raw(`insert into notes values ${rows}`)).then(callback),
      );
      return { id, end: end.then((committed) => (acknowledged.add(id), committed)) };
    }

    const outcomes = [];
    for (const program of fc.sample(programs, 80))
      outcomes.push(await runProgram(type, program, client));

    await admin.query("begin; lock table notes; commit");
    const rows = new Set((await admin.query("select id from notes")).rows.map(({ id }) => id));
    const unknown = outcomes.filter(({ ran }) =>
      ran.some((id) => rows.has(id) && !acknowledged.has(id)),
    );
    expect(unknown.length).toBeGreaterThan(10);
    expect(unknown.filter(({ isInDoubt }) => !isInDoubt)).toEqual([]);
  },
);
