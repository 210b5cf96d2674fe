import { typeOf } from "./protocol.js";

const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Whether a value is an Error of any realm, or a DOMException. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || /^(Error|DOMException)$/.test(classOf(value));
  } catch {
    return false;
  }
}

/** Whether a value is a bag of fields, and not a Date, a Map, a promise or the like. */
export const isRecord = (value: unknown): value is Record<PropertyKey, unknown> =>
  classOf(value) === "Object" && !typeOf(value);

/** A value as one line of text. Never throws. */
export function show(value: unknown, showObject = asJson, depth = 0): string {
  try {
    if (Array.isArray(value)) {
      const showItem = (item: unknown): string => show(item, showObject, depth + 1);
      return `[${depth > 2 ? "…" : value.map(showItem).join(", ")}]`;
    }
    if (typeof value === "string") return JSON.stringify(value);
    return (typeof value !== "object" || isError(value) ? String : showObject)(value);
  } catch {
    return `[${typeof value}]`;
  }
}

const asJson = (value: unknown): string =>
  isRecord(value) ? JSON.stringify(value) : String(value);

/** As `show`, cut to a length that suits a message. */
export const describe = (value: unknown): string => show(value).replace(/(.{200}).+/s, "$1…");
