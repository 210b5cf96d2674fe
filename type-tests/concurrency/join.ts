import { expectTypeOf } from "expect-type";
import { AsyncEither, type Deadline, Future, type JoinOptions, type TimeoutError } from "trygen";
import { asyncEither, type Denied, future, type NotFound } from "../fixtures.js";

type L = NotFound | Denied;
const join: JoinOptions = { join: true };

expectTypeOf([
  Future.of(() => 1, { timeout: 1, join: true }),
  Future.withTimeout(1, () => future, join),
  Future.retry(() => future, { attempts: 1, join: true }),
  Future.any([future], join),
  Future.race([future], join),
]).toEqualTypeOf<Future<number>[]>();
expectTypeOf(Future.all([future], join)).toEqualTypeOf<Future<[number]>>();
expectTypeOf(Future.accumulate([future], join)).toEqualTypeOf<Future<[number]>>();
expectTypeOf(Future.traverse([1], () => future, join)).toEqualTypeOf<Future<number[]>>();
expectTypeOf(Future.partition([future], join)).toEqualTypeOf<Promise<[Error[], number[]]>>();

expectTypeOf(
  AsyncEither.attempt(
    () => 1,
    () => "no",
    join,
  ),
).toEqualTypeOf<AsyncEither<"no", number>>();
expectTypeOf(AsyncEither.all([asyncEither], { join: true })).toEqualTypeOf<
  AsyncEither<L, [number]>
>();
expectTypeOf(AsyncEither.retry(() => asyncEither, { attempts: 1, join: true })).toEqualTypeOf<
  AsyncEither<L, number>
>();
// @ts-expect-error -- it is a boolean
Future.all([future], { join: "yes" });

expectTypeOf(
  AsyncEither.transaction(
    (commit, { signal }) => {
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return commit(asyncEither);
    },
    { timeout: 100 },
  ),
).toEqualTypeOf<AsyncEither<L | TimeoutError, number>>();
expectTypeOf(
  AsyncEither.transaction((commit) => commit(asyncEither), { timeout: undefined }),
).toEqualTypeOf<AsyncEither<L, number>>();
const deadline: Deadline = { timeout: 100 };
expectTypeOf(Future.transaction((commit) => commit(future), deadline)).toEqualTypeOf<
  Future<number>
>();
// @ts-expect-error -- the deadline's error is missing from the type
export const short: AsyncEither<L, number> = AsyncEither.transaction(
  (commit) => commit(asyncEither),
  deadline,
);
