// Some failures say that work stands, or may: a lost COMMIT, and an UndoError. A caller who is not
// told of one may do the work twice. So no abort, no timeout and no other failure may hide it.
import { failuresIn, passesSafely, type Skip } from "../core/errors/causes.js";
import { isUnknownCommit } from "../core/errors/unknown-commit.js";
import { UndoError } from "./undo-error.js";

export const isUndoError = (error: unknown): error is UndoError =>
  passesSafely((each) => each instanceof UndoError, error);

/** Whether a failure, or any that it holds, says that work stands. */
export const saysWorkStands = (failure: unknown, skip?: Skip): boolean =>
  failuresIn(failure, skip).some((each) => isUnknownCommit(each) || isUndoError(each));
