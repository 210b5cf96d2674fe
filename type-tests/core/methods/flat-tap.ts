import { expectTypeOf } from "expect-type";
import { type AsyncEither, type Either, type Future, Option, Try, Validated } from "trygen";
import {
  allowed,
  aTry,
  type Denied,
  found,
  future,
  type NotFound,
  option,
  type User,
  validated,
} from "../../fixtures.js";

expectTypeOf(aTry.flatTap((n) => Try.success([n]))).toEqualTypeOf<Try<number>>();
expectTypeOf(found.flatTap(() => allowed)).toEqualTypeOf<Either<NotFound | Denied, User>>();
expectTypeOf(option.flatTap(() => Option.some("a"))).toEqualTypeOf<Option<number>>();
expectTypeOf(validated.flatTap(() => Validated.invalid("long"))).toEqualTypeOf<
  Validated<"short" | "long", number>
>();
expectTypeOf(aTry.toAsync()).toEqualTypeOf<Future<number>>();
expectTypeOf(found.toAsync()).toEqualTypeOf<AsyncEither<NotFound, User>>();
expectTypeOf(future.flatTap(async () => Try.success("a"))).toEqualTypeOf<Future<number>>();
expectTypeOf(found.toAsync().flatTap(async () => allowed)).toEqualTypeOf<
  AsyncEither<NotFound | Denied, User>
>();

// @ts-expect-error -- the function must give a result
aTry.flatTap((n) => n);
// @ts-expect-error -- an async step needs toAsync()
aTry.flatTap(() => future);
// @ts-expect-error -- Option has no async twin
option.toAsync();
