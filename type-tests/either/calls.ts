import { type AsyncEither, Either, type NonEmptyArray, type Option } from "trygen";
import { boom, call, type Calls, double, fail, isEven, isOdd, nothing } from "../calls.js";

const ok = Either.right(2) as Either<"no", number>;
const no = Either.left("no") as Either<"no", number>;

export const methods: Calls = {
  get: [call(() => ok.get()).gives<number>(2)],
  getOrElse: [
    call(() => ok.getOrElse(null)).gives<number | null>(2),
    call(() => no.getOrElse(null)).gives<number | null>(null),
  ],
  getOrElseGet: [
    call(() => ok.getOrElseGet((reason) => [reason])).gives<number | "no"[]>(2),
    call(() => no.getOrElseGet((reason) => [reason])).gives<number | "no"[]>(["no"]),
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
    call(() => ok.fold((reason) => [reason], String)).gives<string | "no"[]>("2"),
    call(() => no.fold((reason) => [reason], String)).gives<string | "no"[]>(["no"]),
  ],
  match: [
    call(() => ok.match({ Right: String, Left: (reason) => [reason] })).gives<string | "no"[]>("2"),
    call(() => no.match({ Right: String, Left: (reason) => [reason] })).gives<string | "no"[]>([
      "no",
    ]),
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
  toString: [call(() => ok.toString()).gives<string>("Right(2)")],
  map: [
    call(() => ok.map(String)).gives<Either<"no", string>>({ Right: "2" }),
    call(() => no.map(String)).gives<Either<"no", string>>({ Left: "no" }),
  ],
  flatMap: [
    call(() => ok.flatMap((n) => Either.right(String(n)))).gives<Either<"no", string>>({
      Right: "2",
    }),
    call(() => no.flatMap((n) => Either.right(String(n)))).gives<Either<"no", string>>({
      Left: "no",
    }),
  ],
  flatten: [call(() => Either.right(ok).flatten()).gives<Either<"no", number>>({ Right: 2 })],
  orElse: [
    call(() => ok.orElse(() => Either.right([0]))).gives<Either<never, number | number[]>>({
      Right: 2,
    }),
    call(() => no.orElse(() => Either.right([0]))).gives<Either<never, number | number[]>>({
      Right: [0],
    }),
  ],
  tap: [
    call(() => ok.tap(String)).gives<Either<"no", number>>({ Right: 2 }),
    call(() => no.tap(String)).gives<Either<"no", number>>({ Left: "no" }),
  ],
  flatTap: [
    call(() => ok.flatTap(() => Either.right("other"))).gives<Either<"no", number>>({ Right: 2 }),
    call(() => no.flatTap(() => Either.right("other"))).gives<Either<"no", number>>({ Left: "no" }),
  ],
  equals: [
    call(() => ok.equals(ok)).gives<boolean>(true),
    call(() => no.equals(ok)).gives<boolean>(false),
  ],
  isRight: [
    call(() => ok.isRight()).gives<boolean>(true),
    call(() => no.isRight()).gives<boolean>(false),
  ],
  isLeft: [
    call(() => ok.isLeft()).gives<boolean>(false),
    call(() => no.isLeft()).gives<boolean>(true),
  ],
  toJSON: [call(() => ok.toJSON()._tag).gives<"Right" | "Left">("Right")],
  filter: [
    call(() => ok.filter(isOdd, () => "even")).gives<Either<"no" | "even", number>>({
      Left: "even",
    }),
  ],
  mapLeft: [
    call(() => ok.mapLeft((left) => left.length)).gives<Either<number, number>>({ Right: 2 }),
    call(() => no.mapLeft((left) => left.length)).gives<Either<number, number>>({ Left: 2 }),
  ],
  tapLeft: [
    call(() => ok.tapLeft(Number)).gives<Either<"no", number>>({ Right: 2 }),
    call(() => no.tapLeft(Number)).gives<Either<"no", number>>({ Left: "no" }),
  ],
  bimap: [
    call(() => ok.bimap((left) => [left], String)).gives<Either<"no"[], string>>({ Right: "2" }),
    call(() => no.bimap((left) => [left], String)).gives<Either<"no"[], string>>({ Left: ["no"] }),
  ],
  recover: [
    call(() => ok.recover((left) => [left])).gives<Either<never, number | "no"[]>>({ Right: 2 }),
    call(() => no.recover((left) => [left])).gives<Either<never, number | "no"[]>>({
      Right: ["no"],
    }),
  ],
  recoverWith: [
    call(() => ok.recoverWith(() => Either.left(0))).gives<Either<0, number>>({ Right: 2 }),
    call(() => no.recoverWith(() => Either.left(0))).gives<Either<0, number>>({ Left: 0 }),
  ],
  swap: [
    call(() => ok.swap()).gives<Either<number, "no">>({ Left: 2 }),
    call(() => no.swap()).gives<Either<number, "no">>({ Right: "no" }),
  ],
  merge: [
    call(() => ok.merge()).gives<number | "no">(2),
    call(() => no.merge()).gives<number | "no">("no"),
  ],
  getLeft: [call(() => no.getLeft()).gives<"no">("no")],
  finally: [
    call(() => ok.finally(nothing)).gives<Either<"no", number>>({ Right: 2 }),
    call(() => no.finally(nothing)).gives<Either<"no", number>>({ Left: "no" }),
  ],
  toOption: [
    call(() => ok.toOption()).gives<Option<number>>({ Some: 2 }),
    call(() => no.toOption()).gives<Option<number>>("None"),
  ],
  toAsync: [
    call(() => no.toAsync()).gives<AsyncEither<"no", number>>({ AsyncEither: { Left: "no" } }),
  ],
};

export const constructors: Calls = {
  right: [
    call(() => Either.right(double(1))).gives<Either<never, number>>({ Right: 2 }),
    call(() => Either.right()).gives<Either<never, void>>({ Right: undefined }),
  ],
  left: [call(() => Either.left("no")).gives<Either<"no", never>>({ Left: "no" })],
  attempt: [
    call(() => Either.attempt(fail, () => "no")).gives<Either<"no", number>>({ Left: "no" }),
  ],
  lift: [call(() => Either.lift(double, () => "no")(1)).gives<Either<"no", number>>({ Right: 2 })],
  cond: [
    call(() =>
      Either.cond(
        true,
        () => double(1),
        () => "no",
      ),
    ).gives<Either<"no", number>>({ Right: 2 }),
  ],
  ensure: [
    call(() => Either.ensure(true, () => "no")).gives<Either<"no", void>>({ Right: undefined }),
  ],
  fromNullable: [
    call(() => Either.fromNullable(no.getOrNull(), () => "no")).gives<Either<"no", number>>({
      Left: "no",
    }),
  ],
  fromOption: [
    call(() => Either.fromOption(ok.toOption(), () => "no")).gives<Either<"no", number>>({
      Right: 2,
    }),
  ],
  gen: [
    call(() =>
      Either.gen(function* () {
        return String(yield* ok);
      }),
    ).gives<Either<"no", string>>({ Right: "2" }),
    call(() =>
      Either.gen(function* () {
        return String(yield* no);
      }),
    ).gives<Either<"no", string>>({ Left: "no" }),
    call(() =>
      Either.gen(async function* () {
        return String(yield* ok);
      }),
    ).gives<AsyncEither<"no", string>>({ AsyncEither: { Right: "2" } }),
  ],
  fn: [
    call(() =>
      Either.fn(function* (n: number) {
        return n + (yield* ok);
      })(1),
    ).gives<Either<"no", number>>({ Right: 3 }),
    call(() =>
      Either.fn(async function* (text: string) {
        return text + String(yield* ok);
      })(""),
    ).gives<AsyncEither<"no", string>>({ AsyncEither: { Right: "2" } }),
  ],
  stream: [
    call(() => [
      ...Either.stream(function* () {
        yield ok;
        yield* no;
      })(),
    ]).gives<Either<"no", number>[]>([{ Right: 2 }, { Left: "no" }]),
  ],
  is: [
    call(() => Either.is(ok)).gives<boolean>(true),
    call(() => Either.is(2)).gives<boolean>(false),
  ],
  all: [
    call(() => Either.all([ok, ok.map(String)])).gives<Either<"no", [number, string]>>({
      Right: [2, "2"],
    }),
    call(() => Either.all({ a: ok })).gives<Either<"no", { a: number }>>({ Right: { a: 2 } }),
    call(() => Either.all([ok, no])).gives<Either<"no", [number, number]>>({ Left: "no" }),
  ],
  traverse: [
    call(() => Either.traverse([1, 2], (n) => ok.map((m) => m * n))).gives<Either<"no", number[]>>({
      Right: [2, 4],
    }),
  ],
  any: [call(() => Either.any([no, ok])).gives<Either<"no"[], number>>({ Right: 2 })],
  accumulate: [
    call(() => Either.accumulate([ok, ok])).gives<Either<NonEmptyArray<"no">, [number, number]>>({
      Right: [2, 2],
    }),
    call(() => Either.accumulate([no, no])).gives<Either<NonEmptyArray<"no">, [number, number]>>({
      Left: ["no", "no"],
    }),
  ],
  partition: [call(() => Either.partition([ok, no])).gives<["no"[], number[]]>([["no"], [2]])],
  bracket: [
    call(() =>
      Either.bracket(
        () => ok,
        (n) => Either.right(String(n)),
        nothing,
      ),
    ).gives<Either<"no", string>>({ Right: "2" }),
  ],
  transaction: [
    call(() => Either.transaction((commit) => commit(ok))).gives<Either<"no", number>>({
      Right: 2,
    }),
    call(() => Either.transaction((commit) => commit(no))).gives<Either<"no", number>>({
      Left: "no",
    }),
  ],
};
