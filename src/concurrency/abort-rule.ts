// Tells work that failed from work that only obeyed its signal. Every joined call asks here.
import { causesOf, holds } from "../core/errors/causes.js";
import { isFatal } from "../core/errors/fatal.js";
import { toThrown } from "../core/errors/non-error.js";
import { isUnknownCommit } from "../core/errors/unknown-commit.js";
import { CONTENT, isResult, OK, type Result, typeOf } from "../core/protocol.js";
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { UndoError } from "./undo-error.js";

export const isUndoError = (link: unknown): link is UndoError =>
  holds((each) => each instanceof UndoError, link);

const saysWorkStands = (link: unknown): boolean => isUnknownCommit(link) || isUndoError(link);

/** Whether an error says that some work stands, or may. No abort and no timeout may hide it. */
export const leavesWork = (error: unknown): boolean => causesOf(error).some(saysWorkStands);

/** A tagged error's name is its tag. A field that is called `name` is only data. */
function nameOf(link: unknown): unknown {
  const { _tag, name } = fieldsOf(link);
  return typeof _tag === "string" ? _tag : name;
}

/** What Node, the browsers and the usual clients throw when their signal aborts. */
function isAbortError(link: unknown): boolean {
  const { constructor, code } = fieldsOf(link);
  const names = [nameOf(link), fieldsOf(constructor).name];
  return (
    names.some((name) => typeof name === "string" && name.endsWith("AbortError")) ||
    (isError(link) && (code === "ABORT_ERR" || code === "ERR_CANCELED"))
  );
}

/** Whether an error is only what work makes of a signal that aborted with this reason. */
export function countsAsAbort(error: unknown, reason: unknown): boolean {
  const chain = causesOf(error);
  // What lies behind the reason is the news of whoever aborted, and not of this work.
  if (chain.includes(reason)) chain.length = chain.indexOf(reason) + 1;
  if (chain.some((link) => link !== reason && saysWorkStands(link))) return false;

  for (const link of chain) {
    if (isFatal(link)) return false;
    if (link === reason || holds(isAbortError, link)) return true;
  }
  return false;
}

/** Whether a value is a failing case whose reason counts as the abort. */
export const failedByAbort = (value: unknown, reason: unknown): value is Result =>
  isResult(value) && !value[OK] && countsAsAbort(value[CONTENT], reason);

/**
 * Whether the abort takes the place of what a step gave. `isMapped` says that the call has a Left for
 * it, from a deadline or `onAbort`. Without one an AsyncEither would reject, so a Left in which the
 * task has wrapped the abort stands, and only the bare reason or a bare AbortError gives way.
 */
export function givesWayToAbort(value: unknown, reason: unknown, isMapped: boolean): boolean {
  if (!failedByAbort(value, reason)) return false;
  if (isMapped || typeOf(value) !== "Either") return true;
  const isBare = (left: unknown): boolean =>
    left === reason || toThrown(left) === reason || nameOf(toThrown(left)) === "AbortError";
  return holds(isBare, value[CONTENT]);
}
