import { expectTypeOf } from "expect-type";
import {
  FatalError,
  matchTag,
  NonError,
  NoSuchElementError,
  TaggedError,
  TimeoutError,
  UsageError,
} from "trygen";
import { Denied, NotFound, text } from "../../fixtures.js";

expectTypeOf(new NonError(1)._tag).toEqualTypeOf<"NonError">();
expectTypeOf(new NonError(1).cause).toEqualTypeOf<unknown>();
expectTypeOf(new NoSuchElementError()._tag).toEqualTypeOf<"NoSuchElementError">();
expectTypeOf(new TimeoutError(1)._tag).toEqualTypeOf<"TimeoutError">();
expectTypeOf(new TimeoutError(1).timeout).toEqualTypeOf<number>();
expectTypeOf(new FatalError("x", { cause: 1 })).toExtend<Error>();
expectTypeOf(new UsageError("x")).toExtend<FatalError>();

const notFound = new NotFound({ id: "7", message: "gone", cause: 1 });
expectTypeOf(notFound).toExtend<Error>();
expectTypeOf(notFound._tag).toEqualTypeOf<"NotFound">();
expectTypeOf(notFound.id).toEqualTypeOf<string>();
expectTypeOf([new Denied(), new Denied({ message: "no" })]).toEqualTypeOf<Denied[]>();

class Optional extends TaggedError("Optional")<{ hint?: string }> {}
expectTypeOf(new Optional().hint).toEqualTypeOf<string | undefined>();

// @ts-expect-error -- the fields are required
new NotFound();
// @ts-expect-error -- a field of the wrong type
new NotFound({ id: 7 });
// @ts-expect-error -- a field that was not declared
new Denied({ id: "7" });
// @ts-expect-error -- readonly
notFound.id = "8";
// @ts-expect-error -- the tag is not a field
export class Retagged extends TaggedError("A")<{ _tag: "B" }> {}

declare const error: NotFound | Denied | { _tag: "Plain"; code: number };
expectTypeOf(
  matchTag(error, { NotFound: (e) => e.id, Denied: (e) => e, Plain: (e) => e.code }),
).toEqualTypeOf<string | Denied | number>();
expectTypeOf(matchTag(error, { Plain: (e) => e.code }, (rest) => rest)).toEqualTypeOf<
  number | NotFound | Denied
>();

declare const partlyTagged: NotFound | "gone";
expectTypeOf(matchTag(partlyTagged, { NotFound: (e) => [e.id] }, (rest) => rest)).toEqualTypeOf<
  string[] | "gone"
>();

// @ts-expect-error -- a handler is missing
matchTag(error, { NotFound: text, Denied: text });
// @ts-expect-error -- a misspelt tag
matchTag(error, { NotFound: text, Denyed: text }, text);
