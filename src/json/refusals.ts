// The codecs' UsageErrors. They are raised deep in a document, and get the user's stack on the way out.
import { UsageError } from "../core/errors/classes.js";
import { fromCaller } from "../core/errors/stack.js";
import { type Callee, isResult, OK, typeOf } from "../core/protocol.js";
import { type Callback, mirror } from "../core/values/callbacks.js";
import { classOf } from "../core/values/classify.js";
import { describe } from "../core/values/text.js";

const onTheWayOut = new WeakSet();

/** A value by its type alone, unless it can hold no data. */
function typeOnly(value: unknown): string {
  if (!value || value === Infinity) return describe(value);
  if (isResult(value) && !value[OK]) return `a ${value._tag}`;
  if (typeOf(value)) return describe(value);
  return typeof value === "object" ? classOf(value) : `a ${typeof value}`;
}

export function refusalOf(message: string): Error {
  const error = new UsageError(message);
  onTheWayOut.add(error);
  return error;
}

/** `isPayload` says that the value may be part of a success's payload, which no message shows. */
export const refusal = (where: string, got: unknown, fix: string, isPayload = false): Error =>
  refusalOf(`${where} got ${(isPayload ? typeOnly : describe)(got)}. ${fix}`);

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
