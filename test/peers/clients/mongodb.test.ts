// A commit that MongoDB refuses, and one whose outcome it cannot tell, on a real server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MongoClient } from "mongodb";
import { Future, mayHaveCommitted } from "trygen";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { fromCondaForge } from "../../../scripts/programs.js";
import { freePort } from "../../support/ports.js";

const programs = join(import.meta.dirname, "node_modules/.cache/mongodb");
const mongod = join(programs, "bin/mongod");
if (!existsSync(mongod)) fromCondaForge("mongodb=8.0", programs);

const data = mkdtempSync(join(tmpdir(), "trygen-mongodb-"));
const port = await freePort();
// Only a replica set has transactions.
const flags = `--bind_ip 127.0.0.1 --port ${port} --nounixsocket --replSet notes`.split(" ");
const server = spawn(mongod, [...flags, "--dbpath", data], { stdio: "ignore" });
const client = new MongoClient(`mongodb://127.0.0.1:${port}/?directConnection=true`);
afterAll(async () => {
  await client.close();
  server.kill("SIGKILL");
  await once(server, "exit");
  rmSync(data, { recursive: true });
});

const admin = client.db("admin");
const members = [{ _id: 0, host: `127.0.0.1:${port}` }];
await admin.command({ replSetInitiate: { _id: "notes", members } });
await vi.waitUntil(async () => (await admin.command({ hello: 1 })).isWritablePrimary, 20_000);
const notes = await client.db("test").createCollection("notes");
beforeEach(() => notes.deleteMany());

/** Inserts a note in a transaction, and gives the outcome with the number of notes that stand. */
async function insertNote({ beforeCommit = () => {}, writeConcern }) {
  const result = await Future.transaction((commit) =>
    client.withSession(async (session) => {
      session.startTransaction({ writeConcern });
      const committed = await commit(Future.of(() => notes.insertOne({}, { session })));
      await beforeCommit(session);
      await session.commitTransaction();
      return committed;
    }),
  );
  return [result.error.errorLabels, mayHaveCommitted(result), await notes.countDocuments()];
}

it("a transaction that the server has aborted has not committed", async () => {
  const beforeCommit = (session) => admin.command({ killSessions: [session.id] });
  expect(await insertNote({ beforeCommit })).toEqual([["TransientTransactionError"], false, 0]);
});

it("a commit that too few servers have confirmed may stand, and does", async () => {
  expect(await insertNote({ writeConcern: { w: 2 } })).toEqual([expect.any(Array), true, 1]);
});
