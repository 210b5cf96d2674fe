import { expectTypeOf } from "expect-type";
import { Either, type Option, type UseInstead } from "trygen";
import {
  allowed,
  aTry,
  type Denied,
  either,
  flag,
  found,
  isOne,
  NotFound,
  option,
  text,
  textLater,
  type User,
} from "../fixtures.js";

type Both = NotFound | Denied;
const other = (): Either<"other", string> => Either.left("other");
declare const throws: () => never;

expectTypeOf(Either.right()).toEqualTypeOf<Either<never, void>>();
expectTypeOf(Either.right(1)).toEqualTypeOf<Either<never, number>>();
expectTypeOf(Either.left("gone")).toEqualTypeOf<Either<"gone", never>>();
expectTypeOf(Either.attempt(text, (e) => e)).toEqualTypeOf<Either<unknown, string>>();
expectTypeOf(Either.attempt(throws, () => "bad")).toEqualTypeOf<Either<"bad", never>>();
expectTypeOf(Either.attempt(() => JSON.parse("1"), text).get()).toBeAny();
expectTypeOf(Either.attempt(textLater, text)).toEqualTypeOf<UseInstead<"AsyncEither.attempt">>();
expectTypeOf(Either.cond(flag, text, () => "no")).toEqualTypeOf<Either<"no", string>>();
expectTypeOf(Either.ensure(flag, () => "no")).toEqualTypeOf<Either<"no", void>>();
expectTypeOf(Either.fromOption(option, () => "no")).toEqualTypeOf<Either<"no", number>>();
expectTypeOf(
  Either.bracket(
    () => found,
    () => allowed,
    (user) => user.name,
  ),
).toEqualTypeOf<Either<Both, boolean>>();

expectTypeOf(either.map((n) => [n])).toEqualTypeOf<Either<Both, number[]>>();
expectTypeOf(either.mapLeft((e) => e._tag)).toEqualTypeOf<Either<"NotFound" | "Denied", number>>();
expectTypeOf(
  found.bimap(
    (e) => e.id,
    (user) => [user],
  ),
).toEqualTypeOf<Either<string, User[]>>();
expectTypeOf(either.flatMap(other)).toEqualTypeOf<Either<Both | "other", string>>();
expectTypeOf(
  found.flatMap((user) => (flag ? Either.right(user.name) : Either.left("no"))),
).toEqualTypeOf<Either<NotFound | "no", string>>();
expectTypeOf(either.map(other).flatten()).toEqualTypeOf<Either<Both | "other", string>>();
expectTypeOf(either.filter(isOne, () => "no")).toEqualTypeOf<Either<Both | "no", 1>>();
expectTypeOf(
  either.filter(
    (n) => n > 0,
    (n) => n,
  ),
).toEqualTypeOf<Either<Both | number, number>>();
expectTypeOf(either.orElse(other)).toEqualTypeOf<Either<"other", number | string>>();
expectTypeOf(
  either
    .tap((n) => n + 1)
    .tapLeft((e) => e._tag)
    .finally(text),
).toEqualTypeOf<Either<Both, number>>();
expectTypeOf(either.swap()).toEqualTypeOf<Either<number, Both>>();
expectTypeOf(either.merge()).toEqualTypeOf<Both | number>();
expectTypeOf(either.getLeft()).toEqualTypeOf<Both>();
expectTypeOf(either.match({ Right: (n) => n, Left: (e) => e })).toEqualTypeOf<Both | number>();
expectTypeOf(either.toOption()).toEqualTypeOf<Option<number>>();

expectTypeOf(either.recover((e) => e.message)).toEqualTypeOf<Either<never, number | string>>();
expectTypeOf(either.recover("NotFound", (e) => e.id)).toEqualTypeOf<
  Either<Denied, number | string>
>();
expectTypeOf(either.recover(NotFound, (e) => e.id)).toEqualTypeOf<
  Either<Denied, number | string>
>();
expectTypeOf(either.recoverWith(other)).toEqualTypeOf<Either<"other", number | string>>();
expectTypeOf(either.recoverWith("Denied", other)).toEqualTypeOf<
  Either<NotFound | "other", number | string>
>();
expectTypeOf(either.recoverWith(NotFound, other)).toEqualTypeOf<
  Either<Denied | "other", number | string>
>();

// A class without a literal tag removes nothing, since its shape would match every Error.
declare const untagged: Either<TypeError | NotFound, number>;
expectTypeOf(untagged.recover(TypeError, () => 0)).toEqualTypeOf<
  Either<TypeError | NotFound, number>
>();

// Only one of the tags in a union is handled at run time, so none may leave the type.
declare const someTag: Both["_tag"];
expectTypeOf(either.recover(someTag, () => 0)).toEqualTypeOf<Either<Both, number>>();

// @ts-expect-error -- no such tag
either.recover("Missing", text);
// @ts-expect-error -- filter needs a reason
either.filter(isOne);
// @ts-expect-error -- a result of another type
either.flatMap(() => aTry);
// @ts-expect-error -- a reason cannot be dropped
export const dropped: Either<NotFound, number> = either;
