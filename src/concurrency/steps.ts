// Waits for steps in ways that keep V8's async stack. V8 builds one by following a promise's single
// reaction: through `then`, and into a promise whose own `resolve` is the handler. It stops at a
// second reaction and at a closure, and each async function on the way takes one of its ten frames.
import { mapThrown } from "../core/errors/fatal.js";
import { checkResult } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { DERIVE } from "../core/methods/chainable.js";
import type { Callee, Kind, Result } from "../core/protocol.js";
import { type Callback, named, noop } from "../core/values/callbacks.js";
import { isThenable } from "../core/values/classify.js";

/** A step as a promise. Our async types give theirs, since adopting a thenable takes a tick. */
export function promiseOf(step: unknown): Promise<unknown> {
  const own = step as Partial<AsyncResult> | null | undefined;
  return (own?.[DERIVE] && own.promise) ?? Promise.resolve(step);
}

/** Starts work at once, and makes a rejection of its throw. */
export function start(work: Callback, ...args: unknown[]): Promise<unknown> {
  try {
    return promiseOf(work(...args));
  } catch (thrown) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- as it was thrown
    return Promise.reject(thrown);
  }
}

/** Waits for a step, which must give a result, and treats a rejection as the kind does. */
export function guardStep(kind: Kind, method: Callee, step: unknown): Promise<Result> {
  const check = (value: unknown): Result => checkResult(kind, method, value, check);
  return promiseOf(step).then(check, kind.captures ? kind.fail : undefined);
}

/** A step as a Future or an AsyncEither. If the step rejects, a Future fails, and an AsyncEither rejects. */
export const deferStep = (kind: AsyncKind, method: Callee, step: unknown): AsyncResult =>
  kind.defer(guardStep(kind, method, step));

/**
 * Makes `fromEither` or `fromTry`, through which a helper may pass every step of a program. Unlike
 * `deferStep`, it has one handler for all calls, and passes a native promise and a success of its
 * own class without the shared checks: those see every type, so V8 cannot inline them.
 */
export function makeFromStep(kind: AsyncKind, name: string, Success: unknown): Callback {
  const onRejected = kind.captures ? kind.fail : undefined;
  const check = (value: unknown): Result =>
    (value as object | undefined)?.constructor === Success
      ? (value as Result)
      : checkResult(kind, from, value, check);
  const from = named(name, (step: unknown): AsyncResult => {
    const isNative = (step as object | undefined)?.constructor === Promise;
    return kind.defer(
      (isNative ? (step as Promise<unknown>) : promiseOf(step)).then(check, onRejected),
    );
  });
  return from;
}

/**
 * For a call that waits for many steps, of which no single one gives its outcome. V8 puts the call's
 * callers on a step's stack only if that step's promise leads to the call's `resolve`. So each is
 * tied to `resolve` all the same, and its handler returns this, so that `resolve` is never reached.
 */
export const NEVER_SETTLES = { then: noop } as PromiseLike<never>;

/** Makes a failing case of a throw, through a user's mapper. A sync mapper adds no promise tick, so in a race a failure is as quick as a success. */
export const failThrough =
  (kind: Kind, mapper: Callback) =>
  (thrown: unknown): Result | Promise<Result> => {
    const reason = mapThrown(thrown, mapper);
    return isThenable(reason) ? Promise.resolve(reason).then(kind.fail) : kind.fail(reason);
  };

/** What a call gives for an error that `onAbort` or `onThrow` is for. A Future fails with the error itself, and needs no mapper. */
export const failThroughOption = (
  kind: Kind,
  mapper: Callback | undefined,
): Callback | undefined => (mapper && !kind.captures ? failThrough(kind, mapper) : undefined);
