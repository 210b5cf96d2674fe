// The codecs' UsageErrors. They are raised deep in a document, and get the user's stack on the way out.
import { UsageError } from "../core/errors/classes.js";
import { fromCaller } from "../core/errors/stack.js";
import { type Callee, typeOf } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { classOf } from "../core/values/classify.js";
import { describe } from "../core/values/text.js";

const onTheWayOut = new WeakSet();

/** A value by its type alone, unless it can hold no data. */
function typeOnly(value: unknown): string {
  if (!value || typeOf(value) || value === Infinity) return describe(value);
  return typeof value === "object" ? classOf(value) : `a ${typeof value}`;
}

/** `isPayload` says that the value may be part of a success's payload, which no message shows. */
export function refusal(where: string, got: unknown, fix: string, isPayload = false): Error {
  const error = new UsageError(`${where} got ${(isPayload ? typeOnly : describe)(got)}. ${fix}`);
  onTheWayOut.add(error);
  return error;
}

/** Does the work of a function that a user has called, so that the stack of a refusal starts at the user. */
export function withCallerStack<T>(method: Callee, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw onTheWayOut.delete(thrown as Error) ? fromCaller(method, thrown as Error) : thrown;
  }
}

/** Wraps a function that users call in `withCallerStack`. */
export const exposed = (f: Callback): Callback =>
  mirror(f, function method(...args) {
    return withCallerStack(method, () => f(...args));
  });
