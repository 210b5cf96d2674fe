// A real Postgres server, on a free port of this machine, for the tests of one file.
import { execFile, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { fromCondaForge, onPath } from "../../scripts/programs.js";
import { freePort } from "./ports.js";

/** Debian keeps the server's programs off PATH, in a folder for each version. */
const DEBIAN = "/usr/lib/postgresql";

/** The folder of an installed server's programs. If there is none, conda-forge's go in `spare`. */
function findPrograms(spare) {
  const versions = fs.existsSync(DEBIAN) ? fs.readdirSync(DEBIAN) : [];
  const newestFirst = versions.sort((a, b) => b - a);
  const found =
    onPath("postgres") ??
    newestFirst.map((version) => join(DEBIAN, version, "bin/postgres")).find(fs.existsSync);
  if (found) return dirname(fs.realpathSync(found));
  if (onPath("micromamba")) return fromCondaForge("postgresql=18", spare);
  throw new Error(
    "No Postgres server was found. Install one (on Debian: apt-get install postgresql), " +
      "or put micromamba on PATH, and the tests take conda-forge's.",
  );
}

/** Postgres refuses to run as root, so root hands `folder` to nobody, and runs it as that user. */
function ownerOf(folder) {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"])));
  fs.chownSync(folder, uid, gid);
  return { uid, gid };
}

/** Starts the server, and gives its URL. Call it at the top of a test file. */
export async function startPostgres() {
  const cwd = fs.mkdtempSync(join(tmpdir(), "trygen-postgres-"));
  const programs = findPrograms(join(cwd, "programs"));
  const options = { cwd, ...ownerOf(cwd) };
  const run = (name, args) =>
    promisify(execFile)(join(programs, name), ["-D", "data", ...args.split(" ")], options);

  const password = randomUUID();
  fs.writeFileSync(join(cwd, "password"), password);
  await run("initdb", "-U postgres -A password --pwfile=password -E UTF8 --no-locale --no-sync");
  const port = await freePort();
  const settings = `
    listen_addresses = '127.0.0.1'
    port = ${port}
    unix_socket_directories = ''
    fsync = off
    deadlock_timeout = 50ms
  `;
  fs.appendFileSync(join(cwd, "data/postgresql.conf"), settings);
  await run("pg_ctl", "start --log=log").catch((cause) => {
    throw new Error(`Postgres did not start:\n${fs.readFileSync(join(cwd, "log"))}`, { cause });
  });
  // This stops the server when its input closes, so also when the test's process dies.
  const script = 'read _; "$0" -D data stop --mode=fast >/dev/null';
  const keeper = spawn("sh", ["-c", script, join(programs, "pg_ctl")], {
    ...options,
    detached: true,
  });
  afterAll(async () => {
    // A pool's `end` resolves before its sockets have closed.
    await delay(100);
    keeper.stdin.end();
    await once(keeper, "exit");
    fs.rmSync(cwd, { recursive: true });
  });
  return `postgres://postgres:${password}@127.0.0.1:${port}/postgres`;
}
