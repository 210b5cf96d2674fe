// Any value as one line of text, in bounded time and without a throw.
import { CONTENT, isResult, OK, type Result, typeOf } from "../protocol.js";
import { raise } from "./callbacks.js";
import { classOf, isError, isRecord } from "./classify.js";
import { fieldsOf } from "./fields.js";
import { meter, toPlain } from "./plain.js";

/** Cuts text between two characters. The cut is a copy, so it does not keep the rest alive. */
export const clip = (text: string, longest: number): string =>
  text.length > longest
    ? `${Array.from(text.slice(0, longest + 1))
        .slice(0, -1)
        .join("")}…`
    : text;

/** `showObject` shows what is neither a primitive, an array nor a result. */
function line(root: unknown, longest: number, showObject: (value: unknown) => string): string {
  let room = longest;

  function show(value: unknown, depth: number): string {
    let text: string;
    room--;
    try {
      if (isResult(value)) {
        const isHidden = room < 0 || (value[OK] && showObject === sketch);
        return value._tag === "None"
          ? "None"
          : `${value._tag}(${isHidden ? "…" : show(value[CONTENT], depth)})`;
      }
      if (Array.isArray(value)) {
        const items: string[] = [];
        for (const item of value) {
          const isOver = room < 0 || depth > 2;
          items.push(isOver ? "…" : show(item, depth + 1));
          if (isOver) break;
        }
        return `[${items.join(", ")}]`;
      }
      if (typeof value === "string") text = JSON.stringify(value.slice(0, longest));
      else if (typeOf(value) || fieldsOf(value) !== value) text = String(value);
      else text = showObject(value);
    } catch {
      text = "[object]";
    }
    room -= text.length;
    return text;
  }
  return clip(show(root, 0), longest).replace(/[\r\n]+/g, " ");
}

/** What an object calls itself, or else the names of its first keys. */
function sketch(value: unknown): string {
  const { _tag, name, message, code } = fieldsOf(value);
  const labels = [...new Set([_tag, name, message, code])]
    .filter((label) => label && fieldsOf(label) !== label)
    .map((label) => clip(String(label), 200))
    .join(": ");
  if (isError(value)) return labels;
  return isRecord(value)
    ? `{${labels || Object.keys(value).slice(0, 5).join(", ")}}`
    : classOf(value);
}

/** A value for a message. Messages are logged and sent, so it shows no success's payload and no data. */
export const describe = (value: unknown): string => line(value, 200, sketch);

/** A result for `toString()`, with its objects as JSON. */
export const stringOf = (result: Result): string =>
  line(result, 10_000, (value) => {
    const grow = meter(1000, raise);
    // As text, a typed array spells out every item.
    const plain = toPlain(value, (by, item) =>
      grow(ArrayBuffer.isView(item) ? item.byteLength : by),
    );
    return isRecord(value) ? JSON.stringify(plain) : String(value);
  });
