// A commit that MongoDB refuses, and one whose outcome it cannot tell, on a real server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MongoClient } from "mongodb";
import { Future, mayHaveCommitted } from "trygen";
import { afterAll, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { fromCondaForge } from "../../../scripts/programs.js";
import { freePort } from "../../support/ports.js";

const programs = join(import.meta.dirname, "node_modules/.cache/mongodb");
const mongod = join(programs, "bin/mongod");
if (!existsSync(mongod)) fromCondaForge("mongodb=8.0", programs);

const data = mkdtempSync(join(tmpdir(), "trygen-mongodb-"));
const port = await freePort();
// Only a replica set has transactions.
const flags =
  `--bind_ip 127.0.0.1 --port ${port} --nounixsocket --replSet notes --setParameter enableTestCommands=1`.split(
    " ",
  );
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

const notesOf = (mongo) => mongo.db("test").collection("notes");

/** Inserts a note in a transaction, and gives the outcome with the number of notes that stand. */
async function insertNote({ beforeCommit = () => {}, writeConcern, through = client }) {
  const result = await Future.transaction((commit) =>
    through.withSession(async (session) => {
      session.startTransaction({ writeConcern });
      const committed = await commit(Future.of(() => notesOf(through).insertOne({}, { session })));
      await beforeCommit(session);
      await session.commitTransaction();
      return committed;
    }),
  );
  return [result.error, mayHaveCommitted(result), await notes.countDocuments()];
}

it("a transaction that the server has aborted has not committed", async () => {
  const beforeCommit = (session) => admin.command({ killSessions: [session.id] });
  expect(await insertNote({ beforeCommit })).toMatchObject([
    { errorLabels: ["TransientTransactionError"] },
    false,
    0,
  ]);
});

it("a commit that too few servers have confirmed may stand, and does", async () => {
  expect(await insertNote({ writeConcern: { w: 2 } })).toEqual([expect.any(Error), true, 1]);
});

it("a commit that stands is not taken for refused, though its error has another request's as its cause", async () => {
  // It drops the connection a while after the other request, and the driver then fails all that wait for the pool.
  const proxy = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    for (const socket of [near, far])
      socket.on("error", () => {}).on("close", () => [near, far].forEach((each) => each.destroy()));
    far.pipe(near);
    near.on("data", (bytes) =>
      bytes.includes("doomed") ? setTimeout(() => near.destroy(), 1000) : far.write(bytes),
    );
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const through = new MongoClient(
    `mongodb://127.0.0.1:${proxy.address().port}/?directConnection=true&maxPoolSize=1`,
    { monitorCommands: true },
  );
  onTestFinished(() => through.close().then(() => proxy.close()));

  // The first COMMIT goes through, but its reply asks for another try. By then the other request has the only connection.
  const data = {
    failCommands: ["commitTransaction"],
    writeConcernError: { code: 9001, errmsg: "try again" },
    errorLabels: ["RetryableWriteError"],
  };
  await admin.command({ configureFailPoint: "failCommand", mode: { times: 1 }, data });
  const session = through.startSession();
  session.startTransaction();
  const beforeCommit = () =>
    through.once("commandStarted", () =>
      notesOf(through)
        .findOne({ doomed: 1 }, { session })
        .catch(() => {}),
    );

  expect(await insertNote({ through, beforeCommit })).toMatchObject([
    {
      errorLabels: expect.arrayContaining(["UnknownTransactionCommitResult"]),
      cause: { errorLabels: expect.arrayContaining(["TransientTransactionError"]) },
    },
    true,
    1,
  ]);
});
