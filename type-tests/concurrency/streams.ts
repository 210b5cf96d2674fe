import { expectTypeOf } from "expect-type";
import { AsyncEither, Either, Future, Try } from "trygen";

declare const rows: () => AsyncGenerator<Either<"bad", number>, void>;
declare const lines: AsyncIterable<Try<string>>;

expectTypeOf(AsyncEither.partition(rows())).toEqualTypeOf<
  Promise<[reasons: "bad"[], values: number[]]>
>();
expectTypeOf(Future.partition(lines, { concurrency: 2 })).toEqualTypeOf<
  Promise<[errors: Error[], values: string[]]>
>();
expectTypeOf(AsyncEither.accumulate(rows())).toEqualTypeOf<
  AsyncEither<readonly ["bad", ..."bad"[]], number[]>
>();
expectTypeOf(Future.accumulate(lines)).toEqualTypeOf<Future<string[]>>();

// @ts-expect-error: its items are of another type
void Future.partition(rows());
// @ts-expect-error: a Future is async iterable only for yield*
void Future.partition(Future.success(Try.success(1)));
// @ts-expect-error: a sync type cannot wait
Either.partition(rows());

// A generic item may itself be a result, so it must be wrapped.
export const each: <T>(items: T[]) => Generator<Either<never, T>, void> = Either.stream(function* <
  T,
>(items: T[]) {
  for (const item of items) yield Either.right(item);
});
// @ts-expect-error: TypeScript cannot know what becomes of a bare T
export const bare: typeof each = Either.stream(function* <T>(items: T[]) {
  for (const item of items) yield item;
});
