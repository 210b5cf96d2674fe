// How database clients say that a COMMIT was refused, and so that nothing of the transaction stands.
import { fieldsOf } from "../core/values/fields.js";
import { reachableFrom } from "../core/errors/causes.js";

/** The SQLSTATE classes for a broken constraint and for a rollback. 40003 says "completion unknown". */
const isRefusedState = (state: unknown): boolean =>
  typeof state === "string" && /^(?!40003)(23|40)[\dA-Z]{3}$/.test(state);

const SQLITE_CONSTRAINT = 19;

const hasLabel =
  (label: string) =>
  (labels: unknown): boolean =>
    Array.isArray(labels) && labels.includes(label);

type Sign = [field: string, test: (value: unknown) => boolean];

/** Each field in which a client reports a refusal, with the test of its value. */
const REFUSALS: Sign[] = [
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
  ["errorLabels", hasLabel("TransientTransactionError")],
];

/** An unknown completion, and a connection or a disk that failed: as an SQLSTATE, and as Node and the clients name them. */
const DOUBTFUL_CODE =
  /^(40003|08...|57P0.|E(CONN\w+|PIPE|TIMEDOUT)|(PROTOCOL_)?CONNECTION_\w+|ER_SOCKET_\w+|P1017|SQLITE_IOERR\w*)$/;

const isDoubtfulCode = (code: unknown): boolean =>
  typeof code === "string" && DOUBTFUL_CODE.test(code);

/** The same for doubt. The `cause` of such an error may be the refusal of another request. */
const DOUBTS: Sign[] = [
  ["code", isDoubtfulCode],
  ["sqlState", isDoubtfulCode],
  ["originalCode", isDoubtfulCode],
  ["errorLabels", hasLabel("UnknownTransactionCommitResult")],
];

/** mariadb adds the parameters to a statement's text. */
const COMMIT = /^\s*(commit|end)(\s+(work|transaction))?[\s;]*( - parameters:\[\])?$/i;

const showsAny = (signs: Sign[], link: unknown): boolean =>
  signs.some(([field, test]) => test(fieldsOf(link)[field]));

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
    const isDoubtful = (link: unknown): boolean =>
      isAbortReason(link) || namesAnotherStatement(link) || showsAny(DOUBTS, link);
    return !chain.some(isDoubtful) && chain.some((link) => showsAny(REFUSALS, link));
  } catch {
    // A getter threw, which leaves doubt.
    return false;
  }
}
