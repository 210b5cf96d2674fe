import { expectTypeOf } from "expect-type";
import {
  AsyncEither,
  Either,
  type Failure,
  Future,
  type Invalid,
  type Left,
  type None,
  Option,
  type Right,
  type Some,
  type Success,
  Try,
  type Valid,
  Validated,
} from "trygen";
import { aTry, found, type NotFound, option, type User, validated } from "../../fixtures.js";

declare function assert(condition: unknown): asserts condition;

if (aTry.isSuccess()) expectTypeOf(aTry).toEqualTypeOf<Success<number>>();
else expectTypeOf(aTry).toEqualTypeOf<Failure>();
if (!aTry.isFailure()) expectTypeOf(aTry).toEqualTypeOf<Success<number>>();
if (found.isRight()) expectTypeOf(found).toEqualTypeOf<Right<User>>();
if (found.isLeft()) expectTypeOf(found).toEqualTypeOf<Left<NotFound>>();
if (found._tag === "Left") expectTypeOf(found.left).toEqualTypeOf<NotFound>();
if (option.isSome()) expectTypeOf(option).toEqualTypeOf<Some<number>>();
if (option.isNone()) expectTypeOf(option).toEqualTypeOf<None>();
if (validated.isValid()) expectTypeOf(validated).toEqualTypeOf<Valid<number>>();
if (validated.isInvalid()) expectTypeOf(validated).toEqualTypeOf<Invalid<"short">>();

// A payload cannot be read before narrowing, or written after it.
// @ts-expect-error -- not narrowed
export const { value, error } = aTry;
// @ts-expect-error -- not narrowed
export const { left, right } = found;
// @ts-expect-error -- not narrowed
export const { value: some } = option;
// @ts-expect-error -- not narrowed
export const { errors } = validated;
// @ts-expect-error -- readonly
if (aTry.isSuccess()) aTry.value = 2;

// Success(null) is a success like any other.
const empty = Try.success(null);
assert(empty.isSuccess());
expectTypeOf(empty.value).toEqualTypeOf<null>();
expectTypeOf<Success<null>>().not.toExtend<Failure>();

// fromNullable removes null and undefined, and nothing else.
type Falsy = 0 | "" | false;
declare const maybe: Falsy | null | undefined;
expectTypeOf(Option.fromNullable(maybe)).toEqualTypeOf<Option<Falsy>>();
expectTypeOf(Try.fromNullable(maybe)).toEqualTypeOf<Try<Falsy>>();
expectTypeOf(Either.fromNullable(maybe, () => "none")).toEqualTypeOf<Either<"none", Falsy>>();
expectTypeOf(Validated.fromNullable(maybe, () => "none")).toEqualTypeOf<Validated<"none", Falsy>>();
expectTypeOf(Try.success(maybe)).toEqualTypeOf<Try<Falsy | null | undefined>>();

declare const anything: unknown;
if (Try.is(anything)) expectTypeOf(anything).toEqualTypeOf<Try<unknown>>();
if (Either.is(anything)) expectTypeOf(anything).toEqualTypeOf<Either<unknown, unknown>>();
if (Option.is(anything)) expectTypeOf(anything).toEqualTypeOf<Option<unknown>>();
if (Validated.is(anything)) expectTypeOf(anything).toEqualTypeOf<Validated<unknown, unknown>>();
if (Future.is(anything)) expectTypeOf(anything).toEqualTypeOf<Future<unknown>>();
if (AsyncEither.is(anything)) expectTypeOf(anything).toEqualTypeOf<AsyncEither<unknown, unknown>>();

// @ts-expect-error -- a look-alike is not a result
export const lookAlike: Try<number> = { _tag: "Success", value: 1 };
