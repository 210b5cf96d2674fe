import { UndoError } from "../concurrency/undo-error.js";
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { errorFields } from "../core/values/plain.js";
import { findClass, type Known } from "./error-classes.js";
import { commonOf, type Fields, forMember, LINKS, mapLinks } from "./error-fields.js";
import { isFields, type Reader } from "./reader.js";

/** The fields in an error's data, if they are well formed. A clone holds a real Error. */
export function readFields(data: unknown, reader: Reader): Fields | null {
  if (!isError(data) && !isFields(data)) return reader.expected("an object for an error", data);
  const fields: Fields = isError(data) ? errorFields(data) : { ...data };
  const texts = ["name", "message", ...(fields._tag === undefined ? [] : ["_tag"])];
  const wrong = texts.filter((key) => typeof fields[key] !== "string");
  for (const key of wrong) reader.expected("a string", fields[key], key);
  return wrong.length ? null : fields;
}

/** An instance of the class that the fields stand for, or else a plain Error, with its causes. */
export function revive(fields: Fields, classes: Known[], reader: Reader): Error {
  const readLink = (link: unknown, key?: PropertyKey, ...path: PropertyKey[]): unknown => {
    if (key !== undefined) return reader.at(key, link, () => readLink(link, ...path));
    const linked = !reader.revived.has(link) && isErrorData(link) && readFields(link, reader);
    if (linked) reader.revived.set(link, revive(linked, classes, reader));
    return reader.revived.get(link) ?? link;
  };

  const { Class = Error, tag = fields._tag, member } = findClass(classes, fields) ?? {};
  // A NonError's cause is by definition no Error, whatever it looks like.
  const links = tag === "NonError" ? {} : mapLinks(fields, readLink);
  const checked = member && fieldsOf(member.read(forMember(fields), reader));
  // That of an UndoError is never written, so data cannot claim it either.
  const unwritten = Class === UndoError ? { standing: undefined } : {};
  return instantiate(Class, {
    ...(checked ? commonOf(fields) : fields),
    ...links,
    ...checked,
    ...unwritten,
    _tag: tag,
  });
}

const UNTAGGED_KEYS = ["name", "message", "code", ...LINKS];

/** Whether a cause's data could have been written from an Error. Any other cause stays data. */
function isErrorData(data: unknown): boolean {
  const fields = fieldsOf(data);
  if (typeof fields.name !== "string" || typeof fields.message !== "string") return false;
  const isTagged = typeof fields._tag === "string";
  return (
    isTagged || isError(data) || Object.keys(fields).every((key) => UNTAGGED_KEYS.includes(key))
  );
}

/** The fields that the platform's constructors do not make enumerable, beside `cause`. */
const HIDDEN = new Map<unknown, string[]>([
  ["AggregateError", ["errors"]],
  ["SuppressedError", ["name", "error", "suppressed"]],
]);

/** Makes an instance without running the class's constructor, whose parameters are unknown. */
export function instantiate(Class: Known["Class"], { message, stack, ...fields }: Fields): Error {
  const error = Reflect.construct(Error, [message], Class) as Error;
  const hidden = ["cause", ...(HIDDEN.get(Class === Error ? fields.name : error.name) ?? [])];
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined || (key === "name" && value === error.name)) continue;
    const enumerable = !hidden.includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}
