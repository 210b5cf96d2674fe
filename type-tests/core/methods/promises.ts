// The async types are Promises to the compiler.
import { expectTypeOf } from "expect-type";
import { AsyncEither, type Either, Future, type Try } from "trygen";
import { flag } from "../../fixtures.js";

declare const future: Future<number>;
declare const asyncEither: AsyncEither<"gone", number>;
declare function unwrap<A>(value: A | Promise<A>): A;

export const promises: [Promise<Try<number>>, Promise<Either<"gone" | "late", number>>] = [
  future,
  asyncEither,
];
expectTypeOf(unwrap(future)).toEqualTypeOf<Try<number>>();
expectTypeOf(unwrap(asyncEither)).toEqualTypeOf<Either<"gone", number>>();
// @ts-expect-error -- it is a promise of the result, not of the value
export const value: Promise<number> = future;
// @ts-expect-error -- the reason would be lost
export const narrower: Promise<Either<never, number>> = asyncEither;
// @ts-expect-error -- a Promise has no `map`
export const back: Future<number> = Promise.resolve(await future);

expectTypeOf(future.catch(() => "fatal" as const)).toEqualTypeOf<Promise<Try<number> | "fatal">>();
expectTypeOf(asyncEither.catch(null)).toEqualTypeOf<Promise<Either<"gone", number>>>();
expectTypeOf(future[Symbol.toStringTag]).toEqualTypeOf<string>();

expectTypeOf(future.finally()).toEqualTypeOf<Future<number>>();
expectTypeOf(asyncEither.finally(null)).toEqualTypeOf<AsyncEither<"gone", number>>();
// @ts-expect-error -- only the async types take nothing
(await future).finally(undefined);

// On a union, `finally` still gives one type.
expectTypeOf((flag ? future : Future.success("a")).finally(() => 1)).toEqualTypeOf<
  Future<number | string>
>();
expectTypeOf((flag ? asyncEither : AsyncEither.left("late")).finally(() => 1)).toEqualTypeOf<
  AsyncEither<"gone" | "late", number>
>();
