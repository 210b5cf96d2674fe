import type { Commit, Committed, CommittedResult } from "../../core/constructors/transaction.js";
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
   *
   * @example
   * Try.gen(function* () {
   *   const config = yield* readConfig();
   *   return config.port;
   * });
   */
  readonly gen: TryGen;
  /** Makes a reusable function of a block with parameters. It is faster than `gen`. */
  readonly fn: TryFn;
  /**
   * Makes a function of a block that gives many items. `yield value` gives a success, and a failed
   * step ends the body and is the last item. Nothing runs until it is pulled.
   *
   * @example
   * const readRows = Try.stream(function* (lines: string[]) {
   *   for (const line of lines) yield yield* parseRow(line);
   * });
   */
  readonly stream: {
    /** Makes a function that gives a generator of results. The body returns no value. */
    <This, Args extends unknown[], Y>(
      body: (this: This, ...args: Args) => Generator<Y, void, unknown>,
    ): (this: This, ...args: Args) => Generator<Try<ItemValue<Y>>, void>;
    /** Makes a function that gives an async generator of results. The body returns no value. */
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
  /** Whether a value is a Try, from any copy of the package. */
  readonly is: (value: unknown) => value is Try<unknown>;
  /** Calls `thunk`, and captures what it throws. */
  readonly of: {
    /** Captures the throw of a function that never returns. */
    (thunk: () => never): Try<never>;
    /** @deprecated This would miss a rejection. Use `Future.of`. */
    (thunk: () => PromiseLike<unknown>): UseInstead<"Future.of">;
    /** Calls `thunk`, and captures what it throws, unless that is a FatalError. */
    <A>(thunk: () => A): Try<A>;
  };
  /** A Success with the value, or with none. */
  readonly success: {
    /** A Success with no value. */
    (): Try<void>;
    /** A Success with the value, which is never inspected or awaited. */
    <A>(value: A): Try<A>;
  };
  /** A Failure with the Error, or with a NonError around anything else. A FatalError is thrown. */
  readonly failure: (error: unknown) => Try<never>;
  /** Makes a function that throws return a Try. */
  readonly lift: <This, Args extends unknown[], A>(
    f: (this: This, ...args: Args) => A,
  ) => (this: This, ...args: Args) => Try<A>;
  /** An empty Success if the condition holds, and else a Failure. It is a block's guard. */
  readonly ensure: (condition: boolean, error: () => unknown) => Try<void>;
  /** A Failure for `null` and `undefined`, by default of a NoSuchElementError. */
  readonly fromNullable: <A>(value: A, error?: () => unknown) => Try<NonNullable<A>>;
  /** A Failure for None, by default of a NoSuchElementError. */
  readonly fromOption: <S extends Option<unknown>>(
    option: S,
    error?: () => unknown,
  ) => Try<ValueOf<S>>;
  /** A Failure for a Left, with a NonError around a reason that is no Error. */
  readonly fromEither: <S extends AnyEither>(either: S) => Try<ValueOf<S>>;
  /** A Failure for an Invalid, with an AggregateError of its errors. */
  readonly fromValidated: <S extends AnyValidated>(validated: S) => Try<ValueOf<S>>;
  /** Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded. */
  readonly bracket: <S extends Try<unknown>, T extends Try<unknown>>(
    acquire: () => S,
    use: (resource: ValueOf<S>) => T,
    release: (resource: ValueOf<S>) => unknown,
  ) => Try<ValueOf<T>>;
  /**
   * Runs a sync database transaction that rolls back on a failure, and gives the case that `commit` got.
   *
   * @example
   * Try.transaction((commit) => db.transaction((tx) => commit(placeOrder(tx))));
   */
  readonly transaction: <C extends Committed>(
    run: (commit: Commit<Try<unknown>>) => C,
  ) => Try<ValueOf<CommittedResult<C>>>;
  /** As `all`, but it fails with an AggregateError of every error, in input order. */
  readonly accumulate: <T extends Collection<T, Try<unknown>>>(results: T) => Try<ValuesOf<T>>;
  /** The values of a tuple, an iterable or a record of Trys, in that shape, or the first Failure. */
  readonly all: <T extends Collection<T, Try<unknown>>>(results: T) => Try<ValuesOf<T>>;
  /** Calls `f` on each item, and stops at the first Failure or throw. */
  readonly traverse: <Item, T extends Try<unknown>>(
    items: Many<Item>,
    f: (item: Item, index: number) => T,
  ) => Try<ValueOf<T>[]>;
  /** All the errors and all the values, each in order. */
  readonly partition: <T extends Try<unknown> = never>(
    results: Many<T>,
  ) => [errors: Error[], values: ValueOf<T>[]];
  /** The first Success, or a Failure with an AggregateError of all the errors. */
  readonly any: <T extends Try<unknown> = never>(results: Many<T>) => Try<ValueOf<T>>;
}
