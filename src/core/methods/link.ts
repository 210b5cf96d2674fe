// A chain such as `result.map(f).recover(g)` is made of links. Each method describes its own.
import { checkFunction } from "../errors/misuse.js";
import { type Callee, type Kind, OK, type Result } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";

/** Makes the next result from what a callback gave, and from the result that it was called for. */
export type Next = (output: unknown, callee: Callee, result: Result) => unknown;

/**
 * What one method does with a result. The callbacks get the result's value or reason. An async type
 * awaits them, and Try and Future capture their throws. A case with no callback passes unchanged.
 */
export interface Link {
  readonly onSuccess?: unknown;
  readonly onFailure?: unknown;
  /** A callback that runs first. If it says true, the result passes unchanged. */
  readonly unless?: unknown;
  /** Never captured: a throw from here reaches the caller. */
  readonly next: Next;
}

/** The `Next` of a callback that only looks. */
export const unchanged: Next = (_output, _callee, result) => result;

/** Refuses a callback that is no function, whichever case the result turns out to be. */
export function checkLink(kind: Kind, method: Callee, link: Link): void {
  if ("onSuccess" in link) checkFunction(kind, method, link.onSuccess);
  if ("onFailure" in link) checkFunction(kind, method, link.onFailure);
  if ("unless" in link) checkFunction(kind, method, link.unless);
}

/** The callbacks that a link has for a result, once `checkLink` has passed it. */
export const callbacksFor = (link: Link, result: Result): [f?: Callback, unless?: Callback] =>
  [result[OK] ? link.onSuccess : link.onFailure, link.unless] as [Callback, Callback];
