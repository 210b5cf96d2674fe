// An error's fields as a member sees them. Some are there only if it asks for them by name: a strict
// schema does not find those listed, and one that keeps unknown keys does not keep them.
import { isRecord } from "../core/values/classify.js";

type Fields = Record<string, unknown>;

export interface View {
  readonly fields: Fields;
  readonly hidden: readonly string[];
  /** The keys that a member has read. */
  readonly asked: Set<PropertyKey>;
}

const views = new WeakMap<object, View>();

export function viewOf(fields: Fields, hidden: readonly string[]): Fields {
  const asked = new Set<PropertyKey>();
  const view = new Proxy(fields, {
    ownKeys: () => Object.keys(fields).filter((key) => !hidden.includes(key)),
    get: (_, key) => (asked.add(key), fields[key as string]),
  });
  views.set(view, { fields, hidden, asked });
  return view;
}

export const behind = (view: unknown): View | undefined => views.get(view as object);

/** A copy of an object's fields, which runs none of its getters. */
const copyOfFields = (fields: object): Fields =>
  Object.defineProperties({}, Object.getOwnPropertyDescriptors(fields));

/** A copy of a list or an object. That of a view hides the same keys. */
export function copyOf(data: object): object {
  const view = behind(data);
  if (view) return viewOf(copyOfFields(view.fields), view.hidden);
  return Array.isArray(data) ? data.slice() : { ...data };
}

/** Other data in the place of a view's, which keeps the view's hidden fields that it does not have itself. */
export function seenAs(original: unknown, data: unknown): unknown {
  const view = behind(original);
  if (!view || !isRecord(data)) return data;
  const hidden = view.hidden.filter((key) => !Object.hasOwn(data, key));
  const kept = Object.entries(Object.getOwnPropertyDescriptors(view.fields)).filter(([key]) =>
    hidden.includes(key),
  );
  return viewOf(Object.defineProperties({ ...data }, Object.fromEntries(kept)), hidden);
}
