import { typeOf } from "../protocol.js";

/** A value's built-in class, such as "[object Map]". */
export const classOf = (value: unknown): string => Object.prototype.toString.call(value);

/** Whether a value is an Error of any realm, or a DOMException. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || / (Error|DOMException)]/.test(classOf(value));
  } catch {
    return false;
  }
}

/** Whether a value is a bag of fields, and not a result, a Date, a Map, a promise or the like. */
export const isRecord = (value: unknown): value is Record<PropertyKey, unknown> =>
  classOf(value) === "[object Object]" && !typeOf(value);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (typeof value === "object" || typeof value === "function") &&
  typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function";
