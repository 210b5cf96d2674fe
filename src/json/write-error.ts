import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { errorFields } from "../core/values/plain.js";
import { describe } from "../core/values/text.js";
import { cloneable } from "./cloneable.js";
import { findClass, type Known } from "./error-classes.js";
import { commonOf, type Fields, forMember, mapLinks, withoutLinks } from "./error-fields.js";
import { MAX_DEPTH, Survey } from "./limits.js";
import { Reader } from "./reader.js";
import { pathOutsideJson } from "./text.js";
import type { Part, Writer } from "./writer.js";

/** An error that is written again, with all that it leads to. This much makes a web of errors end soon. */
const SIZE_OF_A_REPEAT = 100;

/** An error as `toJSON()` writes it, but for what its class's member converts. */
export function writeError(root: Error, classes: Known[], writer: Writer): Fields {
  const { openErrors } = writer;
  const seen = new Set<Error>();

  function write(error: Error): Fields {
    if (openErrors.size > MAX_DEPTH) writer.tooDeep();
    const [fields, converted] = fieldsToWrite(error, classes, writer);
    openErrors.add(error);
    const links = mapLinks(fields, writeLink);
    writer.grow(seen.has(error) && Object.keys(links).length ? SIZE_OF_A_REPEAT : 1);
    seen.add(error);
    const written = { ...converted, ...links };
    const entries = Object.entries(fields).map(([key, value]): [string, unknown] => [
      key,
      Object.hasOwn(written, key) ? written[key] : writeField(value, writer),
    ]);
    openErrors.delete(error);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  function writeLink(link: unknown): unknown {
    if (openErrors.has(link)) return undefined;
    return isError(link) ? write(link) : writeCause(link, writer);
  }

  return write(root);
}

/** All of an error's fields, and those among them that its member has converted. */
function fieldsToWrite(
  error: Error,
  classes: Known[],
  writer: Writer,
): [fields: Fields, converted?: Fields] {
  const fields = writer.hasLinks ? errorFields(error) : withoutLinks(errorFields(error));
  // A class that sets no name has its parent's, by which it could not be found again.
  const own = classes.find(({ Class }) => Object.getPrototypeOf(error) === Class.prototype);
  if (own && findClass(classes, fields)?.Class !== own.Class && !Object.hasOwn(error, "name")) {
    fields.name = own.Class.name;
  }

  const member = findClass(classes, fields)?.member;
  if (!member) return [fields];
  if (fields._tag !== undefined) {
    const converted = fieldsOf(member.write(forMember(fields), writer));
    return [{ ...commonOf(fields), ...converted }, converted];
  }
  if (canRead(member, forMember(fields))) return [fields];
  throw writer.cannotWrite(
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
function writeCause(cause: unknown, writer: Writer): unknown {
  const data = writer.plain(cause, 1);
  return new Survey(data).tooDeep || pathOutsideJson(data) ? describe(cause) : cloneable(data);
}

/** It is converted as a field, so that a method is left out. */
const writeField = (value: unknown, writer: Writer): unknown =>
  fieldsOf(cloneable({ value: writer.plain(value, 1) })).value;
