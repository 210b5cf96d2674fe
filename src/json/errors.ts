// The parts for errors.
import { raise } from "../core/values/callbacks.js";
import { isError } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { errorFields, MAX_SIZE, meter, toPlain } from "../core/values/plain.js";
import { findClass, keyOf, type Known, withStandardClasses } from "./error-classes.js";
import { type Fields, withoutLinks } from "./error-fields.js";
import { readFields, revive } from "./read-error.js";
import type { Reader } from "./reader.js";
import { readNamed, writeNamed } from "./reply/errors.js";
import { writeError } from "./write-error.js";
import type { Part, Writer } from "./writer.js";

/** How a codec treats errors. */
export interface ErrorRules {
  readonly listed: Known[];
  /** False under `{ cause: false }`. */
  readonly hasLinks: boolean;
}

function write(error: Error, classes: Known[], { hasLinks }: ErrorRules, writer: Writer): Fields {
  const outside = writer.hasLinks;
  writer.hasLinks &&= hasLinks;
  const fields = writeError(error, classes, writer);
  writer.hasLinks = outside;
  return fields;
}

/** An AggregateError or an UndoError that has lost its links is still one. */
const restored = (fields: Fields): Fields =>
  fields.name === "AggregateError" || fields._tag === "UndoError"
    ? { errors: [], ...fields }
    : fields;

/** Links are dropped when reading too, since a framework may send on what it has decoded. */
function read(data: unknown, { hasLinks }: ErrorRules, reader: Reader): Fields | null {
  const fields = readFields(data, reader);
  if (!fields || hasLinks) return fields;
  if (!isError(data)) return restored(withoutLinks(fields));
  // A live error's fields can hold other errors, with causes of their own.
  const bare = toPlain(data, meter(MAX_SIZE, raise), (error) => withoutLinks(errorFields(error)));
  return restored(fieldsOf(bare));
}

/** Inside a reply, the reply's rule holds for the classes that are listed here. */
const obeyingReply = ({ listed }: ErrorRules, part: Part): Part => ({
  write: (error, writer) =>
    writer.isReply ? writeNamed(error, listed, writer) : part.write(error, writer),
  read: (data, reader) =>
    reader.isReply ? readNamed(data, listed, reader) : part.read(data, reader),
});

/** The error of a Failure, which may be of any class. */
export function anyError(rules: ErrorRules): Part {
  const classes = withStandardClasses(rules.listed);
  return obeyingReply(rules, {
    write: (error, writer) => write(error as Error, classes, rules, writer),
    read(data, reader) {
      const fields = read(data, rules, reader);
      return fields && revive(fields, classes, reader);
    },
  });
}

/** An instance of a listed class, as its type promises. With none listed, any standard class will do. */
export function listedError(rules: ErrorRules): Part {
  const { listed } = rules;
  const classes = withStandardClasses(listed);
  const wanted = listed.map(keyOf).join(" or ") || "a built-in error";

  function isWanted(fields: Fields): boolean {
    const found = findClass(classes, fields)?.Class;
    const covers = ({ Class }: Known): boolean =>
      found === Class || found?.prototype instanceof Class;
    return (listed.length ? listed : classes).some(covers);
  }

  return obeyingReply(rules, {
    write(error, writer) {
      const fields = isError(error) && write(error, classes, rules, writer);
      if (fields && isWanted(rules.hasLinks ? fields : restored(fields))) return fields;
      throw writer.cannotWrite("Codec.error", error, `Pass ${wanted}, or list its class.`);
    },
    read(data, reader) {
      const fields = read(data, rules, reader);
      if (!fields) return null;
      const key = fields._tag === undefined ? "name" : "_tag";
      return isWanted(fields)
        ? revive(fields, classes, reader)
        : reader.expected(wanted, fields[key], key);
    },
  });
}
