import type { Callee } from "../protocol.js";

/**
 * Starts the stack of an error that the library has just made at the caller of `callee`, so that our
 * frames use up none of the ten that V8 keeps. `callee` must be running, or no frame is left.
 *
 * JavaScriptCore, whose errors have a `line`, drops the frame of a tail call. Its stacks stay as they are.
 */
export function fromCaller<E extends Error>(callee: Callee, error: E): E {
  if (!("line" in error)) (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, callee);
  return error;
}
