// Which class an error's data stands for. Data can only choose among the classes in a list.
import { TimeoutError } from "../concurrency/timeout-error.js";
import { UndoError } from "../concurrency/undo-error.js";
import { FatalError, NoSuchElementError } from "../core/errors/classes.js";
import { NonError } from "../core/errors/non-error.js";
import { TAG } from "../core/errors/tagged.js";
import type { ClassOf } from "../core/types.js";
import { fieldsOf } from "../core/values/fields.js";
import { partOf } from "./codec.js";
import type { Fields } from "./error-fields.js";
import { refusal } from "./refusals.js";
import type { Part } from "./writer.js";

export interface Known {
  readonly Class: ClassOf<Error>;
  /** The `_tag` of all its instances, if the class itself tells. */
  readonly tag?: string;
  /** The names that stand for it. */
  readonly names: string[];
  /** Checks and converts the fields. */
  readonly member?: Part;
}

/** Found by tag alone: the platform has a "TimeoutError" of its own. */
const LIBRARY: Known[] = [
  { Class: NonError, tag: "NonError", names: [] },
  { Class: NoSuchElementError, tag: "NoSuchElementError", names: [] },
  { Class: TimeoutError, tag: "TimeoutError", names: [] },
  { Class: UndoError, tag: "UndoError", names: [] },
];

const BUILT_IN = [
  "",
  "Aggregate",
  "Eval",
  "Range",
  "Reference",
  "Suppressed",
  "Syntax",
  "Type",
  "URI",
].map((kind) => `${kind}Error`);

/** Adds the classes that need no listing. Not every platform has a SuppressedError. */
export const withStandardClasses = (listed: Known[]): Known[] => [
  ...listed,
  ...LIBRARY,
  ...BUILT_IN.map((name) => ({
    Class: (fieldsOf(globalThis)[name] ?? Error) as ClassOf<Error>,
    names: [name],
  })),
];

const isErrorClass = (value: unknown): value is ClassOf<Error> =>
  value === Error || fieldsOf(value).prototype instanceof Error;

/** Reads a user's list. */
export function listedClasses(where: string, list: unknown): Known[] {
  const fix = "Pass an array of Error classes, or of [Class, member] pairs.";
  if (!Array.isArray(list)) throw refusal(where, list, fix);

  const classes = list.map((entry: unknown): Known => {
    const [Class, member] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
    if (!isErrorClass(Class)) throw refusal(where, Class, fix);
    return { ...identify(Class), ...(member !== undefined && { member: partOf(where, member) }) };
  });

  const twice = classes.map(keyOf).find((key, index, keys) => keys.indexOf(key) !== index);
  if (twice !== undefined) throw refusal(where, twice, "Two classes have that name: list one.");
  return classes;
}

function identify(Class: ClassOf<Error>): Known {
  const tag = fieldsOf(Class)[TAG];
  if (typeof tag === "string") return { Class, tag, names: [tag] };
  const name: unknown = Object.getOwnPropertyDescriptor(Class.prototype, "name")?.value;
  const library = LIBRARY.find(
    (known) => known.tag === name && Class.prototype instanceof known.Class,
  );
  if (library) return { ...library, Class };
  return { Class, names: typeof name === "string" ? [name, Class.name] : [Class.name] };
}

export const keyOf = ({ tag, names }: Known): string | undefined => tag ?? names[0];

/** A tag decides before a name, and no name makes a tagged class take another's tag. */
export function findClass(classes: Known[], fields: Fields): Known | undefined {
  const { _tag, name } = fields;
  const found =
    classes.find((known) => keyOf(known) === _tag) ??
    classes.find(
      ({ names, tag }) => names.includes(name as string) && (!tag || _tag === undefined),
    );
  return found && canMake(found.Class, fields) ? found : undefined;
}

/** Data never makes a fatal error, or one that lacks what its class promises. */
function canMake(Class: ClassOf<Error>, { errors, timeout }: Fields): boolean {
  if (Class === fieldsOf(globalThis).AggregateError || Class.prototype instanceof UndoError)
    return Array.isArray(errors);
  if (Class.prototype instanceof TimeoutError) return typeof timeout === "number";
  return !(Class.prototype instanceof FatalError);
}
