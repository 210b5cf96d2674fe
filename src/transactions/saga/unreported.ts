// An action's failure can say that work stands. If the saga's own reason does not lead to that
// failure, the saga must report it, or nobody would know.
import { failuresIn } from "../../core/errors/causes.js";
import { isUnknownCommit } from "../../core/errors/unknown-commit.js";
import { isUndoError } from "../../concurrency/standing-work.js";
import { type NotUndone, notUndoneIn } from "./undo.js";

/** The failures in these that pass a test, without those that are inside another that does. */
function outermost<T>(failures: unknown[], test: (failure: unknown) => failure is T): T[] {
  const found = new Set<T>();
  failuresIn(failures, (failure) => test(failure) && !!found.add(failure));
  return [...found];
}

/** An UndoError may have the mark too, for a failure that it holds. */
const isLostCommit = (failure: unknown): failure is object =>
  isUnknownCommit(failure) && !isUndoError(failure);

/**
 * What inner sagas could not undo, and the transactions that may have committed, which have no value
 * to give to an undo. `unseen` are those of the failures that the saga's step cannot have dealt with.
 */
export function unreported(reason: unknown, failures: unknown[], unseen: unknown[]): NotUndone[] {
  const inReason = new Set(failuresIn(reason));
  const notUndone = outermost(failures, isUndoError)
    .filter((error) => !inReason.has(error))
    .flatMap(notUndoneIn);
  const told = new Set(failuresIn([reason, ...notUndone.map(({ error }) => error)]));
  const lost = outermost(unseen, isLostCommit).filter((error) => !told.has(error));
  return [...notUndone, ...lost.map((error) => ({ error }))];
}
