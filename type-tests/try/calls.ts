import { type Either, type Future, type Option, Try, Validated } from "trygen";
import { BOOM, boom, call, type Calls, double, fail, isEven, isOdd, nothing } from "../calls.js";

const ok = Try.success(2) as Try<number>;
const no = Try.failure(boom) as Try<number>;

export const methods: Calls = {
  get: [call(() => ok.get()).gives<number>(2)],
  getOrElse: [
    call(() => ok.getOrElse(null)).gives<number | null>(2),
    call(() => no.getOrElse(null)).gives<number | null>(null),
  ],
  getOrElseGet: [
    call(() => ok.getOrElseGet((reason) => [reason])).gives<number | Error[]>(2),
    call(() => no.getOrElseGet((reason) => [reason])).gives<number | Error[]>([BOOM]),
  ],
  getOrNull: [
    call(() => ok.getOrNull()).gives<number | null>(2),
    call(() => no.getOrNull()).gives<number | null>(null),
  ],
  getOrUndefined: [
    call(() => ok.getOrUndefined()).gives<number | undefined>(2),
    call(() => no.getOrUndefined()).gives<number | undefined>(undefined),
  ],
  getOrThrow: [call(() => ok.getOrThrow(() => boom)).gives<number>(2)],
  fold: [
    call(() => ok.fold((reason) => [reason], String)).gives<string | Error[]>("2"),
    call(() => no.fold((reason) => [reason], String)).gives<string | Error[]>([BOOM]),
  ],
  match: [
    call(() => ok.match({ Success: String, Failure: (reason) => [reason] })).gives<
      string | Error[]
    >("2"),
    call(() => no.match({ Success: String, Failure: (reason) => [reason] })).gives<
      string | Error[]
    >([BOOM]),
  ],
  exists: [
    call(() => ok.exists(isEven)).gives<boolean>(true),
    call(() => no.exists(isEven)).gives<boolean>(false),
  ],
  forall: [
    call(() => ok.forall(isOdd)).gives<boolean>(false),
    call(() => no.forall(isOdd)).gives<boolean>(true),
  ],
  contains: [
    call(() => ok.contains(2)).gives<boolean>(true),
    call(() => no.contains(2)).gives<boolean>(false),
  ],
  toArray: [
    call(() => ok.toArray()).gives<number[]>([2]),
    call(() => no.toArray()).gives<number[]>([]),
  ],
  toString: [call(() => ok.toString()).gives<string>("Success(2)")],
  map: [
    call(() => ok.map(String)).gives<Try<string>>({ Success: "2" }),
    call(() => no.map(String)).gives<Try<string>>({ Failure: BOOM }),
  ],
  flatMap: [
    call(() => ok.flatMap((n) => Try.success(String(n)))).gives<Try<string>>({ Success: "2" }),
    call(() => no.flatMap((n) => Try.success(String(n)))).gives<Try<string>>({ Failure: BOOM }),
  ],
  flatten: [call(() => Try.success(ok).flatten()).gives<Try<number>>({ Success: 2 })],
  orElse: [
    call(() => ok.orElse(() => Try.success([0]))).gives<Try<number | number[]>>({ Success: 2 }),
    call(() => no.orElse(() => Try.success([0]))).gives<Try<number | number[]>>({ Success: [0] }),
  ],
  tap: [
    call(() => ok.tap(String)).gives<Try<number>>({ Success: 2 }),
    call(() => no.tap(String)).gives<Try<number>>({ Failure: BOOM }),
  ],
  flatTap: [
    call(() => ok.flatTap(() => Try.success("other"))).gives<Try<number>>({ Success: 2 }),
    call(() => no.flatTap(() => Try.success("other"))).gives<Try<number>>({ Failure: BOOM }),
  ],
  equals: [
    call(() => ok.equals(ok)).gives<boolean>(true),
    call(() => no.equals(ok)).gives<boolean>(false),
  ],
  isSuccess: [
    call(() => ok.isSuccess()).gives<boolean>(true),
    call(() => no.isSuccess()).gives<boolean>(false),
  ],
  isFailure: [
    call(() => ok.isFailure()).gives<boolean>(false),
    call(() => no.isFailure()).gives<boolean>(true),
  ],
  toJSON: [call(() => ok.toJSON()._tag).gives<"Success" | "Failure">("Success")],
  filter: [call(() => ok.filter(isOdd, () => boom)).gives<Try<number>>({ Failure: BOOM })],
  mapFailure: [
    call(() => ok.mapFailure(() => new Error("other"))).gives<Try<number>>({ Success: 2 }),
    call(() => no.mapFailure(() => new Error("other"))).gives<Try<number>>({
      Failure: { Error: "other" },
    }),
  ],
  tapFailure: [
    call(() => ok.tapFailure(String)).gives<Try<number>>({ Success: 2 }),
    call(() => no.tapFailure(String)).gives<Try<number>>({ Failure: BOOM }),
  ],
  recover: [
    call(() => ok.recover((error) => error.message)).gives<Try<number | string>>({ Success: 2 }),
    call(() => no.recover((error) => error.message)).gives<Try<number | string>>({
      Success: "boom",
    }),
  ],
  recoverWith: [
    call(() => ok.recoverWith((error) => Try.success(error.message))).gives<Try<number | string>>({
      Success: 2,
    }),
    call(() => no.recoverWith((error) => Try.success(error.message))).gives<Try<number | string>>({
      Success: "boom",
    }),
  ],
  transform: [
    call(() =>
      ok.transform(
        (n) => Try.success([n]),
        (error) => Try.success(error.message),
      ),
    ).gives<Try<number[] | string>>({ Success: [2] }),
    call(() =>
      no.transform(
        (n) => Try.success([n]),
        (error) => Try.success(error.message),
      ),
    ).gives<Try<number[] | string>>({ Success: "boom" }),
  ],
  failed: [call(() => no.failed()).gives<Try<Error>>({ Success: BOOM })],
  finally: [
    call(() => ok.finally(nothing)).gives<Try<number>>({ Success: 2 }),
    call(() => no.finally(nothing)).gives<Try<number>>({ Failure: BOOM }),
  ],
  rethrow: [
    call(() => ok.rethrow(() => false)).gives<Try<number>>({ Success: 2 }),
    call(() => no.rethrow(() => false)).gives<Try<number>>({ Failure: BOOM }),
  ],
  toOption: [
    call(() => ok.toOption()).gives<Option<number>>({ Some: 2 }),
    call(() => no.toOption()).gives<Option<number>>("None"),
  ],
  toEither: [
    call(() => ok.toEither()).gives<Either<Error, number>>({ Right: 2 }),
    call(() => no.toEither()).gives<Either<Error, number>>({ Left: BOOM }),
  ],
  toAsync: [call(() => no.toAsync()).gives<Future<number>>({ Future: { Failure: BOOM } })],
};

export const constructors: Calls = {
  success: [
    call(() => Try.success(double(1))).gives<Try<number>>({ Success: 2 }),
    call(() => Try.success()).gives<Try<void>>({ Success: undefined }),
  ],
  failure: [call(() => Try.failure(boom)).gives<Try<never>>({ Failure: BOOM })],
  of: [call(() => Try.of(fail)).gives<Try<number>>({ Failure: BOOM })],
  lift: [call(() => Try.lift(double)(1)).gives<Try<number>>({ Success: 2 })],
  ensure: [call(() => Try.ensure(true, () => boom)).gives<Try<void>>({ Success: undefined })],
  fromNullable: [
    call(() => Try.fromNullable(no.getOrNull(), () => boom)).gives<Try<number>>({ Failure: BOOM }),
  ],
  fromOption: [call(() => Try.fromOption(ok.toOption())).gives<Try<number>>({ Success: 2 })],
  fromEither: [call(() => Try.fromEither(no.toEither())).gives<Try<number>>({ Failure: BOOM })],
  fromValidated: [
    call(() => Try.fromValidated(Validated.valid(double(1)))).gives<Try<number>>({ Success: 2 }),
  ],
  gen: [
    call(() =>
      Try.gen(function* () {
        return String(yield* ok);
      }),
    ).gives<Try<string>>({ Success: "2" }),
    call(() =>
      Try.gen(function* () {
        return String(yield* no);
      }),
    ).gives<Try<string>>({ Failure: BOOM }),
    call(() =>
      Try.gen(async function* () {
        return String(yield* ok);
      }),
    ).gives<Future<string>>({ Future: { Success: "2" } }),
  ],
  fn: [
    call(() =>
      Try.fn(function* (n: number) {
        return n + (yield* ok);
      })(1),
    ).gives<Try<number>>({ Success: 3 }),
    call(() =>
      Try.fn(async function* (text: string) {
        return text + String(yield* ok);
      })(""),
    ).gives<Future<string>>({ Future: { Success: "2" } }),
  ],
  stream: [
    call(() => [
      ...Try.stream(function* () {
        yield ok;
        yield* no;
      })(),
    ]).gives<Try<number>[]>([{ Success: 2 }, { Failure: BOOM }]),
  ],
  is: [call(() => Try.is(ok)).gives<boolean>(true), call(() => Try.is(2)).gives<boolean>(false)],
  all: [
    call(() => Try.all([ok, ok.map(String)])).gives<Try<[number, string]>>({ Success: [2, "2"] }),
    call(() => Try.all({ a: ok })).gives<Try<{ a: number }>>({ Success: { a: 2 } }),
    call(() => Try.all([ok, no])).gives<Try<[number, number]>>({ Failure: BOOM }),
  ],
  traverse: [
    call(() => Try.traverse([1, 2], (n) => ok.map((m) => m * n))).gives<Try<number[]>>({
      Success: [2, 4],
    }),
  ],
  any: [call(() => Try.any([no, ok])).gives<Try<number>>({ Success: 2 })],
  accumulate: [
    call(() => Try.accumulate([ok, ok])).gives<Try<[number, number]>>({ Success: [2, 2] }),
  ],
  partition: [call(() => Try.partition([ok, no])).gives<[Error[], number[]]>([[BOOM], [2]])],
  bracket: [
    call(() =>
      Try.bracket(
        () => ok,
        (n) => Try.success(String(n)),
        nothing,
      ),
    ).gives<Try<string>>({ Success: "2" }),
  ],
  transaction: [
    call(() => Try.transaction((commit) => commit(ok))).gives<Try<number>>({ Success: 2 }),
    call(() => Try.transaction((commit) => commit(no))).gives<Try<number>>({ Failure: BOOM }),
  ],
};
