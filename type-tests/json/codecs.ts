import { expectTypeOf } from "expect-type";
import {
  Either,
  type Issue,
  type NonEmptyArray,
  type Option,
  type OutputOf,
  type Try,
  Validated,
} from "trygen";
import { Codec, Compact } from "trygen/json";
import * as v from "valibot";
import { z } from "zod";
import { Denied, NotFound, type User } from "../fixtures.js";

const { string, number, boolean } = Codec;
const Reply = Codec.either(
  Codec.error([NotFound, [Denied, v.object({})]]),
  Codec.option(z.object({ name: z.string() })),
);
type Reply = Either<NotFound | Denied, Option<User>>;

expectTypeOf(Reply.decode(null)).toEqualTypeOf<Validated<Issue, Reply>>();
expectTypeOf(Reply.parse("")).toEqualTypeOf<Validated<Issue, Reply>>();
expectTypeOf(Reply.encode(Either.left(new Denied()))).toEqualTypeOf<unknown>();
expectTypeOf(Reply.stringify(Either.left(new Denied()))).toEqualTypeOf<string>();
expectTypeOf(Validated.parse(Reply, null)).toEqualTypeOf<Validated<Issue, Reply>>();
expectTypeOf<OutputOf<typeof Reply>>().toEqualTypeOf<Reply>();

expectTypeOf(string).toEqualTypeOf<Codec<string>>();
expectTypeOf(number).toEqualTypeOf<Codec<number>>();
expectTypeOf(boolean).toEqualTypeOf<Codec<boolean>>();
expectTypeOf(Codec.unknown).toEqualTypeOf<Codec<unknown>>();
expectTypeOf(Codec.try(v.number(), { errors: [NotFound] })).toEqualTypeOf<Codec<Try<number>>>();
expectTypeOf(Codec.validated(string, number)).toEqualTypeOf<Codec<Validated<string, number>>>();
expectTypeOf(Codec.error([])).toEqualTypeOf<Codec<Error>>();
expectTypeOf(Codec.error([TypeError])).toEqualTypeOf<Codec<TypeError>>();
expectTypeOf(Codec.array(string)).toEqualTypeOf<Codec<string[]>>();
expectTypeOf(Codec.nonEmptyArray(string)).toEqualTypeOf<Codec<NonEmptyArray<string>>>();
expectTypeOf(Codec.tuple([string, z.number()])).toEqualTypeOf<Codec<[string, number]>>();
expectTypeOf(Codec.struct({ a: string, b: boolean })).toEqualTypeOf<
  Codec<{ a: string; b: boolean }>
>();
expectTypeOf(
  Codec.transform(number, { decode: (ms) => new Date(ms), encode: (date) => date.getTime() }),
).toEqualTypeOf<Codec<Date>>();

expectTypeOf(Compact.try(string)).toEqualTypeOf<Codec<Try<string>>>();
expectTypeOf(Compact.option(string)).toEqualTypeOf<Codec<Option<string>>>();
expectTypeOf(Compact.either(string, number)).toEqualTypeOf<Codec<Either<string, number>>>();
expectTypeOf(Compact.result(string, number)).toEqualTypeOf<Codec<Either<string, number>>>();
expectTypeOf(Compact.validated(string, number, { single: true })).toEqualTypeOf<
  Codec<Validated<string, number>>
>();

// @ts-expect-error -- a value of another type
Reply.encode(Either.left("gone"));
// @ts-expect-error -- no member
Codec.array(String);
// @ts-expect-error -- no Error class
Codec.error([Date]);
// @ts-expect-error -- encode must give what the member writes
Codec.transform(number, { decode: (ms) => new Date(ms), encode: (date) => date });
