// An error in a reply: its tag, and the fields that its member names.
import { FatalError } from "../../core/errors/classes.js";
import { isError } from "../../core/values/classify.js";
import { fieldsOf } from "../../core/values/fields.js";
import { errorFields } from "../../core/values/plain.js";
import { keyOf, type Known } from "../error-classes.js";
import { type Fields, withoutLinks } from "../error-fields.js";
import { instantiate } from "../read-error.js";
import { isFields, type Reader } from "../reader.js";
import type { Writer } from "../writer.js";

/** The fields that every error has. A member must ask for one by name: to keep unknown keys is not enough. */
const COMMON = ["name", "message"];

/** Has a member write or read an error's fields, and gives those that it names. */
function namedFields(all: Fields, convert: (fields: Fields) => unknown): Fields {
  const { _tag, stack, toJSON, ...fields } = withoutLinks(all);
  const asked = new Set<PropertyKey>();
  const view = new Proxy(fields, {
    ownKeys: () =>
      Object.keys(fields).filter((key) => !COMMON.includes(key) && fields[key] !== undefined),
    get: (_, key) => (asked.add(key), fields[key as string]),
  });
  const converted = fieldsOf(convert(view));
  // Some schemas give back a copy of the view, which lacks what the view does not list.
  const common = COMMON.filter((key) => asked.has(key)).map((key): [string, unknown] => [
    key,
    fields[key],
  ]);
  return { ...Object.fromEntries(common), ...converted };
}

/** The nearest of the error's classes that is listed. */
function classOf(error: Error, listed: Known[]): Known | undefined {
  const matches = listed.filter(({ Class }) => error instanceof Class);
  return matches.find(({ Class }) =>
    matches.every((other) => other.Class === Class || !(other.Class.prototype instanceof Class)),
  );
}

/** The tag stands in for the message, which may quote any field. */
function standIns(known: Known, ownTag: unknown): Fields {
  const _tag = known.tag ?? (typeof ownTag === "string" ? ownTag : undefined);
  return { name: keyOf(known), message: _tag ?? keyOf(known), ...(_tag !== undefined && { _tag }) };
}

const allFieldsOf = (error: Error): Fields => ({ ...fieldsOf(error), ...errorFields(error) });

export function writeNamed(error: unknown, listed: Known[], writer: Writer): Fields {
  const known = isError(error) && classOf(error, listed);
  if (!known)
    throw writer.cannotReply("Its class is not listed: list it, or map it to one that is.");
  const { member } = known;
  const named = member && namedFields(allFieldsOf(error), (fields) => member.write(fields, writer));
  return { ...standIns(known, fieldsOf(error)._tag), ...named };
}

/** It keeps no more than is written, since a framework may decode a result and send that on. */
export function readNamed(data: unknown, listed: Known[], reader: Reader): unknown {
  if (!isError(data) && !isFields(data)) return reader.expected("an object for an error", data);
  const fields = isError(data) ? allFieldsOf(data) : { ...fieldsOf(data) };
  const { _tag, name } = fields;
  const known =
    (isError(data) ? classOf(data, listed) : undefined) ??
    listed.find(({ tag }) => tag !== undefined && tag === _tag) ??
    listed.find(({ tag, names }) => tag === undefined && names.includes(name as string));
  // Data never makes a fatal error.
  if (!known || known.Class === FatalError || known.Class.prototype instanceof FatalError) {
    const key = _tag === undefined ? "name" : "_tag";
    return reader.expected(listed.map(keyOf).join(" or ") || "no error", fields[key], key);
  }
  const { member } = known;
  const named = member && namedFields(fields, (view) => member.read(view, reader));
  return instantiate(known.Class, { ...standIns(known, _tag), ...named });
}
