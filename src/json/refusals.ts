// The codecs' UsageErrors. They are raised deep in a document, and get the user's stack on the way out.
import { usageError } from "../core/errors/misuse.js";
import { fromCaller } from "../core/errors/stack.js";
import { type Callback, mirror } from "../core/values/callbacks.js";

const onTheWayOut = new WeakSet();

export function refusal(where: string, got: unknown, fix: string): Error {
  const error = usageError(refusal, where, got, fix);
  onTheWayOut.add(error);
  return error;
}

/** Wraps a function that users call, so that the stack of its refusals starts at them. */
export const exposed = (f: Callback): Callback =>
  mirror(f, function entry(...args) {
    try {
      return f(...args);
    } catch (thrown) {
      throw onTheWayOut.delete(thrown as Error) ? fromCaller(entry, thrown as Error) : thrown;
    }
  });
