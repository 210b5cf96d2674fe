// Runs a failed saga's undos, and keeps every error on the way.
import { toError } from "../../core/errors/non-error.js";
import { fromCaller } from "../../core/errors/stack.js";
import { hide, joinErrors } from "../../core/errors/suppress.js";
import { type Entry, isResult, type Kind, OK } from "../../core/protocol.js";
import { fieldsOf } from "../../core/values/fields.js";
import { UndoError } from "../undo-error.js";
import type { Done } from "./actions.js";

/** Gives the reasons of the undos that failed. */
export async function undoAll(kind: Kind, done: Done[]): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const [undo, value] of done.reverse()) {
    try {
      const outcome = await undo(value);
      if (isResult(outcome) && !outcome[OK]) errors.push(kind.reasonOf(outcome, undoAll));
    } catch (thrown) {
      errors.push(kind.captures ? toError(thrown, undoAll) : thrown);
    }
  }
  return errors;
}

export const undoError = (entry: Entry, errors: unknown[], cause: unknown): UndoError =>
  fromCaller(entry, new UndoError(errors, { cause }));

/** The first fatal error as it escapes, with all else that went wrong behind its `suppressed`. */
export function escaping(
  entry: Entry,
  [fatal, ...others]: unknown[],
  cause: unknown,
  errors: unknown[],
): unknown {
  const failed = errors.filter((error) => error !== fatal);
  const carried = others.filter((other) => other !== cause && !failed.includes(other));
  if (failed.length > 0) carried.unshift(undoError(entry, failed, cause));
  else if (cause !== fatal) carried.unshift(cause);
  if (carried.length === 0) return fatal;
  const own = fieldsOf(fatal);
  if ("suppressed" in own) carried.unshift(own.suppressed);
  const all = carried.reduce((earlier, later) => joinErrors(later, earlier, entry));
  return hide(own, "suppressed", all) ? fatal : joinErrors(fatal, all, entry);
}
