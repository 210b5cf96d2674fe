// An error in a reply: its tag, and the fields that its member names.
import { FatalError, UsageError } from "../../core/errors/classes.js";
import { isError } from "../../core/values/classify.js";
import { fieldsOf } from "../../core/values/fields.js";
import { errorFields } from "../../core/values/plain.js";
import { keyOf, type Known } from "../error-classes.js";
import { type Fields, LINKS, withoutLinks } from "../error-fields.js";
import { instantiate } from "../read-error.js";
import { isFields, type Reader } from "../reader.js";
import { behind, viewOf } from "../views.js";
import type { Part, Writer } from "../writer.js";
import { ownMessageOf } from "./message.js";

/** The fields that every error has. A member must ask for one by name: to keep unknown keys is not enough. */
const COMMON = ["name", "message"];

const NEVER_SENT = ["_tag", "stack", "toJSON"];

/** An error's getters, with those of its classes. One runs only if a member names it. */
function gettersOf(error: Error): PropertyDescriptorMap {
  const getters: PropertyDescriptorMap = {};
  for (let owner: object | null = error; owner; owner = Reflect.getPrototypeOf(owner))
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (descriptor.get && ![...NEVER_SENT, ...LINKS, "__proto__"].includes(key))
        getters[key] = { get: () => fieldsOf(error)[key], enumerable: true, configurable: true };
  return getters;
}

/** What a member sees of an error's fields. Those that it has in its output are named. */
function viewFor(all: Fields, getters: PropertyDescriptorMap = {}): Fields {
  const entries = Object.entries(withoutLinks(all)).filter(
    ([key, value]) => !NEVER_SENT.includes(key) && value !== undefined,
  );
  const fields = Object.fromEntries(entries);
  const more = Object.entries(getters).filter(([key]) => !Object.hasOwn(fields, key));
  return viewOf(Object.defineProperties(fields, Object.fromEntries(more)), [
    ...COMMON,
    ...more.map(([key]) => key),
  ]);
}

function writeFields(error: Error, member: Part, writer: Writer): Fields {
  const all = allFieldsOf(error);
  const view = viewFor(all, gettersOf(error));
  try {
    return { ...fieldsOf(member.write(view, writer)) };
  } catch (thrown) {
    const link = LINKS.find(
      (key) => behind(view)?.asked.has(key) && all[key] !== undefined && !(key in view),
    );
    if (!link || !(thrown instanceof UsageError)) throw thrown;
    throw writer.cannotReply(
      "It is a link to other errors, and links are never sent: give the error a field of another name.",
      [link],
    );
  }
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
  const named = member && writeFields(error, member, writer);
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
  const view = viewFor(fields, isError(data) ? gettersOf(data) : {});
  const named = { ...fieldsOf(member?.read(view, reader)) };
  return instantiate(known.Class, {
    ...standIns(known, _tag),
    ...ownMessageOf(known, named),
    ...named,
  });
}
