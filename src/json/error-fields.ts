// The fields of an error's data, which writing and reading both take apart.

export type Fields = Record<string, unknown>;

/** The fields that any error can have. */
export const commonOf = ({ name, message, code, cause, _tag }: Fields): Fields => ({
  name,
  message,
  code,
  cause,
  _tag,
});

/** The fields for a member to check. The common ones are not enumerable, so a strict schema lets them be. */
export function forMember(fields: Fields): Fields {
  const view = { ...fields };
  for (const key of Object.keys(commonOf(fields))) {
    if (key in view) Object.defineProperty(view, key, { enumerable: false });
  }
  return view;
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
