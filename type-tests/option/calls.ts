import { Option } from "trygen";
import { boom, call, type Calls, double, isEven, isOdd } from "../calls.js";

const ok = Option.some(2) as Option<number>;
const no = Option.none() as Option<number>;

export const methods: Calls = {
  get: [call(() => ok.get()).gives<number>(2)],
  getOrElse: [
    call(() => ok.getOrElse(null)).gives<number | null>(2),
    call(() => no.getOrElse(null)).gives<number | null>(null),
  ],
  getOrElseGet: [
    call(() => ok.getOrElseGet(() => ["none"])).gives<number | string[]>(2),
    call(() => no.getOrElseGet(() => ["none"])).gives<number | string[]>(["none"]),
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
    call(() => ok.fold(() => ["none"], String)).gives<string | string[]>("2"),
    call(() => no.fold(() => ["none"], String)).gives<string | string[]>(["none"]),
  ],
  match: [
    call(() => ok.match({ Some: String, None: () => ["none"] })).gives<string | string[]>("2"),
    call(() => no.match({ Some: String, None: () => ["none"] })).gives<string | string[]>(["none"]),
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
  toString: [call(() => ok.toString()).gives<string>("Some(2)")],
  map: [
    call(() => ok.map(String)).gives<Option<string>>({ Some: "2" }),
    call(() => no.map(String)).gives<Option<string>>("None"),
  ],
  flatMap: [
    call(() => ok.flatMap((n) => Option.some(String(n)))).gives<Option<string>>({ Some: "2" }),
    call(() => no.flatMap((n) => Option.some(String(n)))).gives<Option<string>>("None"),
  ],
  flatten: [call(() => Option.some(ok).flatten()).gives<Option<number>>({ Some: 2 })],
  orElse: [
    call(() => ok.orElse(() => Option.some([0]))).gives<Option<number | number[]>>({ Some: 2 }),
    call(() => no.orElse(() => Option.some([0]))).gives<Option<number | number[]>>({ Some: [0] }),
  ],
  tap: [
    call(() => ok.tap(String)).gives<Option<number>>({ Some: 2 }),
    call(() => no.tap(String)).gives<Option<number>>("None"),
  ],
  flatTap: [
    call(() => ok.flatTap(() => Option.some("other"))).gives<Option<number>>({ Some: 2 }),
    call(() => no.flatTap(() => Option.some("other"))).gives<Option<number>>("None"),
  ],
  equals: [
    call(() => ok.equals(ok)).gives<boolean>(true),
    call(() => no.equals(ok)).gives<boolean>(false),
  ],
  isSome: [
    call(() => ok.isSome()).gives<boolean>(true),
    call(() => no.isSome()).gives<boolean>(false),
  ],
  isNone: [
    call(() => ok.isNone()).gives<boolean>(false),
    call(() => no.isNone()).gives<boolean>(true),
  ],
  toJSON: [call(() => ok.toJSON()._tag).gives<"Some" | "None">("Some")],
  filter: [call(() => ok.filter(isOdd)).gives<Option<number>>("None")],
};

export const constructors: Calls = {
  some: [call(() => Option.some(double(1))).gives<Option<number>>({ Some: 2 })],
  none: [call(() => Option.none()).gives<Option<never>>("None")],
  fromNullable: [call(() => Option.fromNullable(no.getOrNull())).gives<Option<number>>("None")],
  when: [call(() => Option.when(true, () => double(1))).gives<Option<number>>({ Some: 2 })],
  gen: [
    call(() =>
      Option.gen(function* () {
        return String(yield* ok);
      }),
    ).gives<Option<string>>({ Some: "2" }),
    call(() =>
      Option.gen(function* () {
        return String(yield* no);
      }),
    ).gives<Option<string>>("None"),
    call(() =>
      Option.gen(async function* () {
        return String(yield* ok);
      }),
    ).gives<Promise<Option<string>>>({ Promise: { Some: "2" } }),
  ],
  fn: [
    call(() =>
      Option.fn(function* (n: number) {
        return n + (yield* ok);
      })(1),
    ).gives<Option<number>>({ Some: 3 }),
    call(() =>
      Option.fn(async function* (text: string) {
        return text + String(yield* ok);
      })(""),
    ).gives<Promise<Option<string>>>({ Promise: { Some: "2" } }),
  ],
  is: [
    call(() => Option.is(ok)).gives<boolean>(true),
    call(() => Option.is(2)).gives<boolean>(false),
  ],
  all: [
    call(() => Option.all([ok, ok.map(String)])).gives<Option<[number, string]>>({
      Some: [2, "2"],
    }),
    call(() => Option.all({ a: ok })).gives<Option<{ a: number }>>({ Some: { a: 2 } }),
    call(() => Option.all([ok, no])).gives<Option<[number, number]>>("None"),
  ],
  traverse: [
    call(() => Option.traverse([1, 2], (n) => ok.map((m) => m * n))).gives<Option<number[]>>({
      Some: [2, 4],
    }),
  ],
  any: [call(() => Option.any([no, ok])).gives<Option<number>>({ Some: 2 })],
};
