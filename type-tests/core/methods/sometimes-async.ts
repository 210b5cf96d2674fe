// A callback that gives a plain value on one path, and something to await on another.
import { expectTypeOf } from "expect-type";
import type { AsyncEither, Either, Future, Try } from "trygen";

declare const found: AsyncEither<"gone", boolean>;
declare const other: AsyncEither<"down", string>;
declare const future: Future<boolean>;
declare const text: Promise<string>;
declare const count: number;

const mapped = found.map((flag) => (flag ? count : other));
expectTypeOf(mapped).toEqualTypeOf<AsyncEither<"gone", number | Either<"down", string>>>();
const mappedLeft = found.mapLeft(() => (count ? count : text));
expectTypeOf(mappedLeft).toEqualTypeOf<AsyncEither<number | string, boolean>>();
const recovered = found.recover(() => (count ? count : text));
expectTypeOf(recovered).toEqualTypeOf<AsyncEither<never, boolean | number | string>>();

const nested = future.map((flag) => (flag ? count : future));
expectTypeOf(nested).toEqualTypeOf<Future<number | Try<boolean>>>();
const rescued = future.recover(() => (count ? count : text));
expectTypeOf(rescued).toEqualTypeOf<Future<boolean | number | string>>();

// @ts-expect-error: the callback's parameter is still checked
void found.map((flag: string) => flag);

// A type parameter is not wrapped in Awaited.
export const generic = <A>(value: A): Future<A> => future.map(() => value);
