// A COMMIT that SQLite refuses, in each of its clients. test/package/bun.test.ts has Bun's.
import { execFileSync } from "node:child_process";
import BetterSqlite from "better-sqlite3";
import Libsql from "libsql";
import { mayHaveCommitted, Try } from "trygen";
import { expect, it } from "vitest";
import { RUNTIMES } from "../runtimes/runtimes.js";

const SCHEMA = `
  pragma foreign_keys = on;
  create table notes (id integer primary key, parent references notes deferrable initially deferred);
`;
const ORPHAN = "insert into notes values (1, 2)";

it.each([
  ["better-sqlite3", BetterSqlite],
  ["libSQL", Libsql],
])("%s: a COMMIT that was refused has not committed", (_, Database) => {
  const db = new Database(":memory:");
  db.exec(SCHEMA);
  let inserted;
  const insert = () => (inserted = Try.of(() => db.exec(ORPHAN)));
  const result = Try.transaction((commit) => db.transaction(() => commit(insert()))());
  expect([inserted._tag, result.error.code]).toEqual(["Success", "SQLITE_CONSTRAINT_FOREIGNKEY"]);
  expect([mayHaveCommitted(result), db.prepare("select * from notes").all()]).toEqual([false, []]);
});

it("node:sqlite: a COMMIT that was refused has not committed", () => {
  const script = `
    import { DatabaseSync } from "node:sqlite";
    import { mayHaveCommitted, Try } from "../../../dist/node/index.js";
    const db = new DatabaseSync(":memory:");
    db.exec(${JSON.stringify(SCHEMA)});
    let inserted;
    const result = Try.transaction((commit) => {
      db.exec("begin");
      const committed = commit((inserted = Try.of(() => db.exec("${ORPHAN}"))));
      db.exec("commit");
      return committed;
    });
    db.exec("rollback");
    const rows = db.prepare("select * from notes").all();
    console.log(inserted._tag, result.error.errcode, mayHaveCommitted(result), rows.length);`;
  const [node] = RUNTIMES["node-24"]();
  const options = { cwd: import.meta.dirname, encoding: "utf8" };
  expect(execFileSync(node, ["--input-type=module", "-e", script], options)).toBe(
    "Success 787 false 0\n",
  );
});
