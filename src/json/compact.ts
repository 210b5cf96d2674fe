// The parts for results in the shapes of dmx-fun's Jackson module, which have no `_tag`.
import { CONTENT, type Kind, OK } from "../core/protocol.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { none, OPTION, some } from "../option/cases.js";
import { failure, success, TRY } from "../try/cases.js";
import { isFields, own } from "./reader.js";
import { checkCase, type Side } from "./results.js";
import { asJson } from "./text.js";
import type { Part } from "./writer.js";

const AMBIGUOUS = "This format would read it back as something else: use Codec.";

/** `{ [key]: payload }`, where the key tells the case. */
export function keyed(name: string, kind: Kind, failing: Required<Side>, ok: Required<Side>): Part {
  return {
    write(value, writer) {
      const result = checkCase(name, kind, value, writer);
      const { key, part } = result[OK] ? ok : failing;
      const payload = writer.content(result, part, key);
      if (asJson(payload) === undefined) throw writer.cannotWrite(name, value, AMBIGUOUS);
      return { [key]: payload };
    },

    read(data, reader) {
      const keys = `"${ok.key}" or "${failing.key}"`;
      if (!isFields(data)) return reader.expected(`an object with ${keys}`, data);
      const [side, other] = [ok, failing].filter(({ key }) => own(data, key) !== undefined);
      if (!side) return reader.report(`Expected the key ${keys}, got neither`);
      if (other) return reader.report(`Both sides at once: expected only one of ${keys}`);
      return side.make(reader.at(side.key, own(data, side.key), side.part.read) as never);
    },
  };
}

/** A list of errors that is written as its only item. */
export const single = (part: Part): Part => ({
  read: (data, reader) => [part.read(data, reader)],
  write(errors, writer) {
    const [error, ...more] = errors as unknown[];
    if (more.length === 0) return part.write(error, writer);
    throw writer.cannotWrite(
      "Compact.validated",
      errors,
      "Only one error fits: leave out { single: true }.",
    );
  },
});

/** The bare value, or `null`. A missing field is a None too. */
export const option = (part: Part): Part => ({
  read: (data, reader) =>
    data === null || data === undefined ? none() : some(part.read(data, reader)),
  write(value, writer) {
    const result = checkCase("Compact.option", OPTION, value, writer);
    if (!result[OK]) return null;
    const data = writer.content(result, part);
    if ((asJson(data) ?? null) === null)
      throw writer.cannotWrite("Compact.option", value, AMBIGUOUS);
    return data;
  },
});

/** The message, if the data's only field is an `error` that is text or null. */
function messageOf(data: unknown): string | undefined {
  if (!isFields(data)) return undefined;
  const error = own(data, "error");
  const isAlone = Object.values(data).filter((value) => value !== undefined).length === 1;
  return isAlone && (typeof error === "string" || error === null) ? (error ?? "") : undefined;
}

/** What the other side will see of an object: a method is not written, and a Date is text. */
function fieldsAsJson(data: unknown): unknown {
  const fields = asJson(data);
  if (!isRecord(fields) || !("error" in fields)) return fields;
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, asJson(value)]));
}

/** The bare value, or `{ error: message }`. */
export const attempt = (part: Part): Part => ({
  read(data, reader) {
    const message = messageOf(data);
    return message === undefined ? success(part.read(data, reader)) : failure(new Error(message));
  },
  write(value, writer) {
    const result = checkCase("Compact.try", TRY, value, writer);
    if (!result[OK] && writer.isReply)
      throw writer.cannotReply("Compact.try would write an error's message: use Codec.try.");
    if (!result[OK]) return { error: String(fieldsOf(result[CONTENT]).message) };
    const data = writer.content(result, part);
    if (
      asJson(data) === undefined ||
      messageOf(data) !== undefined ||
      messageOf(fieldsAsJson(data)) !== undefined
    )
      throw writer.cannotWrite("Compact.try", value, AMBIGUOUS);
    return data;
  },
});
