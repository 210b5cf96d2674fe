// What `retry` makes of its attempts that failed.
import { isCausedBy } from "../core/errors/causes.js";
import { defineHidden } from "../core/errors/suppress.js";
import { outranks } from "../core/errors/unknown-commit.js";
import { CONTENT, type Kind, type Result } from "../core/protocol.js";
import { saysWorkStands } from "./standing-work.js";
import type { TimeoutError } from "./timeout-error.js";

/**
 * Whether a failure says that work stands, and is news after an earlier one that said so. An attempt
 * that times out has that earlier failure as its cause, and adds nothing to it. An UndoError does not hide a lost COMMIT.
 */
export const addsStandingWork = (reason: unknown, earlier: Result | undefined): boolean =>
  saysWorkStands(reason) &&
  !(earlier && (isCausedBy(reason, earlier[CONTENT]) || outranks(earlier[CONTENT], reason)));

/** The failure for a deadline, with the reason of an earlier failure as its cause. */
export function timedOutAfter(
  kind: Kind,
  error: TimeoutError,
  earlier: Result | undefined,
): Result {
  if (earlier) defineHidden(error, "cause", earlier[CONTENT]);
  return kind.fail(error);
}
