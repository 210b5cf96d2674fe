// The errors after which nobody knows whether a transaction has committed. They are kept in a set,
// so that each stays the object that the client threw, with nothing added.
import { fieldsOf } from "../values/fields.js";
import { shared } from "../values/shared.js";
import { failuresIn } from "./causes.js";

const unknownCommits = /* @__PURE__ */ shared("unknownCommits", /* @__PURE__ */ new WeakSet());

/** Makes `mayHaveCommitted` true of an error. A primitive cannot be told from its equals, so it gets no mark. */
export function markUnknownCommit(error: unknown): void {
  if (fieldsOf(error) === error) unknownCommits.add(error);
}

/** Whether this very error has the mark. */
export const isUnknownCommit = (link: unknown): link is object =>
  unknownCommits.has(link as object);

/**
 * Whether a transaction may have committed although this failure came of it, as when the reply to
 * COMMIT was lost. When in doubt, it is true. It looks into causes, suppressed errors, lists of
 * reasons and a failing case. It is false if the database refused the COMMIT, and before the COMMIT.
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

/** Whether a failure must be reported in place of an earlier one, which would hide its lost COMMIT. */
export const outranks = (later: unknown, earlier: unknown): boolean =>
  mayHaveCommitted(later) && !mayHaveCommitted(earlier);
