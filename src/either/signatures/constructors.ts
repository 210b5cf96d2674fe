import type { Commit, Committed, CommittedResult } from "../../transactions/sync.js";
import type {
  Collection,
  ConstructorsOf,
  Fix,
  ItemReason,
  ItemValue,
  Literal,
  Many,
  MemberOf,
  NonEmptyArray,
  ReasonOf,
  StepReason,
  UseInstead,
  ValueOf,
  ValuesOf,
} from "../../core/types.js";
import type { Option } from "../../option/api.js";
import type { AnyEither, Either } from "../api.js";
import type { EitherFn, EitherGen } from "./blocks.js";

/** The ways to make an Either. */
export interface EitherConstructors extends ConstructorsOf<"Either"> {
  /**
   * Runs a block, in which `yield*` gives a result's value or ends the block in a Left of its reason.
   * Cleanup always runs, and a throw escapes. An `async function*` gives an AsyncEither.
   * @example
   * Either.gen(function* () {
   *   const n = yield* Either.right(2);
   *   return n * 10;
   * }); // Right(20)
   */
  readonly gen: EitherGen;
  /**
   * Makes a reusable function of a block with parameters. It is faster than `gen`.
   * @example
   * const double = Either.fn(function* (n: number) {
   *   return 2 * (yield* Either.right(n));
   * });
   * double(2); // Right(4)
   */
  readonly fn: EitherFn;
  /**
   * Makes a function of a block that gives many items. `yield value` gives a success, and a failed
   * step ends the body and is the last item. Nothing runs until it is pulled.
   * @example
   * const rows = Either.stream(function* () {
   *   yield "row 1";
   *   yield* Either.left("no");
   * });
   * [...rows()]; // [Right("row 1"), Left("no")]
   */
  readonly stream: {
    /**
     * Makes a function that gives a generator of results. The body returns no value.
     * @example
     * const rows = Either.stream(function* () {
     *   yield "row 1";
     *   yield* Either.left("no");
     * });
     * [...rows()]; // [Right("row 1"), Left("no")]
     */
    <This, Args extends unknown[], Y>(
      body: (this: This, ...args: Args) => Generator<Y, void, unknown>,
    ): (this: This, ...args: Args) => Generator<Either<ItemReason<Y>, ItemValue<Y>>, void>;
    /**
     * Makes a function that gives an async generator of results. The body returns no value.
     * @example
     * const pages = Either.stream(async function* () {
     *   yield await Promise.resolve("page 1");
     * });
     * for await (const page of pages()) page; // Right("page 1")
     */
    <This, Args extends unknown[], Y>(
      body: (this: This, ...args: Args) => AsyncGenerator<Y, void, unknown>,
    ): (this: This, ...args: Args) => AsyncGenerator<Either<ItemReason<Y>, ItemValue<Y>>, void>;
    // Never chosen: it is what the compiler says when no other overload fits.
    /** Makes a function that gives a generator of results. The body returns no value. */
    (body: Fix<"Pass a function* that yields its items, and returns no value">): never;
    // Never chosen: it is what the compiler says when no other overload fits.
    /** Makes a function that gives a generator of results. The body returns no value. */
    (body: Fix<"Pass a function* that yields its items, and returns no value">, _?: never): never;
  };
  /**
   * Whether a value is an Either, from any copy of the package.
   * @example
   * Either.is(Either.right(2)); // true
   */
  readonly is: (value: unknown) => value is Either<unknown, unknown>;
  /**
   * A Right with the value, or with none.
   * @example
   * Either.right(2); // Right(2)
   */
  readonly right: {
    /**
     * A Right with no value.
     * @example
     * Either.right(); // Right(undefined)
     */
    (): Either<never, void>;
    /**
     * A Right with the value, which is never inspected or awaited.
     * @example
     * Either.right(2); // Right(2)
     */
    <R>(value: R): Either<never, R>;
  };
  /**
   * A Left with the reason, which keeps its literal type.
   * @example
   * Either.left("not found"); // Left("not found")
   */
  readonly left: <const L>(reason: L) => Either<L, never>;
  /**
   * Calls `thunk`, and makes a Left of what it throws, through `toLeft`. A FatalError passes.
   * @example
   * Either.attempt(() => JSON.parse("{"), () => "not JSON"); // Left("not JSON")
   */
  readonly attempt: {
    /**
     * Makes a Left of the throw of a function that never returns.
     * @example
     * Either.attempt(() => JSON.parse("{"), () => "not JSON"); // Left("not JSON")
     */
    <const L extends Literal>(thunk: () => never, toLeft: (thrown: unknown) => L): Either<L, never>;
    /** @deprecated This would miss a rejection. Use `AsyncEither.attempt`. */
    (
      thunk: () => PromiseLike<unknown>,
      toLeft: (thrown: unknown) => unknown,
    ): UseInstead<"AsyncEither.attempt">;
    /**
     * Calls `thunk`, and makes a Left of what it throws, through `toLeft`. A FatalError passes.
     * @example
     * Either.attempt(() => JSON.parse("{"), () => "not JSON"); // Left("not JSON")
     */
    <R, const L extends Literal>(thunk: () => R, toLeft: (thrown: unknown) => L): Either<L, R>;
  };
  /**
   * Makes a function that throws return an Either, with its throws passed through `toLeft`.
   * @example
   * const decode = Either.lift(decodeURIComponent, () => "bad escape");
   * decode("%"); // Left("bad escape")
   */
  readonly lift: <This, Args extends unknown[], R, const L extends Literal>(
    f: (this: This, ...args: Args) => R,
    toLeft: (thrown: unknown) => L,
  ) => (this: This, ...args: Args) => Either<L, R>;
  /**
   * A Right from the first function if the condition holds, and else a Left from the second.
   * @example
   * Either.cond(2 > 1, () => "yes", () => "no"); // Right("yes")
   */
  readonly cond: <R, const L extends Literal>(
    condition: boolean,
    right: () => R,
    left: () => L,
  ) => Either<L, R>;
  /**
   * An empty Right if the condition holds, and else a Left. It is a block's guard.
   * @example
   * Either.ensure(1 > 2, () => "too small"); // Left("too small")
   */
  readonly ensure: <const L extends Literal>(condition: boolean, left: () => L) => Either<L, void>;
  /**
   * A Left for `null` and `undefined`, and a Right for all else.
   * @example
   * Either.fromNullable(new Map().get(7), () => "no user"); // Left("no user")
   */
  readonly fromNullable: <R, const L extends Literal>(
    value: R,
    left: () => L,
  ) => Either<L, NonNullable<R>>;
  /**
   * A Right for a Some, and a Left for None.
   * @example
   * Either.fromOption(Option.none(), () => "no user"); // Left("no user")
   */
  readonly fromOption: <S extends Option<unknown>, const L extends Literal>(
    option: S,
    left: () => L,
  ) => Either<L, ValueOf<S>>;
  /**
   * Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded.
   * @example
   * Either.bracket(
   *   () => Either.right(new AbortController()),
   *   ({ signal }) => Either.right(signal.aborted),
   *   (controller) => controller.abort(),
   * ); // Right(false)
   */
  readonly bracket: <S extends AnyEither, T extends AnyEither>(
    acquire: () => S,
    use: (resource: ValueOf<S>) => T,
    release: (resource: ValueOf<S>) => unknown,
  ) => Either<ReasonOf<S> | ReasonOf<T>, ValueOf<T>>;
  /**
   * Runs a sync database transaction that rolls back on a failure, and gives the case that `commit` got.
   * @example
   * const db = { transaction: <T>(work: () => T) => work() }; // your client
   * Either.transaction((commit) => db.transaction(() => commit(Either.right("saved"))));
   * // Right("saved")
   */
  readonly transaction: <C extends Committed>(
    run: (commit: Commit<AnyEither>) => C,
  ) => Either<ReasonOf<CommittedResult<C>>, ValueOf<CommittedResult<C>>>;
  /**
   * As `all`, but its Left has every reason, in input order.
   * @example
   * Either.accumulate([Either.left("a"), Either.right(1), Either.left("b")]);
   * // Left(["a", "b"])
   */
  readonly accumulate: <T extends Collection<T, AnyEither>>(
    results: T,
  ) => Either<NonEmptyArray<StepReason<MemberOf<T>>>, ValuesOf<T>>;
  /**
   * The values of a tuple, an iterable or a record of Eithers, in that shape, or the first Left.
   * @example
   * Either.all([Either.right(1), Either.right("a")]); // Right([1, "a"])
   * Either.all({ a: Either.right(1), b: Either.left("no") }); // Left("no")
   */
  readonly all: <T extends Collection<T, AnyEither>>(
    results: T,
  ) => Either<StepReason<MemberOf<T>>, ValuesOf<T>>;
  /**
   * Calls `f` on each item, and stops at the first Left.
   * @example
   * Either.traverse([1, 2], (n) => Either.right(n * 10)); // Right([10, 20])
   */
  readonly traverse: <Item, T extends AnyEither>(
    items: Many<Item>,
    f: (item: Item, index: number) => T,
  ) => Either<ReasonOf<T>, ValueOf<T>[]>;
  /**
   * All the reasons and all the values, each in order.
   * @example
   * Either.partition([Either.left("no"), Either.right(2)]); // [["no"], [2]]
   */
  readonly partition: <T extends AnyEither = never>(
    results: Many<T>,
  ) => [reasons: ReasonOf<T>[], values: ValueOf<T>[]];
  /**
   * The first Right, or a Left with all the reasons.
   * @example
   * Either.any([Either.left("no"), Either.right(2)]); // Right(2)
   */
  readonly any: <T extends AnyEither = never>(
    results: Many<T>,
  ) => Either<ReasonOf<T>[], ValueOf<T>>;
}
