// The part for errors: the format of `toJSON()`, and the way back to an instance.
import { fieldsOf } from "../core/casts.js";
import { errorFields, toPlain } from "../core/plain.js";
import { describe, isError } from "../core/show.js";
import { cannotWrite, type Part } from "./codec.js";
import { findClass, keyOf, type Known, standardClasses } from "./error-classes.js";
import { MAX_DEPTH, pathOutsideJson, pathTooDeep } from "./limits.js";
import { isFields, Reader } from "./reader.js";

type Fields = Record<string, unknown>;

/** All that an untagged error's data can hold. */
const UNTAGGED_KEYS = ["name", "message", "code", "cause", "error", "suppressed", "errors"];

/** Whether a cause's data could have been written from an Error. Any other cause stays data. */
function isErrorData(data: unknown): boolean {
  if (isError(data)) return true;
  const { _tag, name, message } = fieldsOf(data);
  return (
    typeof name === "string" &&
    typeof message === "string" &&
    (typeof _tag === "string" ||
      Object.keys(fieldsOf(data)).every((key) => UNTAGGED_KEYS.includes(key)))
  );
}

/** The fields that lead to other errors, each replaced through `f`. */
function mapLinks(fields: Fields, f: (value: unknown, ...path: PropertyKey[]) => unknown): Fields {
  const links = fields._tag === undefined ? ["cause", "error", "suppressed", "errors"] : ["cause"];
  return Object.fromEntries(
    links
      .filter((key) => fields[key] !== undefined)
      .map((key) => {
        const value = fields[key];
        const isList = key === "errors" && Array.isArray(value);
        return [key, isList ? value.map((item, i) => f(item, key, i) ?? null) : f(value, key)];
      }),
  );
}

/** An error's fields for a member: a strict schema sees only its own, yet can name the others. */
function forMember({ _tag, name, message, code, cause, ...fields }: Fields): Fields {
  const common = Object.entries({ _tag, name, message, code, cause });
  for (const [key, value] of common)
    if (value !== undefined) Object.defineProperty(fields, key, { value });
  return fields;
}

function accepted(member: Part, data: unknown): boolean {
  const reader = new Reader();
  member.read(data, reader);
  return reader.issues.length === 0;
}

const commonOf = ({ _tag, name, message, code, cause }: Fields): Fields => ({
  name,
  message,
  code,
  cause,
  _tag,
});

/** Makes an instance without running the class's constructor, whose parameters are unknown. */
function instantiate(
  { Class }: Pick<Known, "Class">,
  { message, stack, ...fields }: Fields,
): Error {
  const error = Reflect.construct(Error, [message], Class as ErrorConstructor) as Error;
  // As the platform's constructors do, keep the links out of a listing of the error's fields.
  const hidden = { AggregateError: ["errors"], SuppressedError: ["error", "suppressed"] }[
    error.name
  ];
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined || (key === "name" && value === error.name)) continue;
    const enumerable = key !== "cause" && !hidden?.includes(key);
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}

/**
 * The part for an error and its causes. `strict` accepts at the top only what is an instance of a
 * listed class, since that is the type that it promises. With none listed, any standard class will do.
 */
export function errorPart(name: string, listed: Known[], strict: boolean): Part {
  const classes = [...listed, ...standardClasses()];
  const wanted = listed.length ? listed.map(keyOf).join(" or ") : "a built-in error";

  const accepts = (known: Known | undefined): boolean =>
    !strict ||
    (known !== undefined &&
      (listed.length === 0 ||
        listed.some(
          ({ Class }) =>
            known.Class === Class || known.Class.prototype instanceof (Class as ErrorConstructor),
        )));

  function write(error: Error, ancestors: Set<unknown>): Fields {
    let fields = errorFields(error);
    // A class that sets no name has its parent's, by which it could not be found again.
    const listedAs = listed.find(({ Class }) => Object.getPrototypeOf(error) === Class.prototype);
    const isLost = listedAs && findClass(classes, fields) !== listedAs;
    if (isLost && !Object.hasOwn(error, "name")) fields.name = listedAs.Class.name;

    const member = findClass(classes, fields)?.fields;
    if (member && fields._tag !== undefined) {
      fields = { ...commonOf(fields), ...fieldsOf(member.write(forMember(fields))) };
    } else if (member && !accepted(member, forMember(fields))) {
      throw cannotWrite(name, error, "Its fields are not written: declare it with TaggedError.");
    }

    ancestors.add(error);
    const links = mapLinks(fields, (link) => writeLink(link, ancestors));
    const entries = Object.entries(fields).map(([key, value]): [string, unknown] => [
      key,
      Object.hasOwn(links, key) ? links[key] : toPlain(value, ancestors),
    ]);
    ancestors.delete(error);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** A cause can be anything, and must not keep a failure from being sent: at worst it goes as text. */
  function writeLink(link: unknown, ancestors: Set<unknown>): unknown {
    // A chain past the limit ends here, deep enough to be refused and not to overflow the stack.
    if (ancestors.has(link) || ancestors.size > MAX_DEPTH) return undefined;
    if (isError(link)) return write(link, ancestors);
    const data = toPlain(link, ancestors);
    return pathTooDeep(data) || pathOutsideJson(data) ? describe(link) : data;
  }

  function read(data: unknown, reader: Reader, isTop = false): unknown {
    if (!isError(data) && !isFields(data)) return reader.expected("an object for an error", data);
    let fields: Fields = isError(data) ? errorFields(data) : { ...data };
    for (const key of fields._tag === undefined
      ? ["name", "message"]
      : ["name", "message", "_tag"]) {
      if (typeof fields[key] !== "string") return reader.expected("a string", fields[key], key);
    }

    const known = findClass(classes, fields);
    if (isTop && !accepts(known)) {
      const key = fields._tag === undefined ? "name" : "_tag";
      return reader.expected(wanted, fields[key], key);
    }

    const readLink = (link: unknown, key?: PropertyKey, ...path: PropertyKey[]): unknown => {
      if (key !== undefined) return reader.at(key, link, () => readLink(link, ...path));
      return isErrorData(link) ? read(link, reader) : link;
    };
    // A NonError's cause is by definition no Error, whatever it looks like.
    const links = known?.tag === "NonError" ? {} : mapLinks(fields, readLink);
    const checked = known?.fields && fieldsOf(known.fields.read(forMember(fields), reader));
    fields = checked ? { ...commonOf(fields), ...links, ...checked } : { ...fields, ...links };
    return instantiate(known ?? { Class: Error }, { ...fields, _tag: known?.tag ?? fields._tag });
  }

  return {
    read: (data, reader) => read(data, reader, true),
    write(value) {
      if (isError(value)) {
        const data = write(value, new Set());
        if (accepts(findClass(classes, data))) return data;
      }
      throw cannotWrite(name, value, `Pass ${wanted}, or list its class.`);
    },
  };
}
