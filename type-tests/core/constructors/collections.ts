import { expectTypeOf } from "expect-type";
import { AsyncEither, Either, Future, Option, Try, Validated } from "trygen";
import {
  allowed,
  asyncEither,
  aTry,
  type Denied,
  found,
  future,
  type NotFound,
  option,
  type User,
  validated,
} from "../../fixtures.js";

expectTypeOf(Either.all([])).toEqualTypeOf<Either<never, []>>();
expectTypeOf(Either.all([found])).toEqualTypeOf<Either<NotFound, [User]>>();
expectTypeOf(Either.all([found, allowed, found, allowed, found, allowed])).toEqualTypeOf<
  Either<NotFound | Denied, [User, boolean, User, boolean, User, boolean]>
>();

// Tuples of 50 and 100, each member with a type of its own.
type Upto<N, Numbers extends number[] = []> = Numbers["length"] extends N
  ? Numbers
  : Upto<N, [...Numbers, Numbers["length"]]>;
type Eithers<Numbers extends number[]> = {
  [I in keyof Numbers]: Either<`e${Numbers[I]}`, Numbers[I]>;
};
declare const fifty: Eithers<Upto<50>>;
declare const hundred: Eithers<Upto<100>>;
expectTypeOf(Either.all([...fifty]).get()).toEqualTypeOf<Upto<50>>();
expectTypeOf(Either.all([...hundred]).get()).toEqualTypeOf<Upto<100>>();
expectTypeOf(Either.all(hundred).getLeft()).toEqualTypeOf<`e${Upto<100>[number]}`>();
expectTypeOf(AsyncEither.all(hundred).get()).toEqualTypeOf<Promise<Upto<100>>>();

declare const list: readonly (typeof found)[];
interface Fields {
  readonly user: typeof found;
  allowed: typeof allowed;
}
declare const fields: Fields;
declare const table: Record<string, typeof aTry>;
expectTypeOf(Either.all(list)).toEqualTypeOf<Either<NotFound, User[]>>();
expectTypeOf(Either.all([found, allowed] as const)).toEqualTypeOf<
  Either<NotFound | Denied, [User, boolean]>
>();
expectTypeOf(Either.all(new Set(list))).toEqualTypeOf<Either<NotFound, User[]>>();
expectTypeOf(Either.all(fields)).toEqualTypeOf<
  Either<NotFound | Denied, { user: User; allowed: boolean }>
>();
expectTypeOf(Try.all(table).get()).toEqualTypeOf<Record<string, number>>();
expectTypeOf(Try.all([aTry, Try.success("a")])).toEqualTypeOf<Try<[number, string]>>();
expectTypeOf(Option.all({ a: option })).toEqualTypeOf<Option<{ a: number }>>();
expectTypeOf(Validated.all([validated, Validated.invalid("long")])).toEqualTypeOf<
  Validated<"short" | "long", [number, never]>
>();
expectTypeOf(Future.all([future, aTry, Promise.resolve(Try.success("a"))])).toEqualTypeOf<
  Future<[number, number, string]>
>();
expectTypeOf(Future.all([])).toEqualTypeOf<Future<[]>>();
expectTypeOf(AsyncEither.all({ n: asyncEither, user: found })).toEqualTypeOf<
  AsyncEither<NotFound | Denied, { n: number; user: User }>
>();

expectTypeOf(Try.traverse(["a"], (s, i) => Try.success(s.length + i))).toEqualTypeOf<
  Try<number[]>
>();
expectTypeOf(Either.traverse(new Set([1]), (n) => (n > 0 ? found : allowed))).toEqualTypeOf<
  Either<NotFound | Denied, (User | boolean)[]>
>();
expectTypeOf(Option.traverse("abc", Option.some)).toEqualTypeOf<Option<string[]>>();
expectTypeOf(Validated.traverse([1], () => validated)).toEqualTypeOf<
  Validated<"short", number[]>
>();

expectTypeOf(Try.partition([aTry])).toEqualTypeOf<[Error[], number[]]>();
expectTypeOf(Either.partition([found, allowed])).toEqualTypeOf<
  [(NotFound | Denied)[], (User | boolean)[]]
>();
expectTypeOf(Future.partition([future, aTry])).toEqualTypeOf<Promise<[Error[], number[]]>>();
expectTypeOf(AsyncEither.partition(list)).toEqualTypeOf<Promise<[NotFound[], User[]]>>();

expectTypeOf(Try.any([aTry, Try.success("a")])).toEqualTypeOf<Try<number | string>>();
expectTypeOf(Either.any([found, allowed])).toEqualTypeOf<
  Either<(NotFound | Denied)[], User | boolean>
>();
expectTypeOf(Option.any([option])).toEqualTypeOf<Option<number>>();
expectTypeOf(Future.any([future, Try.success("a")])).toEqualTypeOf<Future<number | string>>();
expectTypeOf(AsyncEither.any([asyncEither, found])).toEqualTypeOf<
  AsyncEither<(NotFound | Denied)[], number | User>
>();
expectTypeOf(Future.race([future, Future.never()])).toEqualTypeOf<Future<number>>();
expectTypeOf(AsyncEither.race([asyncEither, found])).toEqualTypeOf<
  AsyncEither<NotFound | Denied, number | User>
>();

// @ts-expect-error -- a single result is no collection
Either.all(found);
// @ts-expect-error -- a single result is no collection
Try.any(aTry);
// @ts-expect-error -- a single result is no collection
Future.traverse(future, () => aTry);
// @ts-expect-error -- a member of another type
Either.all([found, aTry]);
// @ts-expect-error -- a member that is no result
Try.all({ a: aTry, b: 1 });
// @ts-expect-error -- an async member
Try.all([future]);
// @ts-expect-error -- no collection at all
Try.all(1);
