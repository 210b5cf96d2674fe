// The errors after which nobody knows whether a transaction has committed. They are kept in a set,
// so that each stays the object that the client threw, with nothing added.
import { fieldsOf } from "../values/fields.js";
import { shared } from "../values/shared.js";
import { causesOf, failuresIn, passesSafely } from "./causes.js";

const unknownCommits = /* @__PURE__ */ shared("unknownCommits", /* @__PURE__ */ new WeakSet());

/** The SQLSTATE classes for a broken constraint and for a rollback. 40003 says "completion unknown". */
const REFUSED = /^(?!40003)(23|40)[\dA-Z]{3}$/;

function isRefusal(link: unknown): boolean {
  const { code, sqlState } = fieldsOf(link);
  return [code, sqlState].some((state) => typeof state === "string" && REFUSED.test(state));
}

/** Makes `mayHaveCommitted` true of an error. A primitive cannot be told from its equals, so it gets no mark. */
export function markUnknownCommit(error: unknown): void {
  if (fieldsOf(error) === error) unknownCommits.add(error);
}

/** Takes what a client threw after `commit` had let a success through. */
export function noteFailedCommit(thrown: unknown): void {
  if (!causesOf(thrown).some((link) => passesSafely(isRefusal, link))) markUnknownCommit(thrown);
}

/** Whether this very error has the mark. */
export const isUnknownCommit = (link: unknown): link is object =>
  unknownCommits.has(link as object);

/**
 * Whether a transaction that failed with this error may have committed all the same, as when the
 * reply to COMMIT was lost. It looks through the error's causes too. It is false if the database
 * said that it refused, and for every failure before the COMMIT.
 *
 * @example
 * const saved = await Future.transaction(async (commit) => {
 *   await commit(Try.success("saved"));
 *   throw new Error("Connection lost during COMMIT");
 * });
 * saved.fold(mayHaveCommitted, () => false); // true
 */
export const mayHaveCommitted = (error: unknown): boolean =>
  failuresIn(error).some(isUnknownCommit);
