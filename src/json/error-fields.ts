// The fields of an error's data, which writing and reading both take apart.
import { isError } from "../core/values/classify.js";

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
  const isShown = (key: string): boolean =>
    !common.includes(key) && !(fields[key] === undefined && NEVER_WRITTEN.includes(key));
  return new Proxy({ ...fields }, { ownKeys: (view) => Object.keys(view).filter(isShown) });
}

export const LINKS = ["cause", "error", "suppressed", "errors"];

/** The fields that lead to other errors, each through `f`. A tagged error's other fields are its own data. */
export function mapLinks(
  fields: Fields,
  f: (link: unknown, ...path: PropertyKey[]) => unknown,
): Fields {
  const keys = (fields._tag === undefined ? LINKS : ["cause"]).filter(
    (key) => fields[key] !== undefined,
  );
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
    key === "cause" ||
    (LINKS.includes(key) && (fields._tag === undefined || holdsError(fields[key])));
  const rest = Object.fromEntries(Object.entries(fields).filter(([key]) => !isLink(key)));
  return quotesLinks(fields) ? { ...rest, message: "Details withheld" } : rest;
}
