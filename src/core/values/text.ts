import { isError, isRecord } from "./classify.js";
import { toPlain } from "./plain.js";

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

/** Through `toPlain`, since messages are sent too, and must not show a nested error's fields. */
const asJson = (value: unknown): string =>
  String(isRecord(value) ? JSON.stringify(toPlain(value)) : value);

/** As `show`, cut to a length that suits a message. */
export const describe = (value: unknown): string => show(value).replace(/(.{200}).+/s, "$1…");
