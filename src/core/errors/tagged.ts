import type { Callee } from "../protocol.js";
import { type Callback, noop } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { usageError } from "./misuse.js";

/** Where a tagged class keeps its tag for the codecs, since a minifier may change its name. */
export const TAG = Symbol.for("trygen.tag");

/** Where it keeps the function that makes its message, for an error that is read from a reply. */
export const MESSAGE = Symbol.for("trygen.message");

/** What a tagged error's constructor takes beside its fields. */
export interface TaggedErrorOptions {
  /** The error's message. By default the class makes it from the fields, or leaves it empty. */
  readonly message?: string;
  /** What led to the error. */
  readonly cause?: unknown;
}

/** The class that `TaggedError` gives. Its type argument lists the fields, by default those that the message is made of. */
export type TaggedErrorClass<Tag extends string, Own extends object = object> = new <
  Fields extends Own & { _tag?: never; stack?: never } = Own,
>(
  ...fields: object extends Fields
    ? [fields?: Fields & TaggedErrorOptions]
    : [fields: Fields & TaggedErrorOptions]
) => Error & { readonly _tag: Tag; toString(...own: never[]): string } & Readonly<Fields>;

/**
 * Declares an Error class with a literal `_tag`, which keeps it apart from others in a union. The
 * function's parameter declares the fields, and it makes the message unless one is given.
 *
 * @example
 * class NotFound extends TaggedError("NotFound", ({ id }: { id: string }) => `No user ${id}`) {}
 * new NotFound({ id: "7" }); // NotFound: No user 7
 */
export function TaggedError<
  Tag extends string,
  Fields extends object & { _tag?: never; stack?: never } = object,
>(tag: Tag, message: (fields: Fields) => string): TaggedErrorClass<Tag, Fields>;
/**
 * Declares an Error class with a literal `_tag`, whose message is empty unless one is given.
 *
 * @example
 * class NotFound extends TaggedError("NotFound")<{ id: string }> {}
 * new NotFound({ id: "7" }).id; // "7"
 */
export function TaggedError<Tag extends string>(tag: Tag): TaggedErrorClass<Tag>;
/* @__NO_SIDE_EFFECTS__ */
export function TaggedError(tag: unknown, toMessage?: unknown): unknown {
  if (typeof tag !== "string")
    throw usageError(TaggedError, "TaggedError", tag, "Pass the tag as a string.");
  // In tags.map(TaggedError), the second argument is an index.
  const messageOf = toMessage === undefined || typeof toMessage === "number" ? noop : toMessage;
  if (typeof messageOf !== "function")
    throw usageError(
      TaggedError,
      "TaggedError",
      toMessage,
      "Pass a function: (fields) => message.",
    );

  class Tagged extends Error {
    readonly _tag = tag;

    constructor(given?: TaggedErrorOptions) {
      if (typeof (given ?? {}) !== "object")
        throw usageError(
          new.target as unknown as Callee,
          `new ${String(tag)}`,
          given,
          "Pass an object, such as { message }.",
        );
      // Error picks `cause` from its options. A `_tag` or a `stack` came from spreading another error.
      super(given?.message ?? (messageOf as Callback<string | undefined>)(given ?? {}), given);
      const { message, cause, _tag, stack, ...fields } = fieldsOf(given);
      Object.defineProperties(this, Object.getOwnPropertyDescriptors(fields));
    }
  }
  Object.defineProperty(Tagged.prototype, "name", { value: tag, writable: true });
  return Object.assign(Tagged, { [TAG]: tag, [MESSAGE]: messageOf });
}
