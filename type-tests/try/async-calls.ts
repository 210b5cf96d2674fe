import { type AsyncEither, Future, type Option, Try } from "trygen";
import { BOOM, boom, call, type Calls, double, fail, isEven, isOdd, nothing } from "../calls.js";

const ok = Future.success(2) as Future<number>;
const no = Future.failure(boom) as Future<number>;

export const methods: Calls = {
  get: [call(() => ok.get()).gives<Promise<number>>({ Promise: 2 })],
  getOrElse: [
    call(() => ok.getOrElse(null)).gives<Promise<number | null>>({ Promise: 2 }),
    call(() => no.getOrElse(null)).gives<Promise<number | null>>({ Promise: null }),
  ],
  getOrElseGet: [
    call(() => ok.getOrElseGet((reason) => [reason])).gives<Promise<number | Error[]>>({
      Promise: 2,
    }),
    call(() => no.getOrElseGet((reason) => [reason])).gives<Promise<number | Error[]>>({
      Promise: [BOOM],
    }),
  ],
  getOrNull: [
    call(() => ok.getOrNull()).gives<Promise<number | null>>({ Promise: 2 }),
    call(() => no.getOrNull()).gives<Promise<number | null>>({ Promise: null }),
  ],
  getOrUndefined: [
    call(() => ok.getOrUndefined()).gives<Promise<number | undefined>>({ Promise: 2 }),
    call(() => no.getOrUndefined()).gives<Promise<number | undefined>>({ Promise: undefined }),
  ],
  getOrThrow: [call(() => ok.getOrThrow(() => boom)).gives<Promise<number>>({ Promise: 2 })],
  fold: [
    call(() => ok.fold((reason) => [reason], String)).gives<Promise<string | Error[]>>({
      Promise: "2",
    }),
    call(() => no.fold((reason) => [reason], String)).gives<Promise<string | Error[]>>({
      Promise: [BOOM],
    }),
  ],
  match: [
    call(() => ok.match({ Success: String, Failure: (reason) => [reason] })).gives<
      Promise<string | Error[]>
    >({ Promise: "2" }),
    call(() => no.match({ Success: String, Failure: (reason) => [reason] })).gives<
      Promise<string | Error[]>
    >({ Promise: [BOOM] }),
  ],
  exists: [
    call(() => ok.exists(isEven)).gives<Promise<boolean>>({ Promise: true }),
    call(() => no.exists(isEven)).gives<Promise<boolean>>({ Promise: false }),
  ],
  forall: [
    call(() => ok.forall(isOdd)).gives<Promise<boolean>>({ Promise: false }),
    call(() => no.forall(isOdd)).gives<Promise<boolean>>({ Promise: true }),
  ],
  contains: [
    call(() => ok.contains(2)).gives<Promise<boolean>>({ Promise: true }),
    call(() => no.contains(2)).gives<Promise<boolean>>({ Promise: false }),
  ],
  toArray: [
    call(() => ok.toArray()).gives<Promise<number[]>>({ Promise: [2] }),
    call(() => no.toArray()).gives<Promise<number[]>>({ Promise: [] }),
  ],
  toString: [call(() => ok.toString()).gives<string>("Future(…)")],
  map: [
    call(() => ok.map(String)).gives<Future<string>>({ Future: { Success: "2" } }),
    call(() => no.map(String)).gives<Future<string>>({ Future: { Failure: BOOM } }),
  ],
  flatMap: [
    call(() => ok.flatMap((n) => Future.success(String(n)))).gives<Future<string>>({
      Future: { Success: "2" },
    }),
    call(() => no.flatMap((n) => Future.success(String(n)))).gives<Future<string>>({
      Future: { Failure: BOOM },
    }),
  ],
  flatten: [
    call(() => Future.success(ok).flatten()).gives<Future<number>>({ Future: { Success: 2 } }),
  ],
  orElse: [
    call(() => ok.orElse(() => Future.success([0]))).gives<Future<number | number[]>>({
      Future: { Success: 2 },
    }),
    call(() => no.orElse(() => Future.success([0]))).gives<Future<number | number[]>>({
      Future: { Success: [0] },
    }),
  ],
  tap: [
    call(() => ok.tap(String)).gives<Future<number>>({ Future: { Success: 2 } }),
    call(() => no.tap(String)).gives<Future<number>>({ Future: { Failure: BOOM } }),
  ],
  flatTap: [
    call(() => ok.flatTap(() => Future.success("other"))).gives<Future<number>>({
      Future: { Success: 2 },
    }),
    call(() => no.flatTap(() => Future.success("other"))).gives<Future<number>>({
      Future: { Failure: BOOM },
    }),
  ],
  then: [
    call(() => ok.then((result) => [result])).gives<Promise<Try<number>[]>>({
      Promise: [{ Success: 2 }],
    }),
  ],
  catch: [
    call(() => ok.catch(() => null)).gives<Promise<Try<number> | null>>({
      Promise: { Success: 2 },
    }),
  ],
  filter: [
    call(() => ok.filter(isOdd, () => boom)).gives<Future<number>>({ Future: { Failure: BOOM } }),
  ],
  mapFailure: [
    call(() => ok.mapFailure(() => new Error("other"))).gives<Future<number>>({
      Future: { Success: 2 },
    }),
    call(() => no.mapFailure(() => new Error("other"))).gives<Future<number>>({
      Future: { Failure: { Error: "other" } },
    }),
  ],
  tapFailure: [
    call(() => ok.tapFailure(String)).gives<Future<number>>({ Future: { Success: 2 } }),
    call(() => no.tapFailure(String)).gives<Future<number>>({ Future: { Failure: BOOM } }),
  ],
  recover: [
    call(() => ok.recover((error) => error.message)).gives<Future<number | string>>({
      Future: { Success: 2 },
    }),
    call(() => no.recover((error) => error.message)).gives<Future<number | string>>({
      Future: { Success: "boom" },
    }),
  ],
  recoverWith: [
    call(() => ok.recoverWith((error) => Try.success(error.message))).gives<
      Future<number | string>
    >({ Future: { Success: 2 } }),
    call(() => no.recoverWith((error) => Try.success(error.message))).gives<
      Future<number | string>
    >({ Future: { Success: "boom" } }),
  ],
  transform: [
    call(() =>
      ok.transform(
        (n) => Try.success([n]),
        (error) => Try.success(error.message),
      ),
    ).gives<Future<number[] | string>>({ Future: { Success: [2] } }),
    call(() =>
      no.transform(
        (n) => Try.success([n]),
        (error) => Try.success(error.message),
      ),
    ).gives<Future<number[] | string>>({ Future: { Success: "boom" } }),
  ],
  failed: [call(() => no.failed()).gives<Future<Error>>({ Future: { Success: BOOM } })],
  finally: [
    call(() => ok.finally(nothing)).gives<Future<number>>({ Future: { Success: 2 } }),
    call(() => no.finally(nothing)).gives<Future<number>>({ Future: { Failure: BOOM } }),
  ],
  rethrow: [
    call(() => ok.rethrow(() => false)).gives<Future<number>>({ Future: { Success: 2 } }),
    call(() => no.rethrow(() => false)).gives<Future<number>>({ Future: { Failure: BOOM } }),
  ],
  toEither: [
    call(() => no.toEither()).gives<AsyncEither<Error, number>>({ AsyncEither: { Left: BOOM } }),
  ],
};

export const constructors: Calls = {
  success: [
    call(() => Future.success(double(1))).gives<Future<number>>({ Future: { Success: 2 } }),
    call(() => Future.success()).gives<Future<void>>({ Future: { Success: undefined } }),
  ],
  failure: [call(() => Future.failure(boom)).gives<Future<never>>({ Future: { Failure: BOOM } })],
  never: [
    call(() => Future.race([Future.never(), ok])).gives<Future<number>>({ Future: { Success: 2 } }),
  ],
  fromTry: [
    call(() => Future.fromTry(Try.of(fail))).gives<Future<number>>({ Future: { Failure: BOOM } }),
  ],
  fromEither: [
    call(() => Future.fromEither(ok.toEither())).gives<Future<number>>({ Future: { Success: 2 } }),
  ],
  fromPromise: [
    call(() => Future.fromPromise(Promise.resolve(2))).gives<Future<number>>({
      Future: { Success: 2 },
    }),
  ],
  of: [call(() => Future.of(fail)).gives<Future<number>>({ Future: { Failure: BOOM } })],
  lift: [
    call(() => Future.lift(async (n: number) => n * 2)(1)).gives<Future<number>>({
      Future: { Success: 2 },
    }),
  ],
  find: [
    call(() => Future.find([no, ok], isEven)).gives<Future<Option<number>>>({
      Future: { Success: { Some: 2 } },
    }),
  ],
  foldLeft: [
    call(() => Future.foldLeft([ok, ok], "", (text, n) => text + String(n))).gives<Future<string>>({
      Future: { Success: "22" },
    }),
  ],
  reduceLeft: [
    call(() => Future.reduceLeft([ok, ok], (sum, n) => sum + n)).gives<Future<number>>({
      Future: { Success: 4 },
    }),
  ],
  is: [
    call(() => Future.is(ok)).gives<boolean>(true),
    call(() => Future.is(2)).gives<boolean>(false),
  ],
  all: [
    call(() => Future.all([ok, ok.map(String)])).gives<Future<[number, string]>>({
      Future: { Success: [2, "2"] },
    }),
    call(() => Future.all({ a: ok })).gives<Future<{ a: number }>>({
      Future: { Success: { a: 2 } },
    }),
    call(() => Future.all([ok, no])).gives<Future<[number, number]>>({ Future: { Failure: BOOM } }),
  ],
  traverse: [
    call(() => Future.traverse([1, 2], (n) => ok.map((m) => m * n))).gives<Future<number[]>>({
      Future: { Success: [2, 4] },
    }),
  ],
  forEach: [
    call(() => Future.forEach([1, 2], () => ok)).gives<Future<void>>({
      Future: { Success: undefined },
    }),
  ],
  any: [call(() => Future.any([no, ok])).gives<Future<number>>({ Future: { Success: 2 } })],
  accumulate: [
    call(() => Future.accumulate([ok, ok])).gives<Future<[number, number]>>({
      Future: { Success: [2, 2] },
    }),
  ],
  partition: [
    call(() => Future.partition([ok, no])).gives<Promise<[Error[], number[]]>>({
      Promise: [[BOOM], [2]],
    }),
  ],
  bracket: [
    call(() =>
      Future.bracket(
        () => ok,
        (n) => Future.success(String(n)),
        nothing,
      ),
    ).gives<Future<string>>({ Future: { Success: "2" } }),
  ],
  transaction: [
    call(() => Future.transaction((commit) => commit(ok))).gives<Future<number>>({
      Future: { Success: 2 },
    }),
    call(() => Future.transaction((commit) => commit(no))).gives<Future<number>>({
      Future: { Failure: BOOM },
    }),
  ],
  race: [call(() => Future.race([() => no])).gives<Future<number>>({ Future: { Failure: BOOM } })],
  withTimeout: [
    call(() => Future.withTimeout(1000, () => ok)).gives<Future<number>>({
      Future: { Success: 2 },
    }),
  ],
  retry: [
    call(() => Future.retry(({ attempt }) => (attempt < 2 ? no : ok), { attempts: 2 })).gives<
      Future<number>
    >({ Future: { Success: 2 } }),
  ],
  saga: [
    call(() => Future.saga((act) => act(() => ok, nothing))).gives<Future<number>>({
      Future: { Success: 2 },
    }),
  ],
};
