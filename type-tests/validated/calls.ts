import { Either, type Issue, type NonEmptyArray, type Option, Validated } from "trygen";
import { Codec } from "trygen/json";
import { boom, call, type Calls, double, isEven, isOdd } from "../calls.js";

const ok = Validated.valid(2) as Validated<"no", number>;
const no = Validated.invalid("no") as Validated<"no", number>;

export const methods: Calls = {
  get: [call(() => ok.get()).gives<number>(2)],
  getOrElse: [
    call(() => ok.getOrElse(null)).gives<number | null>(2),
    call(() => no.getOrElse(null)).gives<number | null>(null),
  ],
  getOrElseGet: [
    call(() => ok.getOrElseGet((reason) => [reason])).gives<number | NonEmptyArray<"no">[]>(2),
    call(() => no.getOrElseGet((reason) => [reason])).gives<number | NonEmptyArray<"no">[]>([
      ["no"],
    ]),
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
    call(() => ok.fold((reason) => [reason], String)).gives<string | NonEmptyArray<"no">[]>("2"),
    call(() => no.fold((reason) => [reason], String)).gives<string | NonEmptyArray<"no">[]>([
      ["no"],
    ]),
  ],
  match: [
    call(() => ok.match({ Valid: String, Invalid: (reason) => [reason] })).gives<
      string | NonEmptyArray<"no">[]
    >("2"),
    call(() => no.match({ Valid: String, Invalid: (reason) => [reason] })).gives<
      string | NonEmptyArray<"no">[]
    >([["no"]]),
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
  toString: [call(() => ok.toString()).gives<string>("Valid(2)")],
  map: [
    call(() => ok.map(String)).gives<Validated<"no", string>>({ Valid: "2" }),
    call(() => no.map(String)).gives<Validated<"no", string>>({ Invalid: ["no"] }),
  ],
  flatMap: [
    call(() => ok.flatMap((n) => Validated.valid(String(n)))).gives<Validated<"no", string>>({
      Valid: "2",
    }),
    call(() => no.flatMap((n) => Validated.valid(String(n)))).gives<Validated<"no", string>>({
      Invalid: ["no"],
    }),
  ],
  flatten: [call(() => Validated.valid(ok).flatten()).gives<Validated<"no", number>>({ Valid: 2 })],
  orElse: [
    call(() => ok.orElse(() => Validated.valid([0]))).gives<Validated<never, number | number[]>>({
      Valid: 2,
    }),
    call(() => no.orElse(() => Validated.valid([0]))).gives<Validated<never, number | number[]>>({
      Valid: [0],
    }),
  ],
  tap: [
    call(() => ok.tap(String)).gives<Validated<"no", number>>({ Valid: 2 }),
    call(() => no.tap(String)).gives<Validated<"no", number>>({ Invalid: ["no"] }),
  ],
  flatTap: [
    call(() => ok.flatTap(() => Validated.valid("other"))).gives<Validated<"no", number>>({
      Valid: 2,
    }),
    call(() => no.flatTap(() => Validated.valid("other"))).gives<Validated<"no", number>>({
      Invalid: ["no"],
    }),
  ],
  equals: [
    call(() => ok.equals(ok)).gives<boolean>(true),
    call(() => no.equals(ok)).gives<boolean>(false),
  ],
  isValid: [
    call(() => ok.isValid()).gives<boolean>(true),
    call(() => no.isValid()).gives<boolean>(false),
  ],
  isInvalid: [
    call(() => ok.isInvalid()).gives<boolean>(false),
    call(() => no.isInvalid()).gives<boolean>(true),
  ],
  toJSON: [call(() => ok.toJSON()._tag).gives<"Valid" | "Invalid">("Valid")],
  filter: [
    call(() => ok.filter(isOdd, () => "even")).gives<Validated<"no" | "even", number>>({
      Invalid: ["even"],
    }),
  ],
  mapInvalid: [
    call(() => ok.mapInvalid((error) => error.length)).gives<Validated<number, number>>({
      Valid: 2,
    }),
    call(() => no.mapInvalid((error) => error.length)).gives<Validated<number, number>>({
      Invalid: [2],
    }),
  ],
  tapInvalid: [
    call(() => ok.tapInvalid(String)).gives<Validated<"no", number>>({ Valid: 2 }),
    call(() => no.tapInvalid(String)).gives<Validated<"no", number>>({ Invalid: ["no"] }),
  ],
  toEither: [
    call(() => ok.toEither()).gives<Either<NonEmptyArray<"no">, number>>({ Right: 2 }),
    call(() => no.toEither()).gives<Either<NonEmptyArray<"no">, number>>({ Left: ["no"] }),
  ],
  toOption: [
    call(() => ok.toOption()).gives<Option<number>>({ Some: 2 }),
    call(() => no.toOption()).gives<Option<number>>("None"),
  ],
};

export const constructors: Calls = {
  valid: [
    call(() => Validated.valid(double(1))).gives<Validated<never, number>>({ Valid: 2 }),
    call(() => Validated.valid()).gives<Validated<never, void>>({ Valid: undefined }),
  ],
  invalid: [
    call(() => Validated.invalid("no", "more")).gives<Validated<"no" | "more", never>>({
      Invalid: ["no", "more"],
    }),
  ],
  ensure: [
    call(() => Validated.ensure(false, () => "no")).gives<Validated<"no", void>>({
      Invalid: ["no"],
    }),
  ],
  fromNullable: [
    call(() => Validated.fromNullable(no.getOrNull(), () => "no")).gives<Validated<"no", number>>({
      Invalid: ["no"],
    }),
  ],
  fromOption: [
    call(() => Validated.fromOption(ok.toOption(), () => "no")).gives<Validated<"no", number>>({
      Valid: 2,
    }),
  ],
  fromEither: [
    call(() => Validated.fromEither(Either.left("no"))).gives<Validated<"no", never>>({
      Invalid: ["no"],
    }),
  ],
  parse: [
    call(() => Validated.parse(Codec.number, 2)).gives<Validated<Issue, number>>({ Valid: 2 }),
  ],
  parseAsync: [
    call(() => Validated.parseAsync(Codec.number, 2)).gives<Promise<Validated<Issue, number>>>({
      Promise: { Valid: 2 },
    }),
  ],
  is: [
    call(() => Validated.is(ok)).gives<boolean>(true),
    call(() => Validated.is(2)).gives<boolean>(false),
  ],
  all: [
    call(() => Validated.all([ok, ok.map(String)])).gives<Validated<"no", [number, string]>>({
      Valid: [2, "2"],
    }),
    call(() => Validated.all({ a: ok })).gives<Validated<"no", { a: number }>>({ Valid: { a: 2 } }),
    call(() => Validated.all([ok, no])).gives<Validated<"no", [number, number]>>({
      Invalid: ["no"],
    }),
  ],
  traverse: [
    call(() => Validated.traverse([1, 2], (n) => ok.map((m) => m * n))).gives<
      Validated<"no", number[]>
    >({ Valid: [2, 4] }),
  ],
};
