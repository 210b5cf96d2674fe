// A COMMIT that MariaDB refuses, and one whose connection is lost, on a real server.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { createConnection } from "mariadb";
import { Future, mayHaveCommitted } from "trygen";
import { afterAll, expect, it, onTestFinished, vi } from "vitest";
import { fromDebian } from "../../../scripts/programs.js";
import { freePort } from "../../support/ports.js";

const mariadbd = fromDebian("mariadb-server", "MARIADBD", "mariadbd");
const data = mkdtempSync(join(tmpdir(), "trygen-mariadb-"));
const port = await freePort();
const common = ["--no-defaults", `--datadir=${data}`, `--user=${userInfo().username}`];
execFileSync("mariadb-install-db", [...common, "--auth-root-authentication-method=normal"], {
  stdio: "ignore",
});
const server = spawn(
  mariadbd,
  [...common, "--bind-address=127.0.0.1", `--port=${port}`, `--socket=${data}/socket`],
  { stdio: "ignore" },
);

const connect = () => createConnection({ host: "127.0.0.1", port, user: "root", database: "test" });
const admin = await vi.waitFor(connect, { timeout: 30_000, interval: 200 });
afterAll(async () => {
  admin.destroy();
  server.kill("SIGKILL");
  await once(server, "exit");
  rmSync(data, { recursive: true });
});
await admin.query("create table notes (id int)");

/** Inserts a note in a transaction, and gives the client's error, the answer, and the number of notes that stand. */
async function insertNote(beforeCommit) {
  const client = await connect();
  client.on("error", () => {});
  onTestFinished(() => client.destroy());
  const result = await Future.transaction(async (commit) => {
    await client.beginTransaction();
    const committed = await commit(Future.of(() => client.query("insert into notes values (1)")));
    await beforeCommit(client);
    await client.commit();
    return committed;
  });
  return [
    result.error,
    mayHaveCommitted(result),
    (await admin.query("select * from notes")).length,
  ];
}

it("a COMMIT that loses a deadlock has not committed", async () => {
  const other = await connect();
  onTestFinished(() => other.destroy());
  // The other session holds up every COMMIT, and then waits for our table.
  async function deadlock() {
    await other.query("flush tables with read lock");
    other.query("lock tables notes read").catch(() => {});
    const isWaiting = async () =>
      (await admin.query("show processlist")).some(({ State }) => /metadata lock/.test(State));
    await vi.waitUntil(isWaiting, 10_000);
  }
  expect(await insertNote(deadlock)).toMatchObject([
    { sqlState: "40001", sql: "COMMIT - parameters:[]" },
    false,
    0,
  ]);
});

it("a COMMIT on a connection that is lost may have", async () => {
  const [, answer] = await insertNote(({ threadId }) => admin.query(`kill ${threadId}`));
  expect(answer).toBe(true);
});
