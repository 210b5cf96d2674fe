// The fields of an error's data, which writing and reading both take apart.
import { isError } from "../core/values/classify.js";
import { viewOf } from "./views.js";

export type Fields = Record<string, unknown>;

/** The fields that any error can have. */
export const commonOf = ({ name, message, code, cause, _tag }: Fields): Fields => ({
  name,
  message,
  code,
  cause,
  _tag,
});

const NEVER_WRITTEN = ["stack", "toJSON"];

/** The fields for a member to check. It can ask for the common ones, but a strict schema does not find them listed. */
export function forMember(fields: Fields): Fields {
  const common = Object.keys(commonOf(fields));
  return viewOf({ ...fields }, [
    ...common,
    ...NEVER_WRITTEN.filter((key) => fields[key] === undefined),
  ]);
}

export const LINKS = ["cause", "error", "suppressed", "errors"];

/** The keys that lead to other errors. A tagged error's other fields are its own data. */
const linksOf = ({ _tag }: Fields): string[] =>
  _tag === undefined ? LINKS : _tag === "UndoError" ? ["cause", "errors"] : ["cause"];

/** The fields that lead to other errors, each through `f`. */
export function mapLinks(
  fields: Fields,
  f: (link: unknown, ...path: PropertyKey[]) => unknown,
): Fields {
  const keys = linksOf(fields).filter((key) => fields[key] !== undefined);
  return Object.fromEntries(
    keys.map((key) => {
      const link = fields[key];
      const isList = key === "errors" && Array.isArray(link);
      return [key, isList ? link.map((item, i) => f(item, key, i) ?? null) : f(link, key)];
    }),
  );
}

const holdsError = (link: unknown): boolean =>
  isError(link) || (Array.isArray(link) && link.some(isError));

/** Whether the message is one that the library makes by quoting the links. */
const quotesLinks = ({ _tag, name, message, cause }: Fields): boolean =>
  _tag === "NonError" ||
  (_tag === "NoSuchElementError" && cause !== undefined) ||
  name === "SuppressedError" ||
  (name === "AggregateError" && /^Failed \d+×/.test(String(message)));

/** An error's fields under `{ cause: false }`. A tagged error keeps an `errors` or an `error` that is only data. */
export function withoutLinks(fields: Fields): Fields {
  const isLink = (key: string): boolean =>
    linksOf(fields).includes(key) || (LINKS.includes(key) && holdsError(fields[key]));
  const rest = Object.fromEntries(Object.entries(fields).filter(([key]) => !isLink(key)));
  return quotesLinks(fields) ? { ...rest, message: "Details withheld" } : rest;
}
