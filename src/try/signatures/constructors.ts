import type { Commit, Committed, CommittedResult } from "../../transactions/sync.js";
import type {
  Collection,
  ConstructorsOf,
  Fix,
  ItemValue,
  Many,
  UseInstead,
  ValueOf,
  ValuesOf,
} from "../../core/types.js";
import type { AnyEither } from "../../either/api.js";
import type { Option } from "../../option/api.js";
import type { AnyValidated } from "../../validated/api.js";
import type { Try } from "../api.js";
import type { TryFn, TryGen } from "./blocks.js";

/** The ways to make a Try. None of them captures a FatalError. */
export interface TryConstructors extends ConstructorsOf<"Try"> {
  /**
   * Runs a block, in which `yield*` gives a result's value or ends the block in a Failure, as a
   * throw does. Cleanup always runs. An `async function*` gives a Future.
   * @example
   * Try.gen(function* () {
   *   const n = yield* Try.success(2);
   *   return n * 10;
   * }); // Success(20)
   */
  readonly gen: TryGen;
  /**
   * Makes a reusable function of a block with parameters. It is faster than `gen`.
   * @example
   * const double = Try.fn(function* (n: number) {
   *   return 2 * (yield* Try.success(n));
   * });
   * double(2); // Success(4)
   */
  readonly fn: TryFn;
  /**
   * Makes a function of a block that gives many items. `yield value` gives a success, and a failed
   * step ends the body and is the last item. Nothing runs until it is pulled.
   * @example
   * const rows = Try.stream(function* () {
   *   yield "row 1";
   *   yield* Try.failure(new Error("no"));
   * });
   * [...rows()]; // [Success("row 1"), Failure(Error: no)]
   */
  readonly stream: {
    /**
     * Makes a function that gives a generator of results. The body returns no value.
     * @example
     * const rows = Try.stream(function* () {
     *   yield "row 1";
     *   yield* Try.failure(new Error("no"));
     * });
     * [...rows()]; // [Success("row 1"), Failure(Error: no)]
     */
    <This, Args extends unknown[], Y>(
      body: (this: This, ...args: Args) => Generator<Y, void, unknown>,
    ): (this: This, ...args: Args) => Generator<Try<ItemValue<Y>>, void>;
    /**
     * Makes a function that gives an async generator of results. The body returns no value.
     * @example
     * const pages = Try.stream(async function* () {
     *   yield await Promise.resolve("page 1");
     * });
     * for await (const page of pages()) page; // Success("page 1")
     */
    <This, Args extends unknown[], Y>(
      body: (this: This, ...args: Args) => AsyncGenerator<Y, void, unknown>,
    ): (this: This, ...args: Args) => AsyncGenerator<Try<ItemValue<Y>>, void>;
    // Never chosen: it is what the compiler says when no other overload fits.
    /** Makes a function that gives a generator of results. The body returns no value. */
    (body: Fix<"Pass a function* that yields its items, and returns no value">): never;
    // Never chosen: it is what the compiler says when no other overload fits.
    /** Makes a function that gives a generator of results. The body returns no value. */
    (body: Fix<"Pass a function* that yields its items, and returns no value">, _?: never): never;
  };
  /**
   * Whether a value is a Try, from any copy of the package.
   * @example
   * Try.is(Try.success(2)); // true
   */
  readonly is: (value: unknown) => value is Try<unknown>;
  /**
   * Calls `thunk`, and captures what it throws.
   * @example
   * Try.of(() => JSON.parse("[1]")); // Success([1])
   * Try.of(() => JSON.parse("{")); // Failure(SyntaxError: …)
   */
  readonly of: {
    /**
     * Captures the throw of a function that never returns.
     * @example
     * Try.of(() => JSON.parse("[1]")); // Success([1])
     * Try.of(() => JSON.parse("{")); // Failure(SyntaxError: …)
     */
    (thunk: () => never): Try<never>;
    /** @deprecated This would miss a rejection. Use `Future.of`. */
    (thunk: () => PromiseLike<unknown>): UseInstead<"Future.of">;
    /**
     * Calls `thunk`, and captures what it throws, unless that is a FatalError.
     * @example
     * Try.of(() => JSON.parse("[1]")); // Success([1])
     * Try.of(() => JSON.parse("{")); // Failure(SyntaxError: …)
     */
    <A>(thunk: () => A): Try<A>;
  };
  /**
   * A Success with the value, or with none.
   * @example
   * Try.success(2); // Success(2)
   */
  readonly success: {
    /**
     * A Success with no value.
     * @example
     * Try.success(); // Success(undefined)
     */
    (): Try<void>;
    /**
     * A Success with the value, which is never inspected or awaited.
     * @example
     * Try.success(2); // Success(2)
     */
    <A>(value: A): Try<A>;
  };
  /**
   * A Failure with the Error, or with a NonError around anything else. A FatalError is thrown.
   * @example
   * Try.failure(new Error("no")); // Failure(Error: no)
   */
  readonly failure: (error: unknown) => Try<never>;
  /**
   * Makes a function that throws return a Try.
   * @example
   * const decode = Try.lift(decodeURIComponent);
   * decode("%"); // Failure(URIError: …)
   */
  readonly lift: <This, Args extends unknown[], A>(
    f: (this: This, ...args: Args) => A,
  ) => (this: This, ...args: Args) => Try<A>;
  /**
   * An empty Success if the condition holds, and else a Failure. It is a block's guard.
   * @example
   * Try.ensure(1 > 2, () => new Error("too small")); // Failure(Error: too small)
   */
  readonly ensure: (condition: boolean, error: () => unknown) => Try<void>;
  /**
   * A Failure for `null` and `undefined`, by default of a NoSuchElementError.
   * @example
   * Try.fromNullable(null, () => new Error("no user")); // Failure(Error: no user)
   */
  readonly fromNullable: <A>(value: A, error?: () => unknown) => Try<NonNullable<A>>;
  /**
   * A Failure for None, by default of a NoSuchElementError.
   * @example
   * Try.fromOption(Option.none(), () => new Error("no user")); // Failure(Error: no user)
   */
  readonly fromOption: <S extends Option<unknown>>(
    option: S,
    error?: () => unknown,
  ) => Try<ValueOf<S>>;
  /**
   * A Failure for a Left, with a NonError around a reason that is no Error.
   * @example
   * Try.fromEither(Either.left(new Error("no"))); // Failure(Error: no)
   */
  readonly fromEither: <S extends AnyEither>(either: S) => Try<ValueOf<S>>;
  /**
   * A Failure for an Invalid, with an AggregateError of its errors.
   * @example
   * Try.fromValidated(Validated.invalid("a", "b")); // Failure(AggregateError: …)
   */
  readonly fromValidated: <S extends AnyValidated>(validated: S) => Try<ValueOf<S>>;
  /**
   * Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded.
   * @example
   * Try.bracket(
   *   () => Try.success(new AbortController()),
   *   ({ signal }) => Try.success(signal.aborted),
   *   (controller) => controller.abort(),
   * ); // Success(false)
   */
  readonly bracket: <S extends Try<unknown>, T extends Try<unknown>>(
    acquire: () => S,
    use: (resource: ValueOf<S>) => T,
    release: (resource: ValueOf<S>) => unknown,
  ) => Try<ValueOf<T>>;
  /**
   * Runs a sync database transaction that rolls back on a failure, and gives the case that `commit` got.
   * @example
   * const db = { transaction: <T>(work: () => T) => work() }; // your client
   * Try.transaction((commit) => db.transaction(() => commit(Try.success("saved"))));
   * // Success("saved")
   */
  readonly transaction: <C extends Committed>(
    run: (commit: Commit<Try<unknown>>) => C,
  ) => Try<ValueOf<CommittedResult<C>>>;
  /**
   * As `all`, but it fails with an AggregateError of every error, in input order.
   * @example
   * Try.accumulate([Try.failure(new Error("no")), Try.success(2)]); // Failure(AggregateError: …)
   */
  readonly accumulate: <T extends Collection<T, Try<unknown>>>(results: T) => Try<ValuesOf<T>>;
  /**
   * The values of a tuple, an iterable or a record of Trys, in that shape, or the first Failure.
   * @example
   * Try.all([Try.success(1), Try.success("a")]); // Success([1, "a"])
   * Try.all({ a: Try.success(1), b: Try.failure(new Error("no")) }); // Failure(Error: no)
   */
  readonly all: <T extends Collection<T, Try<unknown>>>(results: T) => Try<ValuesOf<T>>;
  /**
   * Calls `f` on each item, and stops at the first Failure or throw.
   * @example
   * Try.traverse([1, 2], (n) => Try.success(n * 10)); // Success([10, 20])
   */
  readonly traverse: <Item, T extends Try<unknown>>(
    items: Many<Item>,
    f: (item: Item, index: number) => T,
  ) => Try<ValueOf<T>[]>;
  /**
   * All the errors and all the values, each in order.
   * @example
   * Try.partition([Try.failure(new Error("no")), Try.success(2)]); // [[Error: no], [2]]
   */
  readonly partition: <T extends Try<unknown> = never>(
    results: Many<T>,
  ) => [errors: Error[], values: ValueOf<T>[]];
  /**
   * The first Success, or a Failure with an AggregateError of all the errors.
   * @example
   * Try.any([Try.failure(new Error("no")), Try.success(2)]); // Success(2)
   */
  readonly any: <T extends Try<unknown> = never>(results: Many<T>) => Try<ValueOf<T>>;
}
