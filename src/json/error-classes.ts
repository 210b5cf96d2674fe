// Which class an error's data stands for. Data can only choose among the classes in a list.
import { TimeoutError } from "../concurrency/timeout-error.js";
import { fieldsOf } from "../core/casts.js";
import { usageError } from "../core/checks.js";
import { FatalError, NoSuchElementError } from "../core/errors.js";
import { NonError } from "../core/non-error.js";
import { TAG } from "../core/tagged.js";
import { type Part, partOf } from "./codec.js";
import { number, struct } from "./structures.js";

export interface Known {
  readonly Class: { readonly prototype: Error; readonly name: string };
  /** The `_tag` of all its instances, if the class itself tells. */
  readonly tag?: string | undefined;
  /** The names that stand for it. */
  readonly names: string[];
  /** Checks and converts the fields. */
  readonly fields?: Part | undefined;
}

/** Found by tag alone: the platform has a "TimeoutError" of its own. */
const LIBRARY: Known[] = [
  { Class: NonError, tag: "NonError", names: [] },
  { Class: NoSuchElementError, tag: "NoSuchElementError", names: [] },
  { Class: TimeoutError, tag: "TimeoutError", names: [], fields: struct([["timeout", number]]) },
];

const BUILT_IN =
  "Error AggregateError EvalError RangeError ReferenceError SuppressedError SyntaxError TypeError URIError";

/** The classes that need no listing. */
export const standardClasses = (): Known[] => [
  ...LIBRARY,
  ...BUILT_IN.split(" ").map((name) => ({
    Class: (fieldsOf(globalThis)[name] ?? Error) as Known["Class"],
    names: [name],
  })),
];

/** Reads a user's list. */
export function listedClasses(where: string, list: unknown): Known[] {
  const fix = "Pass an array of Error classes, or of [Class, member] pairs.";
  if (!Array.isArray(list)) throw usageError(where, list, fix);

  const classes = list.map((entry: unknown): Known => {
    const [given, member] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
    if (given !== Error && !(fieldsOf(given).prototype instanceof Error))
      throw usageError(where, given, fix);
    const Class = given as Known["Class"];
    const known = identify(Class);
    return member === undefined ? known : { ...known, fields: partOf(where, member) };
  });

  const keys = classes.map(keyOf);
  const twice = keys.find((key, index) => keys.indexOf(key) !== index);
  if (twice !== undefined) throw usageError(where, twice, "Two classes have that name: list one.");
  return classes;
}

function identify(Class: Known["Class"]): Known {
  const tag = fieldsOf(Class)[TAG];
  if (typeof tag === "string") return { Class, tag, names: [tag] };
  const name: unknown = Object.getOwnPropertyDescriptor(Class.prototype, "name")?.value;
  const library = LIBRARY.find(
    (known) => known.tag === name && Class.prototype instanceof (known.Class as ErrorConstructor),
  );
  return library ?? { Class, names: typeof name === "string" ? [name, Class.name] : [Class.name] };
}

export const keyOf = ({ tag, names }: Known): string | undefined => tag ?? names[0];

/**
 * A tag decides before a name, and no name makes a tagged class take another's tag.
 * Data never makes a fatal error, or an AggregateError without its list.
 */
export function findClass(
  classes: Known[],
  { _tag, name, errors }: Record<string, unknown>,
): Known | undefined {
  const found =
    classes.find((known) => keyOf(known) === _tag) ??
    classes.find(
      (known) => known.names.includes(name as string) && (!known.tag || _tag === undefined),
    );
  const isHalfBuilt = found?.Class === AggregateError && !Array.isArray(errors);
  return isHalfBuilt || found?.Class.prototype instanceof FatalError ? undefined : found;
}
