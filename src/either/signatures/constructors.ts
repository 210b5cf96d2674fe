import type { Commit, Committed, CommittedResult } from "../../core/constructors/transaction.js";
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
   *
   * @example
   * Either.gen(function* () {
   *   const user = yield* findUser(id);
   *   return user.name;
   * });
   */
  readonly gen: EitherGen;
  /** Makes a reusable function of a block with parameters. It is faster than `gen`. */
  readonly fn: EitherFn;
  /**
   * Makes a function of a block that gives many items. `yield value` gives a success, and a failed
   * step ends the body and is the last item. Nothing runs until it is pulled.
   *
   * @example
   * const readRows = Either.stream(function* (lines: string[]) {
   *   for (const line of lines) yield yield* parseRow(line);
   * });
   */
  readonly stream: {
    /** Makes a function that gives a generator of results. The body returns no value. */
    <This, Args extends unknown[], Y>(
      body: (this: This, ...args: Args) => Generator<Y, void, unknown>,
    ): (this: This, ...args: Args) => Generator<Either<ItemReason<Y>, ItemValue<Y>>, void>;
    /** Makes a function that gives an async generator of results. The body returns no value. */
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
  /** Whether a value is an Either, from any copy of the package. */
  readonly is: (value: unknown) => value is Either<unknown, unknown>;
  /** A Right with the value, or with none. */
  readonly right: {
    /** A Right with no value. */
    (): Either<never, void>;
    /** A Right with the value, which is never inspected or awaited. */
    <R>(value: R): Either<never, R>;
  };
  /** A Left with the reason, which keeps its literal type. */
  readonly left: <const L>(reason: L) => Either<L, never>;
  /** Calls `thunk`, and makes a Left of what it throws, through `toLeft`. A FatalError passes. */
  readonly attempt: {
    /** Makes a Left of the throw of a function that never returns. */
    <const L extends Literal>(thunk: () => never, toLeft: (thrown: unknown) => L): Either<L, never>;
    /** @deprecated This would miss a rejection. Use `AsyncEither.attempt`. */
    (
      thunk: () => PromiseLike<unknown>,
      toLeft: (thrown: unknown) => unknown,
    ): UseInstead<"AsyncEither.attempt">;
    /** Calls `thunk`, and makes a Left of what it throws, through `toLeft`. A FatalError passes. */
    <R, const L extends Literal>(thunk: () => R, toLeft: (thrown: unknown) => L): Either<L, R>;
  };
  /** Makes a function that throws return an Either, with its throws passed through `toLeft`. */
  readonly lift: <This, Args extends unknown[], R, const L extends Literal>(
    f: (this: This, ...args: Args) => R,
    toLeft: (thrown: unknown) => L,
  ) => (this: This, ...args: Args) => Either<L, R>;
  /** A Right from the first function if the condition holds, and else a Left from the second. */
  readonly cond: <R, const L extends Literal>(
    condition: boolean,
    right: () => R,
    left: () => L,
  ) => Either<L, R>;
  /** An empty Right if the condition holds, and else a Left. It is a block's guard. */
  readonly ensure: <const L extends Literal>(condition: boolean, left: () => L) => Either<L, void>;
  /** A Left for `null` and `undefined`, and a Right for all else. */
  readonly fromNullable: <R, const L extends Literal>(
    value: R,
    left: () => L,
  ) => Either<L, NonNullable<R>>;
  /** A Right for a Some, and a Left for None. */
  readonly fromOption: <S extends Option<unknown>, const L extends Literal>(
    option: S,
    left: () => L,
  ) => Either<L, ValueOf<S>>;
  /** Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded. */
  readonly bracket: <S extends AnyEither, T extends AnyEither>(
    acquire: () => S,
    use: (resource: ValueOf<S>) => T,
    release: (resource: ValueOf<S>) => unknown,
  ) => Either<ReasonOf<S> | ReasonOf<T>, ValueOf<T>>;
  /**
   * Runs a sync database transaction that rolls back on a failure, and gives the case that `commit` got.
   *
   * @example
   * Either.transaction((commit) => db.transaction((tx) => commit(placeOrder(tx))));
   */
  readonly transaction: <C extends Committed>(
    run: (commit: Commit<AnyEither>) => C,
  ) => Either<ReasonOf<CommittedResult<C>>, ValueOf<CommittedResult<C>>>;
  /** As `all`, but its Left has every reason, in input order. */
  readonly accumulate: <T extends Collection<T, AnyEither>>(
    results: T,
  ) => Either<NonEmptyArray<StepReason<MemberOf<T>>>, ValuesOf<T>>;
  /** The values of a tuple, an iterable or a record of Eithers, in that shape, or the first Left. */
  readonly all: <T extends Collection<T, AnyEither>>(
    results: T,
  ) => Either<StepReason<MemberOf<T>>, ValuesOf<T>>;
  /** Calls `f` on each item, and stops at the first Left. */
  readonly traverse: <Item, T extends AnyEither>(
    items: Many<Item>,
    f: (item: Item, index: number) => T,
  ) => Either<ReasonOf<T>, ValueOf<T>[]>;
  /** All the reasons and all the values, each in order. */
  readonly partition: <T extends AnyEither = never>(
    results: Many<T>,
  ) => [reasons: ReasonOf<T>[], values: ValueOf<T>[]];
  /** The first Right, or a Left with all the reasons. */
  readonly any: <T extends AnyEither = never>(
    results: Many<T>,
  ) => Either<ReasonOf<T>[], ValueOf<T>>;
}
