import { expectTypeOf } from "expect-type";
import {
  type Either,
  type Handled,
  matchTag,
  type OnlyTags,
  TaggedError,
  type TagHandlers,
} from "trygen";

class Gone extends TaggedError("Gone") {}
class Taken extends TaggedError("Taken") {}
declare const error: Gone | Taken;
declare const found: Either<Gone, string>;

// A handler keeps its literal where the caller expects one.
export const status: 404 | 409 = matchTag(error, { Gone: () => 404, Taken: () => 409 });
export const other: 404 | 500 = matchTag(error, { Gone: () => 404 }, () => 500);
export const reply: { kind: "a" | "b" } = matchTag(error, {
  Gone: () => ({ kind: "a" }),
  Taken: () => ({ kind: "b" }),
});
export const folded: 200 | 404 = found.fold(
  (left) => matchTag(left, { Gone: () => 404 }),
  () => 200,
);
// @ts-expect-error: 500 is not among them
export const wrong: 404 | 409 = matchTag(error, { Gone: () => 404, Taken: () => 500 });

// Elsewhere it widens, as any function's does.
const widened = matchTag(error, { Gone: () => 404, Taken: () => 409 });
expectTypeOf(widened).toEqualTypeOf<number>();

// A handler may still return anything, and handlers may be passed on.
declare const anything: unknown;
export const loose: unknown = matchTag(error, { Gone: () => anything, Taken: () => undefined });
export const act = (): void => {
  matchTag(error, { Gone: (): void => undefined, Taken: () => anything });
};
export const passOn = <E extends { _tag: string }, H extends TagHandlers<E> & OnlyTags<E, H>>(
  each: E,
  handlers: H,
): Handled<H> => matchTag<E, H>(each, handlers);
export const inferred = <H extends TagHandlers<Gone> & OnlyTags<Gone, H>>(
  each: Gone,
  handlers: H,
): Handled<H> => matchTag(each, handlers);
