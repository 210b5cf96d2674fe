// How database clients say that a COMMIT was refused, and so that nothing of the transaction stands.
import { fieldsOf } from "../core/values/fields.js";
import { reachableFrom } from "../core/errors/causes.js";

/** The SQLSTATE classes for a broken constraint and for a rollback. 40003 says "completion unknown". */
const isRefusedState = (state: unknown): boolean =>
  typeof state === "string" && /^(?!40003)(23|40)[\dA-Z]{3}$/.test(state);

const SQLITE_CONSTRAINT = 19;

/** Each field in which a client reports a refusal, with the test of its value. */
const REFUSALS: [field: string, isRefusal: (value: unknown) => boolean][] = [
  // pg, postgres, and the clients that wrap their errors
  ["code", isRefusedState],
  // mysql2 and mariadb
  ["sqlState", isRefusedState],
  // Prisma, in the `cause`
  ["originalCode", isRefusedState],
  // better-sqlite3, libSQL and bun:sqlite
  ["code", (code) => typeof code === "string" && code.startsWith("SQLITE_CONSTRAINT")],
  // node:sqlite, where the upper bits say which constraint it was
  ["errcode", (code) => typeof code === "number" && code % 256 === SQLITE_CONSTRAINT],
  // MongoDB
  [
    "errorLabels",
    (labels) =>
      Array.isArray(labels) &&
      labels.includes("TransientTransactionError") &&
      !labels.includes("UnknownTransactionCommitResult"),
  ],
];

const COMMIT = /^\s*(commit|end)(\s+(work|transaction))?[\s;]*$/i;

function saysRefused(link: unknown): boolean {
  return REFUSALS.some(([field, isRefusal]) => isRefusal(fieldsOf(link)[field]));
}

/** A statement that the client ran after the COMMIT, as for a subscriber, may be what was refused. */
function namesAnotherStatement(link: unknown): boolean {
  const { query, sql } = fieldsOf(link);
  return [query, sql].some((text) => typeof text === "string" && !COMMIT.test(text));
}

/** Whether an error is sure to be the database's refusal of the COMMIT. An abort's reason is about other work. */
export function isRefusedCommit(
  thrown: unknown,
  isAbortReason: (link: unknown) => boolean,
): boolean {
  // Sequelize keeps the driver's error in `parent`.
  const chain = reachableFrom(thrown, ({ cause, parent }) => [cause, parent]);
  try {
    return (
      !chain.some(isAbortReason) && !chain.some(namesAnotherStatement) && chain.some(saysRefused)
    );
  } catch {
    // A getter threw, which leaves doubt.
    return false;
  }
}
