import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { errorFields, toPlain } from "../core/values/plain.js";
import { describe } from "../core/values/text.js";
import { cannotWrite, type Part } from "./codec.js";
import { findClass, type Known } from "./error-classes.js";
import { commonOf, type Fields, forMember, mapLinks } from "./error-fields.js";
import { MAX_DEPTH, pathOutsideJson, pathTooDeep, sizeMeter } from "./limits.js";
import { Reader } from "./reader.js";

/** An error as `toJSON()` writes it, but for what its class's member converts. */
export function writeError(error: Error, classes: Known[], ancestors = new Set<unknown>()): Fields {
  const fields = fieldsToWrite(error, classes);
  ancestors.add(error);
  const links = mapLinks(fields, (link) => writeLink(link, classes, ancestors));
  const entries = Object.entries(fields).map(([key, value]): [string, unknown] => [
    key,
    Object.hasOwn(links, key) ? links[key] : within(value, ancestors),
  ]);
  ancestors.delete(error);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function fieldsToWrite(error: Error, classes: Known[]): Fields {
  const fields = errorFields(error);
  // A class that sets no name has its parent's, by which it could not be found again.
  const own = classes.find(({ Class }) => Object.getPrototypeOf(error) === Class.prototype);
  if (own && findClass(classes, fields)?.Class !== own.Class && !Object.hasOwn(error, "name")) {
    fields.name = own.Class.name;
  }

  const member = findClass(classes, fields)?.member;
  if (!member) return fields;
  if (fields._tag !== undefined)
    return { ...commonOf(fields), ...fieldsOf(member.write(forMember(fields))) };
  if (canRead(member, forMember(fields))) return fields;
  throw cannotWrite(
    "Codec.error",
    error,
    "Its fields are not written: declare it with TaggedError.",
  );
}

function canRead(member: Part, data: unknown): boolean {
  const reader = new Reader();
  member.read(data, reader);
  return reader.issues.length === 0;
}

/** A cause can be anything, and must not keep a failure from being sent: at worst it goes as text. */
function writeLink(link: unknown, classes: Known[], ancestors: Set<unknown>): unknown {
  // A chain past the limit ends here, deep enough to be refused and not to overflow the stack.
  if (ancestors.has(link) || ancestors.size > MAX_DEPTH) return undefined;
  if (isError(link)) return writeError(link, classes, ancestors);
  const data = within(link, ancestors);
  return pathTooDeep(data) || pathOutsideJson(data) ? describe(link) : data;
}

/** A field of an error as plain data, in which the errors around it are cut. */
function within(value: unknown, ancestors: Set<unknown>): unknown {
  const holder = new Error();
  const fieldsOfError = (error: Error): object | false =>
    error === holder ? { value } : !ancestors.has(error) && errorFields(error);
  return fieldsOf(toPlain(holder, sizeMeter(value), fieldsOfError)).value;
}
