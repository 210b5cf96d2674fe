// The workflow of docs/sagas.md, on Temporal's own dev server. Its effects are the lines of a file.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Client, Connection } from "@temporalio/client";
import { afterAll, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { fromCondaForge } from "../../../scripts/programs.js";
import { blocksOf } from "../../support/docs.js";
import { freePort } from "../../support/ports.js";
import { folderWith, node, prints, tool, tsconfig } from "../../support/project.js";

/** The workflows for the docs' warnings. */
const OTHERS = `
  import { ContinueAsNew, continueAsNew } from "@temporalio/workflow";
  import { Either, Future, Try } from "trygen";
  export * from "./trip-workflow.js";
  export async function restart(how) {
    if (!how) return "restarted";
    const block = (how === "Either" ? Either : Try).gen(async function* () { await continueAsNew(); });
    return (await (how === "rethrow" ? block.rethrow((thrown) => thrown instanceof ContinueAsNew) : block))._tag;
  }
  export const waiting = () => Future.retry(() => Try.failure(new Error()), { attempts: 2, delay: 2000 }).get();
  export const withSignal = () => Future.of(() => "ran", { signal: new AbortController().signal }).get();`;

/** In the worker that is called "first", `book` never ends. */
const WORKER = `
  import { appendFileSync } from "node:fs";
  import { Context } from "@temporalio/activity";
  import { NativeConnection, Worker } from "@temporalio/worker";
  import { Either } from "trygen";
  import { Booked, Charged, NoRoom } from "./trip-replies.js";
  const [address, name] = process.argv.slice(2);
  const note = (text) => appendFileSync("effects", name + " " + text + "\\n");
  const activities = {
    charge: async () => (note("charged"), Charged.stringify(Either.right("p1"))),
    refund: async (payment) => note("refunded " + payment),
    async book(city) {
      note("asked");
      if (name === "first") await Context.current().cancelled;
      return Booked.stringify(Either.left(new NoRoom({ city })));
    },
  };
  const connection = await NativeConnection.connect({ address });
  await (await Worker.create({ connection, taskQueue: "trips", activities, workflowsPath: import.meta.dirname + "/workflows.js" })).run();`;

const listings = blocksOf("docs/sagas.md").filter(({ file }) => file?.startsWith("trip-"));
const folder = folderWith(
  {
    ...Object.fromEntries(listings.map(({ file, code }) => [file, code])),
    "tsconfig.json": tsconfig({ skipLibCheck: true }),
    "workflows.js": OTHERS,
    "worker.js": WORKER,
  },
  ["typescript"],
);
symlinkSync(
  join(import.meta.dirname, "node_modules/@temporalio"),
  join(folder, "node_modules/@temporalio"),
  "junction",
);
expect(await tool(folder, "typescript/bin/tsc")).toEqual(prints());
const { NoRoom, Trip } = await import(pathToFileURL(join(folder, "trip-replies.js")));

const programs = join(import.meta.dirname, "node_modules/.cache/temporal");
if (!existsSync(join(programs, "bin/temporal"))) fromCondaForge("temporalio-cli", programs);
const address = `127.0.0.1:${await freePort()}`;
const flags = [
  "server",
  "start-dev",
  "--headless",
  "--ip",
  "127.0.0.1",
  "--port",
  address.split(":")[1],
];
const server = spawn(join(programs, "bin/temporal"), flags, { stdio: "ignore" });
const kill = (child) =>
  child.exitCode ?? child.signalCode ?? (child.kill("SIGKILL"), once(child, "exit"));
afterAll(() => kill(server));
const connection = await vi.waitFor(() => Connection.connect({ address }), {
  timeout: 60_000,
  interval: 500,
});
const { workflow } = new Client({ connection });

function startWorker(name) {
  const worker = spawn(process.execPath, ["worker.js", address, name], {
    cwd: folder,
    stdio: "ignore",
  });
  onTestFinished(() => kill(worker));
  return worker;
}

let count = 0;
const start = (name, ...args) =>
  workflow.start(name, {
    args,
    taskQueue: "trips",
    workflowId: `trip-${++count}`,
    workflowExecutionTimeout: "90s",
  });
const effects = () => readFileSync(join(folder, "effects"), "utf8").trim().split("\n");
const untilAsked = () => vi.waitFor(() => expect(effects()).toContain("first asked"), 60_000);
beforeEach(() => writeFileSync(join(folder, "effects"), ""));

it("the listings pass check --strict", async () => {
  expect(
    await node(folder, "../node_modules/trygen/dist/command/cli.js", "check", "--strict"),
  ).toEqual(prints("Checked 2 files, and found 0 problems."));
});

it("undoes the first action once, and gives the typed Left, though the worker is killed after that action", async () => {
  const first = startWorker("first");
  const trip = await start("planTrip", "Oslo");
  await untilAsked();
  await kill(first);
  startWorker("second");

  const { left } = Trip.parse(await trip.result()).get();
  expect([left instanceof NoRoom, left.city]).toEqual([true, "Oslo"]);
  expect(effects()).toEqual(["first charged", "first asked", "second asked", "second refunded p1"]);
});

it("refunds when the workflow is cancelled", async () => {
  startWorker("first");
  const trip = await start("planTrip", "Oslo");
  await untilAsked();
  await trip.cancel();
  await expect(trip.result()).rejects.toMatchObject({ cause: { name: "CancelledFailure" } });
  expect(effects()).toEqual(["first charged", "first asked", "first refunded p1"]);
});

it("runs a call that has a signal, and lets continueAsNew through all but a plain Try block", async () => {
  startWorker("second");
  const runs = await Promise.all([
    start("withSignal"),
    ...["Either", "rethrow", "Try"].map((how) => start("restart", how)),
  ]);
  expect(await Promise.all(runs.map((run) => run.result()))).toEqual([
    "ran",
    "restarted",
    "restarted",
    "Failure",
  ]);
});

it("does not end if it is cancelled while our retry waits", async () => {
  startWorker("second");
  const run = await start("waiting");
  const hasEvent = (key) => async () =>
    (await run.fetchHistory()).events.some((event) => event[key]);
  await vi.waitUntil(hasEvent("timerStartedEventAttributes"), { timeout: 60_000 });
  await run.cancel();
  await vi.waitUntil(hasEvent("timerCanceledEventAttributes"), { timeout: 60_000 });
  await new Promise((resolve) => setTimeout(resolve, 4000));
  expect((await run.describe()).status.name).toBe("RUNNING");
});
