import { expectTypeOf } from "expect-type";
import { type AsyncEither, Future, type Option, Try } from "trygen";
import { asyncEither, aTry, found, future, isOne, NotFound, text, textLater } from "../fixtures.js";

const ok = () => Future.success(text());

expectTypeOf(await future).toEqualTypeOf<Try<number>>();
expectTypeOf(future.then((result) => result.get())).toEqualTypeOf<Promise<number>>();
expectTypeOf(Future.success()).toEqualTypeOf<Future<void>>();
expectTypeOf(Future.failure("anything")).toEqualTypeOf<Future<never>>();
expectTypeOf(Future.never()).toEqualTypeOf<Future<never>>();
expectTypeOf(Future.fromTry(Promise.resolve(aTry))).toEqualTypeOf<Future<number>>();
expectTypeOf(Future.fromEither(asyncEither)).toEqualTypeOf<Future<number>>();
expectTypeOf(Future.fromPromise(textLater())).toEqualTypeOf<Future<string>>();
expectTypeOf(Future.of(text)).toEqualTypeOf<Future<string>>();
expectTypeOf(Future.of(({ signal }) => fetch("/", { signal }), { timeout: 1 })).toEqualTypeOf<
  Future<Response>
>();
expectTypeOf(Future.lift(async (n: number) => [n])).toEqualTypeOf<
  (n: number) => Future<number[]>
>();
expectTypeOf(Future.find([future], async (n) => n > 0)).toEqualTypeOf<Future<Option<number>>>();
expectTypeOf(Future.find([future], isOne)).toEqualTypeOf<Future<Option<1>>>();
expectTypeOf(Future.foldLeft([future, aTry], "", (all, n) => all + n.toFixed())).toEqualTypeOf<
  Future<string>
>();
expectTypeOf(Future.reduceLeft([future], async (a, b) => a + b)).toEqualTypeOf<Future<number>>();

expectTypeOf(future.map(async (n) => [n])).toEqualTypeOf<Future<number[]>>();
expectTypeOf(future.map(ok)).toEqualTypeOf<Future<Try<string>>>();
expectTypeOf(future.flatMap(ok)).toEqualTypeOf<Future<string>>();
expectTypeOf(future.flatMap(async (n) => Try.success([n]))).toEqualTypeOf<Future<number[]>>();
expectTypeOf(future.flatMap((n) => (n > 0 ? ok() : aTry))).toEqualTypeOf<Future<string | number>>();
expectTypeOf(Future.success(aTry).flatten()).toEqualTypeOf<Future<number>>();
expectTypeOf(future.filter(isOne)).toEqualTypeOf<Future<1>>();
expectTypeOf(future.filter(async (n) => n > 0)).toEqualTypeOf<Future<number>>();
expectTypeOf(future.orElse(ok)).toEqualTypeOf<Future<number | string>>();
expectTypeOf(future.recover(textLater)).toEqualTypeOf<Future<number | string>>();
expectTypeOf(future.recover(NotFound, (e) => e.id)).toEqualTypeOf<Future<number | string>>();
expectTypeOf(future.recoverWith(ok)).toEqualTypeOf<Future<number | string>>();
expectTypeOf(future.recoverWith(TypeError, (e) => Try.success(e))).toEqualTypeOf<
  Future<number | TypeError>
>();
expectTypeOf(future.transform((n) => Try.success([n]), ok)).toEqualTypeOf<
  Future<number[] | string>
>();
expectTypeOf(
  future
    .mapFailure((e) => e.cause)
    .tap((n) => n + 1)
    .tapFailure((e) => e.stack)
    .finally(textLater)
    .rethrow((x) => x === 1),
).toEqualTypeOf<Future<number>>();
expectTypeOf(future.failed()).toEqualTypeOf<Future<Error>>();
expectTypeOf(future.match({ Success: async (n) => n, Failure: (e) => e })).toEqualTypeOf<
  Promise<number | Error>
>();
expectTypeOf(future.toEither()).toEqualTypeOf<AsyncEither<Error, number>>();

// @ts-expect-error -- no step
future.flatMap(textLater);
// @ts-expect-error -- a step of another type
future.flatMap(() => found);
// @ts-expect-error -- await it first
future.isSuccess();
// @ts-expect-error -- a task is a function
Future.of(textLater());
