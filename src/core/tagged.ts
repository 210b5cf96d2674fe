import { fieldsOf } from "./casts.js";
import { usageError } from "./checks.js";
import type { Callback } from "./functions.js";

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
  if (typeof tag !== "string") throw usageError("TaggedError", tag, "Pass the tag as a string.");

  class Tagged extends Error {
    readonly _tag = tag;

    constructor(given?: TaggedErrorOptions) {
      if (typeof (given ?? {}) !== "object")
        throw usageError(`new ${String(tag)}`, given, "Pass an object, such as { message }.");
      // Error picks `cause` from its options. A `_tag` or a `stack` came from spreading another error.
      super(given?.message, given);
      const { message, cause, _tag, stack, ...fields } = fieldsOf(given);
      Object.defineProperties(this, Object.getOwnPropertyDescriptors(fields));
    }
  }
  Object.defineProperty(Tagged.prototype, "name", { value: tag, writable: true });
  return Object.assign(Tagged, { [TAG]: tag });
}

/** The tags in a union. */
export type TagOf<E> = E extends { readonly _tag: infer Tag extends string } ? Tag : never;

/** The members of a union that can have the tag. */
export type WithTag<E, Tag> = E extends { readonly _tag: infer Own }
  ? Tag extends Own
    ? E
    : never
  : never;

/** A union without the members that have the tag. Given several tags, it cannot know which goes. */
export type WithoutTag<E, Tag, All = Tag> = Tag extends unknown
  ? [All] extends [Tag]
    ? Exclude<E, { readonly _tag: Tag }>
    : E
  : never;

/** One handler for each tag in a union. */
export type TagHandlers<E> = { readonly [Tag in TagOf<E>]: (error: WithTag<E, Tag>) => unknown };

/** What any of the handlers returns. */
export type Handled<Handlers> = {
  [Tag in keyof Handlers]-?: Handlers[Tag] extends ((error: never) => infer B) | undefined
    ? B
    : never;
}[keyof Handlers];

/** Refuses a handler whose tag is not in the union, such as a misspelt one. */
export type OnlyTags<E, Handlers> = Record<Exclude<keyof Handlers, TagOf<E>>, never>;

/**
 * Calls the handler named by the value's `_tag`. A missing handler is a compile error.
 *
 * @example
 * matchTag(error, { NotFound: () => 404, Denied: () => 403 });
 */
export function matchTag<
  E extends { readonly _tag: string },
  Handlers extends TagHandlers<E> & OnlyTags<E, Handlers>,
>(error: E, handlers: Handlers): Handled<Handlers>;
/** Calls the handler named by the value's `_tag`, or `otherwise` if there is none. */
export function matchTag<E, Handlers extends Partial<TagHandlers<E>> & OnlyTags<E, Handlers>, B>(
  error: E,
  handlers: Handlers,
  otherwise: (error: Exclude<E, { readonly _tag: keyof Handlers }>) => B,
): Handled<Handlers> | B;
export function matchTag(error: unknown, handlers: unknown, otherwise?: unknown): unknown {
  const tag = fieldsOf(error)._tag;
  // Own keys only: a tag such as "constructor" must not find Object's.
  const own = typeof tag === "string" && Object.keys(fieldsOf(handlers)).includes(tag);
  const handler = (own ? fieldsOf(handlers)[tag] : undefined) ?? otherwise;
  if (typeof handler === "function") return (handler as Callback)(error);
  throw usageError("matchTag", tag ?? error, "Add a handler for its tag, or a third argument.");
}
