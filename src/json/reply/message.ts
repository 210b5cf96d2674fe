import { mapThrown } from "../../core/errors/fatal.js";
import { MESSAGE } from "../../core/errors/tagged.js";
import type { Callback } from "../../core/values/callbacks.js";
import { fieldsOf } from "../../core/values/fields.js";
import type { Known } from "../error-classes.js";
import type { Fields } from "../error-fields.js";

/** The message that a tagged class makes of the fields that were sent, unless it reads any other. */
export function ownMessageOf({ Class }: Known, sent: Fields): { message?: string } {
  const messageOf = fieldsOf(Class)[MESSAGE];
  if (typeof messageOf !== "function") return {};
  const unsent = new Set<PropertyKey>();
  const note = (key: PropertyKey): boolean => Object.hasOwn(sent, key) || !unsent.add(key);
  const fields = new Proxy(sent, {
    get: (_, key) => (note(key) ? sent[key as string] : undefined),
    has: (_, key) => note(key),
    ownKeys: () => (unsent.add("any key"), []),
  });
  try {
    const message: unknown = (messageOf as Callback)(fields);
    return typeof message === "string" && unsent.size === 0 ? { message } : {};
  } catch (thrown) {
    return mapThrown(thrown, () => ({})) as object;
  }
}
