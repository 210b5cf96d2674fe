import { expectTypeOf } from "expect-type";
import { type Either, type Option, Try, type UseInstead } from "trygen";
import {
  aTry,
  flag,
  found,
  future,
  isOne,
  NotFound,
  option,
  text,
  textLater,
  type User,
  validated,
} from "../fixtures.js";

const ok = () => Try.success(text());
declare const throws: () => never;

expectTypeOf(Try.success()).toEqualTypeOf<Try<void>>();
expectTypeOf(Try.success(1)).toEqualTypeOf<Try<number>>();
expectTypeOf(Try.failure("anything")).toEqualTypeOf<Try<never>>();
expectTypeOf(Try.of(text)).toEqualTypeOf<Try<string>>();
expectTypeOf(Try.of(throws)).toEqualTypeOf<Try<never>>();
expectTypeOf(Try.of(() => JSON.parse("1")).get()).toBeAny();
expectTypeOf(Try.of(textLater)).toEqualTypeOf<UseInstead<"Future.of">>();
expectTypeOf(Try.lift(decodeURI)).toEqualTypeOf<(text: string) => Try<string>>();
expectTypeOf(Try.lift(<A>(a: A) => [a])(1)).toEqualTypeOf<Try<number[]>>();
expectTypeOf(Try.ensure(flag, () => new Error())).toEqualTypeOf<Try<void>>();
expectTypeOf(Try.fromOption(option)).toEqualTypeOf<Try<number>>();
expectTypeOf(Try.fromEither(found)).toEqualTypeOf<Try<User>>();
expectTypeOf(Try.fromValidated(validated)).toEqualTypeOf<Try<number>>();
expectTypeOf(
  Try.bracket(
    ok,
    (s) => Try.success(s.length),
    (s) => s.trim(),
  ),
).toEqualTypeOf<Try<number>>();

expectTypeOf(aTry.map((n) => [n])).toEqualTypeOf<Try<number[]>>();
expectTypeOf(aTry.flatMap(ok)).toEqualTypeOf<Try<string>>();
expectTypeOf(aTry.flatMap((n) => (n > 0 ? ok() : aTry))).toEqualTypeOf<Try<string | number>>();
expectTypeOf(aTry.map(ok).flatten()).toEqualTypeOf<Try<string>>();
expectTypeOf(aTry.filter(isOne)).toEqualTypeOf<Try<1>>();
expectTypeOf(
  aTry.filter(
    (n) => n > 0,
    (n) => new Error(n.toFixed()),
  ),
).toEqualTypeOf<Try<number>>();
expectTypeOf(aTry.orElse(ok)).toEqualTypeOf<Try<number | string>>();
expectTypeOf(aTry.recover((e) => e.message)).toEqualTypeOf<Try<number | string>>();
expectTypeOf(aTry.recover(NotFound, (e) => e.id)).toEqualTypeOf<Try<number | string>>();
expectTypeOf(aTry.recoverWith(ok)).toEqualTypeOf<Try<number | string>>();
expectTypeOf(aTry.recoverWith(TypeError, (e) => Try.success(e))).toEqualTypeOf<
  Try<number | TypeError>
>();
expectTypeOf(aTry.transform((n) => Try.success([n]), ok)).toEqualTypeOf<Try<number[] | string>>();
expectTypeOf(
  aTry
    .mapFailure((e) => e.cause)
    .tap((n) => n + 1)
    .tapFailure((e) => e.stack)
    .finally(text)
    .rethrow((x) => x === 1),
).toEqualTypeOf<Try<number>>();
expectTypeOf(aTry.failed()).toEqualTypeOf<Try<Error>>();
expectTypeOf(aTry.match({ Success: (n) => n, Failure: (e) => e })).toEqualTypeOf<number | Error>();
expectTypeOf(aTry.toEither()).toEqualTypeOf<Either<Error, number>>();
expectTypeOf(aTry.toOption()).toEqualTypeOf<Option<number>>();

// @ts-expect-error -- no result
aTry.flatMap(text);
// @ts-expect-error -- an async step
aTry.flatMap(() => future);
// @ts-expect-error -- nothing to flatten
aTry.flatten();
// @ts-expect-error -- a handler is missing
aTry.match({ Success: text });
// @ts-expect-error -- the type of a promise's Try is of no use
Try.of(textLater).map(text);
// @ts-expect-error -- a value is missing
export const missing: Try<number> = Try.success();
