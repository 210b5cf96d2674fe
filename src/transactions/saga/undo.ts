// Runs a failed saga's undos, and keeps every error on the way.
import { toError } from "../../core/errors/non-error.js";
import { fromCaller } from "../../core/errors/stack.js";
import { defineHidden, joinErrors } from "../../core/errors/suppress.js";
import { type Callee, isResult, type Kind, OK } from "../../core/protocol.js";
import { fieldsOf } from "../../core/values/fields.js";
import { clip } from "../../core/values/text.js";
import { UndoError } from "../../concurrency/undo-error.js";
import type { Done } from "./actions.js";

/** An action that was not undone: why, its value, and the name of its undo. */
export interface NotUndone {
  readonly error: unknown;
  readonly value?: unknown;
  readonly name?: string;
}

/** What each of our UndoErrors was made of, for an outer saga that has to report it again. */
const sources = new WeakMap<UndoError, NotUndone[]>();

/** One of an older release has no `standing`. */
export const notUndoneIn = (inner: UndoError): NotUndone[] =>
  sources.get(inner) ??
  inner.errors.map((error, i) => ({ error, value: fieldsOf(inner.standing)[i] }));

/** Runs every undo, and gives those that failed. */
export async function undoAll(kind: Kind, done: Done[]): Promise<NotUndone[]> {
  const failed: NotUndone[] = [];
  for (const [undo, value] of done.reverse()) {
    const fail = (error: unknown): unknown => failed.push({ error, value, name: undo.name });
    try {
      const outcome = await undo(value);
      if (isResult(outcome) && !outcome[OK]) fail(kind.reasonOf(outcome, undoAll));
    } catch (thrown) {
      fail(kind.captures ? toError(thrown, undoAll) : thrown);
    }
  }
  return failed;
}

export function undoError(callee: Callee, failed: NotUndone[], cause: unknown): UndoError {
  const errors = failed.map(({ error }) => error);
  const made = new UndoError(errors, { cause });
  const names = new Set(failed.map(({ name }) => name?.replace(/^(bound )+/, "")).filter(Boolean));
  if (names.size > 0) made.message += `: ${clip([...names].join(", "), 200)}`;
  made.standing = failed.map(({ value }) => value);
  sources.set(made, failed);
  return fromCaller(callee, made);
}

/** The first fatal error, with all else that went wrong in its `suppressed`. */
export function withOtherErrors(
  callee: Callee,
  [fatal, ...others]: unknown[],
  cause: unknown,
  notUndone: NotUndone[],
): unknown {
  const failed = notUndone.filter(({ error }) => error !== fatal);
  const carried = others.filter(
    (other) => other !== cause && !failed.some(({ error }) => error === other),
  );
  if (failed.length > 0) carried.unshift(undoError(callee, failed, cause));
  else if (cause !== fatal) carried.unshift(cause);
  if (carried.length === 0) return fatal;
  const own = fieldsOf(fatal);
  if ("suppressed" in own) carried.unshift(own.suppressed);
  const all = carried.reduce((earlier, later) => joinErrors(later, earlier, callee));
  return defineHidden(own, "suppressed", all) ? fatal : joinErrors(fatal, all, callee);
}
