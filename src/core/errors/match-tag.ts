import type { Callback } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { usageError } from "./misuse.js";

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

/**
 * Refuses a handler whose tag is not in the union, such as a misspelt one. The Record alone would
 * hide a handler's parameter from a call that makes the handler, such as `Either.fn`.
 */
export type OnlyTags<E, Handlers> = [Exclude<keyof Handlers, TagOf<E>>] extends [never]
  ? unknown
  : Record<Exclude<keyof Handlers, TagOf<E>>, never>;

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
  throw usageError(
    matchTag,
    "matchTag",
    tag ?? error,
    "Add a handler for its tag, or a third argument.",
  );
}
