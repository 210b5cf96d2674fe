import { expectTypeOf } from "expect-type";
import { AsyncEither, Either } from "trygen";
import {
  asyncEither,
  type Denied,
  flag,
  found,
  future,
  isOne,
  NotFound,
  text,
  textLater,
  type User,
} from "../fixtures.js";

type Both = NotFound | Denied;
const other = (): AsyncEither<"other", string> => AsyncEither.left("other");

expectTypeOf(await asyncEither).toEqualTypeOf<Either<Both, number>>();
expectTypeOf(asyncEither.then((result) => result.get())).toEqualTypeOf<Promise<number>>();
expectTypeOf(AsyncEither.right()).toEqualTypeOf<AsyncEither<never, void>>();
expectTypeOf(AsyncEither.right(1)).toEqualTypeOf<AsyncEither<never, number>>();
expectTypeOf(AsyncEither.left("gone")).toEqualTypeOf<AsyncEither<"gone", never>>();
expectTypeOf(AsyncEither.fromEither(Promise.resolve(found))).toEqualTypeOf<
  AsyncEither<NotFound, User>
>();
expectTypeOf(AsyncEither.fromPromise(textLater(), () => "bad")).toEqualTypeOf<
  AsyncEither<"bad", string>
>();
expectTypeOf(
  AsyncEither.attempt(({ signal }) => fetch("/", { signal }), textLater, { timeout: 1 }),
).toEqualTypeOf<AsyncEither<string, Response>>();
expectTypeOf(AsyncEither.lift(async (n: number) => [n], text)).toEqualTypeOf<
  (n: number) => AsyncEither<string, number[]>
>();

expectTypeOf(asyncEither.map(async (n) => [n])).toEqualTypeOf<AsyncEither<Both, number[]>>();
expectTypeOf(asyncEither.mapLeft(async (e) => e.message)).toEqualTypeOf<
  AsyncEither<string, number>
>();
expectTypeOf(asyncEither.bimap(textLater, (n) => [n])).toEqualTypeOf<
  AsyncEither<string, number[]>
>();
expectTypeOf(asyncEither.flatMap(other)).toEqualTypeOf<AsyncEither<Both | "other", string>>();
expectTypeOf(
  asyncEither.flatMap(async (n) => (flag ? Either.right([n]) : Either.left("no"))),
).toEqualTypeOf<AsyncEither<Both | "no", number[]>>();
expectTypeOf(asyncEither.map(other).flatten()).toEqualTypeOf<AsyncEither<Both | "other", string>>();
expectTypeOf(asyncEither.filter(isOne, () => "no")).toEqualTypeOf<AsyncEither<Both | "no", 1>>();
expectTypeOf(asyncEither.filter(async (n) => n > 0, textLater)).toEqualTypeOf<
  AsyncEither<Both | string, number>
>();
expectTypeOf(asyncEither.orElse(other)).toEqualTypeOf<AsyncEither<"other", number | string>>();
expectTypeOf(
  asyncEither
    .tap((n) => n + 1)
    .tapLeft((e) => e._tag)
    .finally(textLater),
).toEqualTypeOf<AsyncEither<Both, number>>();
expectTypeOf(asyncEither.swap()).toEqualTypeOf<AsyncEither<number, Both>>();
expectTypeOf(asyncEither.merge()).toEqualTypeOf<Promise<Both | number>>();
expectTypeOf(asyncEither.getLeft()).toEqualTypeOf<Promise<Both>>();
expectTypeOf(asyncEither.match({ Right: async (n) => n, Left: (e) => e })).toEqualTypeOf<
  Promise<Both | number>
>();

expectTypeOf(asyncEither.recover(textLater)).toEqualTypeOf<AsyncEither<never, number | string>>();
expectTypeOf(asyncEither.recover("NotFound", (e) => e.id)).toEqualTypeOf<
  AsyncEither<Denied, number | string>
>();
expectTypeOf(asyncEither.recover(NotFound, async (e) => e.id)).toEqualTypeOf<
  AsyncEither<Denied, number | string>
>();
expectTypeOf(asyncEither.recoverWith(other)).toEqualTypeOf<AsyncEither<"other", number | string>>();
expectTypeOf(asyncEither.recoverWith("Denied", other)).toEqualTypeOf<
  AsyncEither<NotFound | "other", number | string>
>();
expectTypeOf(asyncEither.recoverWith(NotFound, other)).toEqualTypeOf<
  AsyncEither<Denied | "other", number | string>
>();

// @ts-expect-error -- a step of another type
asyncEither.flatMap(() => future);
// @ts-expect-error -- a rejection needs a mapper
AsyncEither.fromPromise(textLater());
