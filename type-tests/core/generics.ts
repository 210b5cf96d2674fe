// Code that is generic in a payload compiles, with no cast.
import { expectTypeOf } from "expect-type";
import { AsyncEither, Either, Future, Option, Try, Validated } from "trygen";

export const success = <T>(x: T): Try<T> => Try.success(x);
export const of = <T>(f: () => T): Try<T> => Try.of(f);
export const attempt = <L, R>(f: () => R, g: (e: unknown) => L): Either<L, R> =>
  Either.attempt(f, g);
export const left = <L, R>(l: L): Either<L, R> => Either.left(l);
export const invalid = <E, A>(e: E): Validated<E, A> => Validated.invalid(e);
export const later = <T>(f: () => Promise<T>): Future<T> => Future.of(f);
export const map = <L, A, B>(e: Either<L, A>, f: (a: A) => B): Either<L, B> => e.map(f);
export const mapLater = <L, A, B>(e: AsyncEither<L, A>, f: (a: A) => B): AsyncEither<L, B> =>
  e.map(f);
export const flatMap = <L, M, A, B>(e: Either<L, A>, f: (a: A) => Either<M, B>): Either<L | M, B> =>
  e.flatMap(f);
export const flatMapLater = <A, B>(e: Future<A>, f: (a: A) => Future<B>): Future<B> => e.flatMap(f);
export const orElse = <A>(a: Option<A>, b: Option<A>): Option<A> => a.orElse(() => b);
export const errors = <E, A>(v: Validated<E, A>): Validated<E[], A> => v.mapInvalid((e) => [e]);
export const all = <L, A>(list: Either<L, A>[]): Either<L, A[]> => Either.all(list);
export const allLater = <A>(list: readonly Future<A>[]): Future<A[]> => Future.all(list);
export const pair = <E, A, B>(a: Validated<E, A>, b: Validated<E, B>): Validated<E, [A, B]> =>
  Validated.all([a, b]);
export const retry = <L, A>(f: () => AsyncEither<L, A>): AsyncEither<L, A> =>
  AsyncEither.retry(f, { attempts: 2 });
export const narrow = <L, R>(e: Either<L, R>): L | R => (e.isLeft() ? e.left : e.right);
export const block = <L, A>(e: Either<L, A>): Either<L, A[]> =>
  Either.gen(function* () {
    return [yield* e];
  });
export const blockLater = <L, A>(e: AsyncEither<L, A>): AsyncEither<L, { a: A }> =>
  Either.gen(async function* () {
    return { a: yield* e };
  });

// The types are covariant, and the expected type reaches literals and callbacks.
interface State {
  status: "on" | "off";
}
export const widened: Either<string, number> = Either.left("gone");
export const mutable: Either<string[], number> = Either.left(["a"]);
export const widenedLater: Future<unknown> = Future.success(1);
export const promiseLike: PromiseLike<Try<number>> = Future.success(1);
export const viaMap: Try<State> = Try.success(1).map(() => ({ status: "on" }));
export const viaTry: Try<State> = Try.success(1).flatMap(() => Try.success({ status: "on" }));
export const viaEither: Either<string, State> = widened.flatMap(() =>
  Either.right({ status: "on" }),
);
export const viaOption: Option<State> = Option.some(1).flatMap(() => Option.some({ status: "on" }));
export const viaValidated: Validated<string, State> = Validated.valid(1).flatMap(() =>
  Validated.valid({ status: "on" }),
);
export const viaFuture: Future<State> = Future.success(1).flatMap(() =>
  Future.success({ status: "on" }),
);
export const viaAsyncEither: AsyncEither<string, State> = AsyncEither.right(1).flatMap(() =>
  Either.right({ status: "on" }),
);
export const viaBlock: Try<State> = Try.gen(function* () {
  return { status: "on" };
});
export const viaLambda: Try<number>[] = [1, 2].map((n) => Try.success(n));
// @ts-expect-error -- the compiler's limit: an overloaded function, passed as a value, is not generic
export const pointFree: Try<number>[] = [1, 2].map(Try.success);

// orElse and recoverWith keep the expected type, as flatMap does, and also take a union of results.
export const fallbacks: [Try<State>, Try<State>, Future<State>, Future<State>, Option<State>] = [
  viaTry.orElse(() => Try.success({ status: "on" })),
  viaTry.recoverWith(() => Try.success({ status: "on" })),
  viaFuture.orElse(() => Try.success({ status: "on" })),
  viaFuture.recoverWith(() => Try.success({ status: "on" })),
  viaOption.orElse(() => Option.some({ status: "on" })),
];
export const typedFallbacks: [Either<0, State>[], AsyncEither<0, State>[], Validated<0, State>] = [
  [
    viaEither.orElse(() => Either.right({ status: "on" })),
    viaEither.recoverWith(() => Either.right({ status: "on" })),
  ],
  [
    viaAsyncEither.orElse(() => Either.right({ status: "on" })),
    viaAsyncEither.recoverWith(() => Either.right({ status: "on" })),
  ],
  viaValidated.orElse(() => Validated.valid({ status: "on" })),
];
const oneOf = (n: number) => (n ? Either.left(new Error()) : Either.left("no"));
expectTypeOf(widened.orElse(() => oneOf(1))).toEqualTypeOf<Either<Error | "no", number>>();
expectTypeOf(widened.recoverWith((text) => oneOf(text.length))).toEqualTypeOf<
  Either<Error | "no", number>
>();

// Type parameters widen, and a recursive payload does not exhaust the compiler.
export const widen = <L, M, R>(e: Either<L, R>): Either<L | M, R | null> => e;
type Json = string | Json[] | { [key: string]: Json };
export const plain = (t: Try<Json>) => t.toJSON();
