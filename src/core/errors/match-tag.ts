import type { ClassOf, Given, Literal, Unhandled } from "../types.js";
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

/** The errors that a list of tags and classes selects. */
export type Selected<E, Selector> =
  Selector extends ClassOf<infer Instance> ? Instance : WithTag<E, Selector>;

/** The errors that such a list leaves. One that may not hold all that its type allows takes none out. */
export type Unselected<E, List extends readonly unknown[]> = number extends List["length"]
  ? E
  : Exclude<E, { [I in keyof List]: Exclude<E, Leaves<E, List[I]>> }[number]>;

/** The errors that one tag or class leaves. */
export type Leaves<E, Selector> = [Selector] extends [string]
  ? WithoutTag<E, Selector>
  : Selector extends ClassOf<infer Instance>
    ? Unhandled<E, Instance>
    : E;

/** One handler for each tag in a union. */
export type TagHandlers<E, Output = unknown> = {
  readonly [Tag in TagOf<E>]: (error: WithTag<E, Tag>) => Output;
};

/** Any type at all. A handler that must return it keeps its literal where `Expected` has one. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- with it, the union takes every type
export type Keeping<Expected> = Given<Expected> | Literal | void;

/** `A` itself. As a return type, it lets the compiler infer `Expected` from what the caller expects. */
export type Expecting<A, Expected> = [Expected] extends [unknown] ? A : Expected;

/** What any of the handlers returns. */
export type Handled<Handlers> = {
  [Tag in keyof Handlers]-?: Handlers[Tag] extends ((error: never) => infer B) | undefined
    ? B
    : never;
}[keyof Handlers] extends infer Union
  ? Union
  : never;

/**
 * Refuses a handler whose tag is not in the union, such as a misspelt one. The Record alone would
 * hide a handler's parameter from a call that makes the handler, such as `Either.fn`.
 */
export type OnlyTags<E, Handlers> = [keyof Handlers] extends [TagOf<E>]
  ? unknown
  : { [Tag in Exclude<keyof Handlers, TagOf<E>>]: `No error has the tag ${Tag & string}` };

/**
 * Calls the handler named by the value's `_tag`. A missing handler is a compile error.
 *
 * @example
 * const error = new TimeoutError(50) as TimeoutError | NoSuchElementError;
 * matchTag(error, { TimeoutError: () => 504, NoSuchElementError: () => 404 }); // 504
 */
export function matchTag<
  E extends { readonly _tag: string },
  Handlers extends OnlyTags<E, Handlers>,
  Expected = unknown,
>(
  error: E,
  handlers: Handlers & TagHandlers<E, Keeping<Expected>>,
): Expecting<Handled<Handlers>, Expected>;
/**
 * Calls the handler named by the value's `_tag`, or `otherwise` if there is none.
 *
 * @example
 * const error = new NoSuchElementError() as TimeoutError | NoSuchElementError;
 * matchTag(error, { TimeoutError: () => 504 }, () => 500); // 500
 */
export function matchTag<
  E,
  Handlers extends OnlyTags<E, Handlers>,
  B,
  Tag extends PropertyKey = keyof Handlers,
  Expected = unknown,
>(
  error: E,
  handlers: Handlers & { readonly [Key in Tag]?: (error: WithTag<E, Key>) => Keeping<Expected> },
  otherwise: (error: Exclude<E, { readonly _tag: keyof Handlers }>) => B,
): Expecting<Handled<Handlers>, Expected> | B;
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
