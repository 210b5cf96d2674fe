import type { Entry } from "../protocol.js";
import { fieldsOf } from "../values/fields.js";
import { usageError } from "./misuse.js";

/** Where a tagged class keeps its tag for the codecs, since a minifier may change its name. */
export const TAG = Symbol.for("trygen.tag");

/** What a tagged error's constructor takes beside its fields. */
export interface TaggedErrorOptions {
  /** The error's message. It is empty by default. */
  readonly message?: string;
  /** What led to the error. */
  readonly cause?: unknown;
}

/** The class that `TaggedError(tag)` gives. Its type argument lists the fields. */
export type TaggedErrorClass<Tag extends string> = new <
  Fields extends object & { _tag?: never; stack?: never } = object,
>(
  ...fields: object extends Fields
    ? [fields?: Fields & TaggedErrorOptions]
    : [fields: Fields & TaggedErrorOptions]
) => Error & { readonly _tag: Tag } & Readonly<Fields>;

/**
 * Declares an Error class with a literal `_tag`, which keeps it apart from others in a union.
 *
 * @example
 * class NotFound extends TaggedError("NotFound")<{ id: string }> {}
 * new NotFound({ id: "7", message: "no such user" });
 */
export function TaggedError<Tag extends string>(tag: Tag): TaggedErrorClass<Tag>;
export function TaggedError(tag: unknown): unknown {
  if (typeof tag !== "string")
    throw usageError(TaggedError, "TaggedError", tag, "Pass the tag as a string.");

  class Tagged extends Error {
    readonly _tag = tag;

    constructor(given?: TaggedErrorOptions) {
      if (typeof (given ?? {}) !== "object")
        throw usageError(
          new.target as unknown as Entry,
          `new ${String(tag)}`,
          given,
          "Pass an object, such as { message }.",
        );
      // Error picks `cause` from its options. A `_tag` or a `stack` came from spreading another error.
      super(given?.message, given);
      const { message, cause, _tag, stack, ...fields } = fieldsOf(given);
      Object.defineProperties(this, Object.getOwnPropertyDescriptors(fields));
    }
  }
  Object.defineProperty(Tagged.prototype, "name", { value: tag, writable: true });
  return Object.assign(Tagged, { [TAG]: tag });
}
