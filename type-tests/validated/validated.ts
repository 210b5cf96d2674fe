import { expectTypeOf } from "expect-type";
import { type Either, type Issue, type NonEmptyArray, type Option, Validated } from "trygen";
import * as v from "valibot";
import { z } from "zod";
import {
  flag,
  found,
  isOne,
  type NotFound,
  option,
  text,
  type User,
  validated,
} from "../fixtures.js";

const other = (): Validated<"other", string> => Validated.invalid("other");

expectTypeOf(Validated.valid()).toEqualTypeOf<Validated<never, void>>();
expectTypeOf(Validated.valid(1)).toEqualTypeOf<Validated<never, number>>();
expectTypeOf(Validated.invalid("a")).toEqualTypeOf<Validated<"a", never>>();
expectTypeOf(Validated.invalid("a", "b", 3)).toEqualTypeOf<Validated<"a" | "b" | 3, never>>();
expectTypeOf(Validated.invalid(text(), ...[text()])).toEqualTypeOf<Validated<string, never>>();
expectTypeOf(Validated.invalid<string>("a", "b")).toEqualTypeOf<Validated<string, never>>();
expectTypeOf(Validated.ensure(flag, () => "no")).toEqualTypeOf<Validated<"no", void>>();
expectTypeOf(Validated.fromOption(option, () => "no")).toEqualTypeOf<Validated<"no", number>>();
expectTypeOf(Validated.fromEither(found)).toEqualTypeOf<Validated<NotFound, User>>();
expectTypeOf(Validated.parse(z.object({ n: z.string().transform(Number) }), 1)).toEqualTypeOf<
  Validated<Issue, { n: number }>
>();
expectTypeOf(Validated.parse(v.array(v.string()), 1)).toEqualTypeOf<Validated<Issue, string[]>>();
expectTypeOf(Validated.parseAsync(v.pipeAsync(v.string()), 1)).toEqualTypeOf<
  Promise<Validated<Issue, string>>
>();

expectTypeOf(validated.map((n) => [n])).toEqualTypeOf<Validated<"short", number[]>>();
expectTypeOf(validated.mapInvalid((e) => e.length)).toEqualTypeOf<Validated<number, number>>();
expectTypeOf(validated.flatMap(other)).toEqualTypeOf<Validated<"short" | "other", string>>();
expectTypeOf(validated.flatMap(() => (flag ? other() : validated))).toEqualTypeOf<
  Validated<"short" | "other", string | number>
>();
expectTypeOf(validated.map(other).flatten()).toEqualTypeOf<Validated<"short" | "other", string>>();
expectTypeOf(validated.filter(isOne, () => "no")).toEqualTypeOf<Validated<"short" | "no", 1>>();
expectTypeOf(validated.filter((n) => n > 0, text)).toEqualTypeOf<Validated<string, number>>();
expectTypeOf(validated.orElse(other)).toEqualTypeOf<Validated<"other", number | string>>();
expectTypeOf(validated.tap((n) => n + 1).tapInvalid((errors) => errors.join())).toEqualTypeOf<
  Validated<"short", number>
>();
expectTypeOf(validated.match({ Valid: (n) => n, Invalid: ([first]) => first })).toEqualTypeOf<
  number | "short"
>();
expectTypeOf(validated.toEither()).toEqualTypeOf<Either<NonEmptyArray<"short">, number>>();
expectTypeOf(validated.toOption()).toEqualTypeOf<Option<number>>();

// @ts-expect-error -- an Invalid has at least one error
Validated.invalid();
// @ts-expect-error -- no schema
Validated.parse({}, 1);
// @ts-expect-error -- a block would stop at the first error
Validated.gen(text);
