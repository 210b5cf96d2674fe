// An action's failure can say that work stands. If the saga's own reason does not lead to that
// failure, the saga must report it, or nobody would know.
import { causesOf } from "../../core/errors/causes.js";
import { isUnknownCommit } from "../../core/errors/unknown-commit.js";
import { isUndoError } from "../standing-work.js";
import { type NotUndone, notUndoneIn } from "./undo.js";

/** The first link of each failure that passes the test, unless the saga's reason has that link too. */
function unreported<T>(
  failures: unknown[],
  reason: unknown,
  test: (link: unknown) => link is T,
): T[] {
  const found = new Set<unknown>(failures.flatMap((failure) => causesOf(failure).find(test) ?? []));
  if (found.size > 0) for (const link of causesOf(reason)) found.delete(link);
  return [...found] as T[];
}

/** What inner sagas could not undo. */
export const innerUndos = (failures: unknown[], reason: unknown): NotUndone[] =>
  unreported(failures, reason, isUndoError).flatMap(notUndoneIn);

/** The transactions that may have committed. They have no value to give to an undo. */
export const unknownCommits = (failures: unknown[], reason: unknown): NotUndone[] =>
  unreported(failures, reason, isUnknownCommit).map((error) => ({ error }));
