// The parts for errors.
import { isError } from "../core/values/classify.js";
import { cannotWrite, type Part } from "./codec.js";
import { findClass, keyOf, type Known, withStandardClasses } from "./error-classes.js";
import type { Fields } from "./error-fields.js";
import { readFields, revive } from "./read-error.js";
import { writeError } from "./write-error.js";

/** The error of a Failure, which may be of any class. */
export function anyError(listed: Known[]): Part {
  const classes = withStandardClasses(listed);
  return {
    write: (error) => writeError(error as Error, classes),
    read(data, reader) {
      const fields = readFields(data, reader);
      return fields && revive(fields, classes, reader);
    },
  };
}

/** An instance of a listed class, as its type promises. With none listed, any standard class will do. */
export function listedError(listed: Known[]): Part {
  const classes = withStandardClasses(listed);
  const wanted = listed.map(keyOf).join(" or ") || "a built-in error";

  function isWanted(fields: Fields): boolean {
    const found = findClass(classes, fields)?.Class;
    const covers = ({ Class }: Known): boolean =>
      found === Class || found?.prototype instanceof Class;
    return (listed.length ? listed : classes).some(covers);
  }

  return {
    write(error) {
      const fields = isError(error) && writeError(error, classes);
      if (fields && isWanted(fields)) return fields;
      throw cannotWrite("Codec.error", error, `Pass ${wanted}, or list its class.`);
    },
    read(data, reader) {
      const fields = readFields(data, reader);
      if (!fields) return null;
      const key = fields._tag === undefined ? "name" : "_tag";
      return isWanted(fields)
        ? revive(fields, classes, reader)
        : reader.expected(wanted, fields[key], key);
    },
  };
}
