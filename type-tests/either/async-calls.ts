import { AsyncEither, Either, type NonEmptyArray, type TimeoutError, type UndoError } from "trygen";
import { boom, call, type Calls, double, fail, isEven, isOdd, nothing } from "../calls.js";

const ok = AsyncEither.right(2) as AsyncEither<"no", number>;
const no = AsyncEither.left("no") as AsyncEither<"no", number>;

export const methods: Calls = {
  get: [call(() => ok.get()).gives<Promise<number>>({ Promise: 2 })],
  getOrElse: [
    call(() => ok.getOrElse(null)).gives<Promise<number | null>>({ Promise: 2 }),
    call(() => no.getOrElse(null)).gives<Promise<number | null>>({ Promise: null }),
  ],
  getOrElseGet: [
    call(() => ok.getOrElseGet((reason) => [reason])).gives<Promise<number | "no"[]>>({
      Promise: 2,
    }),
    call(() => no.getOrElseGet((reason) => [reason])).gives<Promise<number | "no"[]>>({
      Promise: ["no"],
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
    call(() => ok.fold((reason) => [reason], String)).gives<Promise<string | "no"[]>>({
      Promise: "2",
    }),
    call(() => no.fold((reason) => [reason], String)).gives<Promise<string | "no"[]>>({
      Promise: ["no"],
    }),
  ],
  match: [
    call(() => ok.match({ Right: String, Left: (reason) => [reason] })).gives<
      Promise<string | "no"[]>
    >({ Promise: "2" }),
    call(() => no.match({ Right: String, Left: (reason) => [reason] })).gives<
      Promise<string | "no"[]>
    >({ Promise: ["no"] }),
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
  toString: [call(() => ok.toString()).gives<string>("AsyncEither(…)")],
  map: [
    call(() => ok.map(String)).gives<AsyncEither<"no", string>>({ AsyncEither: { Right: "2" } }),
    call(() => no.map(String)).gives<AsyncEither<"no", string>>({ AsyncEither: { Left: "no" } }),
  ],
  flatMap: [
    call(() => ok.flatMap((n) => AsyncEither.right(String(n)))).gives<AsyncEither<"no", string>>({
      AsyncEither: { Right: "2" },
    }),
    call(() => no.flatMap((n) => AsyncEither.right(String(n)))).gives<AsyncEither<"no", string>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  flatten: [
    call(() => AsyncEither.right(ok).flatten()).gives<AsyncEither<"no", number>>({
      AsyncEither: { Right: 2 },
    }),
  ],
  orElse: [
    call(() => ok.orElse(() => AsyncEither.right([0]))).gives<
      AsyncEither<never, number | number[]>
    >({ AsyncEither: { Right: 2 } }),
    call(() => no.orElse(() => AsyncEither.right([0]))).gives<
      AsyncEither<never, number | number[]>
    >({ AsyncEither: { Right: [0] } }),
  ],
  tap: [
    call(() => ok.tap(String)).gives<AsyncEither<"no", number>>({ AsyncEither: { Right: 2 } }),
    call(() => no.tap(String)).gives<AsyncEither<"no", number>>({ AsyncEither: { Left: "no" } }),
  ],
  flatTap: [
    call(() => ok.flatTap(() => AsyncEither.right("other"))).gives<AsyncEither<"no", number>>({
      AsyncEither: { Right: 2 },
    }),
    call(() => no.flatTap(() => AsyncEither.right("other"))).gives<AsyncEither<"no", number>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  then: [
    call(() => ok.then((result) => [result])).gives<Promise<Either<"no", number>[]>>({
      Promise: [{ Right: 2 }],
    }),
  ],
  catch: [
    call(() => ok.catch(() => null)).gives<Promise<Either<"no", number> | null>>({
      Promise: { Right: 2 },
    }),
  ],
  filter: [
    call(() => ok.filter(isOdd, () => "even")).gives<AsyncEither<"no" | "even", number>>({
      AsyncEither: { Left: "even" },
    }),
  ],
  mapLeft: [
    call(() => ok.mapLeft((left) => left.length)).gives<AsyncEither<number, number>>({
      AsyncEither: { Right: 2 },
    }),
    call(() => no.mapLeft((left) => left.length)).gives<AsyncEither<number, number>>({
      AsyncEither: { Left: 2 },
    }),
  ],
  tapLeft: [
    call(() => ok.tapLeft(Number)).gives<AsyncEither<"no", number>>({ AsyncEither: { Right: 2 } }),
    call(() => no.tapLeft(Number)).gives<AsyncEither<"no", number>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  bimap: [
    call(() => ok.bimap((left) => [left], String)).gives<AsyncEither<"no"[], string>>({
      AsyncEither: { Right: "2" },
    }),
    call(() => no.bimap((left) => [left], String)).gives<AsyncEither<"no"[], string>>({
      AsyncEither: { Left: ["no"] },
    }),
  ],
  recover: [
    call(() => ok.recover((left) => [left])).gives<AsyncEither<never, number | "no"[]>>({
      AsyncEither: { Right: 2 },
    }),
    call(() => no.recover((left) => [left])).gives<AsyncEither<never, number | "no"[]>>({
      AsyncEither: { Right: ["no"] },
    }),
  ],
  recoverWith: [
    call(() => ok.recoverWith(() => Either.left(0))).gives<AsyncEither<0, number>>({
      AsyncEither: { Right: 2 },
    }),
    call(() => no.recoverWith(() => Either.left(0))).gives<AsyncEither<0, number>>({
      AsyncEither: { Left: 0 },
    }),
  ],
  swap: [
    call(() => ok.swap()).gives<AsyncEither<number, "no">>({ AsyncEither: { Left: 2 } }),
    call(() => no.swap()).gives<AsyncEither<number, "no">>({ AsyncEither: { Right: "no" } }),
  ],
  merge: [
    call(() => ok.merge()).gives<Promise<number | "no">>({ Promise: 2 }),
    call(() => no.merge()).gives<Promise<number | "no">>({ Promise: "no" }),
  ],
  getLeft: [call(() => no.getLeft()).gives<Promise<"no">>({ Promise: "no" })],
  finally: [
    call(() => ok.finally(nothing)).gives<AsyncEither<"no", number>>({ AsyncEither: { Right: 2 } }),
    call(() => no.finally(nothing)).gives<AsyncEither<"no", number>>({
      AsyncEither: { Left: "no" },
    }),
  ],
};

export const constructors: Calls = {
  right: [
    call(() => AsyncEither.right(double(1))).gives<AsyncEither<never, number>>({
      AsyncEither: { Right: 2 },
    }),
    call(() => AsyncEither.right()).gives<AsyncEither<never, void>>({
      AsyncEither: { Right: undefined },
    }),
  ],
  left: [
    call(() => AsyncEither.left("no")).gives<AsyncEither<"no", never>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  fromEither: [
    call(() => AsyncEither.fromEither(Promise.resolve(Either.left("no")))).gives<
      AsyncEither<"no", never>
    >({ AsyncEither: { Left: "no" } }),
  ],
  fromPromise: [
    call(() => AsyncEither.fromPromise(Promise.resolve(2), () => "no")).gives<
      AsyncEither<"no", number>
    >({ AsyncEither: { Right: 2 } }),
  ],
  attempt: [
    call(() => AsyncEither.attempt(fail, () => "no")).gives<AsyncEither<"no", number>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  lift: [
    call(() =>
      AsyncEither.lift(
        async (n: number) => n * 2,
        () => "no",
      )(1),
    ).gives<AsyncEither<"no", number>>({ AsyncEither: { Right: 2 } }),
  ],
  is: [
    call(() => AsyncEither.is(ok)).gives<boolean>(true),
    call(() => AsyncEither.is(2)).gives<boolean>(false),
  ],
  all: [
    call(() => AsyncEither.all([ok, ok.map(String)])).gives<AsyncEither<"no", [number, string]>>({
      AsyncEither: { Right: [2, "2"] },
    }),
    call(() => AsyncEither.all({ a: ok })).gives<AsyncEither<"no", { a: number }>>({
      AsyncEither: { Right: { a: 2 } },
    }),
    call(() => AsyncEither.all([ok, no])).gives<AsyncEither<"no", [number, number]>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  traverse: [
    call(() => AsyncEither.traverse([1, 2], (n) => ok.map((m) => m * n))).gives<
      AsyncEither<"no", number[]>
    >({ AsyncEither: { Right: [2, 4] } }),
  ],
  forEach: [
    call(() => AsyncEither.forEach([1, 2], () => ok)).gives<AsyncEither<"no", void>>({
      AsyncEither: { Right: undefined },
    }),
  ],
  any: [
    call(() => AsyncEither.any([no, ok])).gives<AsyncEither<"no"[], number>>({
      AsyncEither: { Right: 2 },
    }),
  ],
  accumulate: [
    call(() => AsyncEither.accumulate([ok, ok])).gives<
      AsyncEither<NonEmptyArray<"no">, [number, number]>
    >({ AsyncEither: { Right: [2, 2] } }),
    call(() => AsyncEither.accumulate([no, no])).gives<
      AsyncEither<NonEmptyArray<"no">, [number, number]>
    >({ AsyncEither: { Left: ["no", "no"] } }),
  ],
  partition: [
    call(() => AsyncEither.partition([ok, no])).gives<Promise<["no"[], number[]]>>({
      Promise: [["no"], [2]],
    }),
  ],
  bracket: [
    call(() =>
      AsyncEither.bracket(
        () => ok,
        (n) => AsyncEither.right(String(n)),
        nothing,
      ),
    ).gives<AsyncEither<"no", string>>({ AsyncEither: { Right: "2" } }),
  ],
  transaction: [
    call(() => AsyncEither.transaction((commit) => commit(ok))).gives<AsyncEither<"no", number>>({
      AsyncEither: { Right: 2 },
    }),
    call(() => AsyncEither.transaction((commit) => commit(no))).gives<AsyncEither<"no", number>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  race: [
    call(() => AsyncEither.race([() => no])).gives<AsyncEither<"no", number>>({
      AsyncEither: { Left: "no" },
    }),
  ],
  withTimeout: [
    call(() => AsyncEither.withTimeout(1000, () => ok)).gives<
      AsyncEither<"no" | TimeoutError, number>
    >({ AsyncEither: { Right: 2 } }),
  ],
  retry: [
    call(() => AsyncEither.retry(({ attempt }) => (attempt < 2 ? no : ok), { attempts: 2 })).gives<
      AsyncEither<"no", number>
    >({ AsyncEither: { Right: 2 } }),
  ],
  saga: [
    call(() => AsyncEither.saga((act) => act(() => ok, nothing))).gives<
      AsyncEither<"no" | UndoError, number>
    >({ AsyncEither: { Right: 2 } }),
  ],
};
