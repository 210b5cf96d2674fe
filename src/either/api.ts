// Either and AsyncEither as users see them. A name that is both a type and a value has to be
// declared in one file, and these two mention each other.
import type {
  AbortOptions,
  Deadline,
  DrainOptions,
  Limits,
  OnAbort,
  Position,
} from "../concurrency/options.js";
import type { TraverseContext, TraverseOptions } from "../concurrency/pool/pool.js";
import type { RetryContext, RetryOptions, RetryTimeouts, TimeoutOf } from "../concurrency/retry.js";
import type { StepOrTask, TaskContext, TaskHints } from "../concurrency/task.js";
import type { TimeoutError } from "../concurrency/timeout-error.js";
import type { OnThrow } from "../concurrency/transaction.js";
import type { UndoError } from "../concurrency/undo-error.js";
import { publish } from "../core/constructors/publish.js";
import type {
  AsyncCommit,
  Commit,
  Committed,
  CommittedResult,
} from "../core/constructors/transaction.js";
import type { Selected, TagOf, Unselected, WithoutTag, WithTag } from "../core/errors/match-tag.js";
import type { AsyncMethods, ReasonMethods } from "../core/methods/signatures.js";
import type {
  AnyGenerator,
  Awaitable,
  Branded,
  ClassOf,
  Collection,
  ConstructorsOf,
  FailingCase,
  Fix,
  Given,
  ItemReason,
  ItemValue,
  Literal,
  Many,
  ManyAsync,
  MemberOf,
  NonEmptyArray,
  OnlyAHint,
  Plain,
  ReasonOf,
  StepReason,
  StepValue,
  Unhandled,
  UseInstead,
  ValueOf,
  ValuesOf,
} from "../core/types.js";
import type { Option } from "../option/api.js";
import * as asyncEitherConstructors from "./async-constructors.js";
import * as eitherConstructors from "./constructors.js";

/** A success `R`, or a failure `L` that is named in the type. It catches no throws. */
export type Either<L, R> = Left<L> | Right<R>;

/** Any Either at all. */
export type AnyEither = Either<unknown, unknown>;

/** The failing case of Either. */
export interface Left<out L> extends EitherMethods, Branded<"Either", L, never> {
  /** The name of the case. */
  readonly _tag: "Left";
  /** The reason. */
  readonly left: L;
  /** Plain data, which `Codec.either` reads back. */
  toJSON(): { _tag: "Left"; left: Plain<L> };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<Left<L>, never, unknown>;
}

/** The succeeding case of Either. */
export interface Right<out R> extends EitherMethods, Branded<"Either", never, R> {
  /** The name of the case. */
  readonly _tag: "Right";
  /** The value. */
  readonly right: R;
  /** Plain data, which `Codec.either` reads back. */
  toJSON(): { _tag: "Right"; right: Plain<R> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, R, unknown>;
}

/** The methods of both cases of Either. None of them catches a throw. */
export interface EitherMethods extends ReasonMethods {
  // Conversions come first: further down, comparing two copies' types overflows the compiler's stack.
  /** A Some with the value, or None. The reason is dropped. */
  toOption<S extends Branded<"Either">>(this: S): Option<ValueOf<S>>;
  /** An AsyncEither with this outcome, to go on with an async step. */
  toAsync<S extends Branded<"Either">>(this: S): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /** Narrows to Right. */
  isRight(): this is { readonly _tag: "Right" };
  /** Narrows to Left. */
  isLeft(): this is { readonly _tag: "Left" };
  /** Transforms the value. */
  map<S extends Branded<"Either">, B>(this: S, f: (value: ValueOf<S>) => B): Either<ReasonOf<S>, B>;
  /** Transforms the reason. */
  mapLeft<S extends Branded<"Either">, M>(
    this: S,
    f: (left: ReasonOf<S>) => M,
  ): Either<M, ValueOf<S>>;
  /** Transforms whichever side there is. */
  bimap<S extends Branded<"Either">, M, B>(
    this: S,
    onLeft: (left: ReasonOf<S>) => M,
    onRight: (value: ValueOf<S>) => B,
  ): Either<M, B>;
  /** Goes on with the Either that `f` gives. */
  flatMap<S extends Branded<"Either">, M = never, B = never>(
    this: S,
    f: (value: ValueOf<S>) => Either<M, B>,
  ): Either<ReasonOf<S> | M, B>;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /** Goes on with whichever of several Eithers `f` gives. */
  flatMap<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Either<ReasonOf<S> | ReasonOf<T>, ValueOf<T>>;
  /** Removes one level of nesting. */
  flatten<S extends Branded<"Either", unknown, Branded<"Either">>>(
    this: S,
  ): Either<ReasonOf<S> | ReasonOf<ValueOf<S>>, ValueOf<ValueOf<S>>>;
  /** Keeps the value, narrowed, if the guard accepts it, and else fails with what `toLeft` gives. */
  filter<S extends Branded<"Either">, B extends ValueOf<S>, const M extends Literal>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toLeft: (value: ValueOf<S>) => M,
  ): Either<ReasonOf<S> | M, B>;
  /** Keeps the value if the predicate accepts it, and else fails with what `toLeft` gives. */
  filter<S extends Branded<"Either">, const M extends Literal>(
    this: S,
    predicate: (value: ValueOf<S>) => boolean,
    toLeft: (value: ValueOf<S>) => M,
  ): Either<ReasonOf<S> | M, ValueOf<S>>;
  /** This Either if it is a Right, and else the other. */
  orElse<S extends Branded<"Either">, M = never, B = never>(
    this: S,
    other: () => Either<M, B>,
  ): Either<M, ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /** The same, for a function that gives one of several results. */
  orElse<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    other: () => T,
  ): Either<ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /** Turns any Left into a Right. */
  recover<S extends Branded<"Either">, B>(
    this: S,
    f: (left: ReasonOf<S>) => B,
  ): Either<never, ValueOf<S> | B>;
  /** Turns a Left with one of these tags or classes into a Right, and takes them out of the type. */
  recover<
    S extends Branded<"Either">,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    B,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => B,
  ): Either<Unselected<ReasonOf<S>, List>, ValueOf<S> | B>;
  /** Turns a Left with this `_tag` into a Right, and takes it out of the type. */
  recover<S extends Branded<"Either">, Tag extends TagOf<ReasonOf<S>>, B>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => B,
  ): Either<WithoutTag<ReasonOf<S>, Tag>, ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  recover<F extends never>(which: F, f: F): unknown;
  /** Turns a Left of this class into a Right. A class with a literal `_tag` leaves the type. */
  recover<S extends Branded<"Either">, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => B,
  ): Either<Unhandled<ReasonOf<S>, E>, ValueOf<S> | B>;
  /** Replaces any Left with the Either that `f` gives. */
  recoverWith<S extends Branded<"Either">, M = never, B = never>(
    this: S,
    f: (left: ReasonOf<S>) => Either<M, B>,
  ): Either<M, ValueOf<S> | B>;
  /** The same, for a function that gives one of several results. */
  recoverWith<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    f: (left: ReasonOf<S>) => T,
  ): Either<ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /** Replaces a Left with one of these tags or classes, and takes them out of the type. */
  recoverWith<
    S extends Branded<"Either">,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    T extends AnyEither,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => T,
  ): Either<Unselected<ReasonOf<S>, List> | ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /** Replaces a Left with this `_tag`, and takes it out of the type. */
  recoverWith<S extends Branded<"Either">, Tag extends TagOf<ReasonOf<S>>, T extends AnyEither>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => T,
  ): Either<WithoutTag<ReasonOf<S>, Tag> | ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /** Never chosen. It keeps the compiler's messages short. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  /** Replaces a Left of this class. A class with a literal `_tag` leaves the type. */
  recoverWith<S extends Branded<"Either">, E, T extends AnyEither>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => T,
  ): Either<Unhandled<ReasonOf<S>, E> | ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /** Calls `f` with the value, and ignores what it returns. */
  tap<S extends Branded<"Either">>(
    this: S,
    f: (value: ValueOf<S>) => unknown,
  ): Either<ReasonOf<S>, ValueOf<S>>;
  /** Runs `f`, which gives an Either, and keeps the value unless that fails. */
  flatTap<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Either<ReasonOf<S> | ReasonOf<T>, ValueOf<S>>;
  /** Calls `f` with the reason, and ignores what it returns. */
  tapLeft<S extends Branded<"Either">>(
    this: S,
    f: (left: ReasonOf<S>) => unknown,
  ): Either<ReasonOf<S>, ValueOf<S>>;
  /** Runs cleanup for either case. On a Left, its throw escapes in a SuppressedError with the reason. */
  finally<S extends Branded<"Either">>(
    this: S,
    cleanup: () => unknown,
  ): Either<ReasonOf<S>, ValueOf<S>>;
  /** Makes a Left of a Right, and a Right of a Left. */
  swap<S extends Branded<"Either">>(this: S): Either<ValueOf<S>, ReasonOf<S>>;
  /** The payload of whichever side there is. */
  merge<S extends Branded<"Either">>(this: S): ReasonOf<S> | ValueOf<S>;
  /** The reason. A Right throws a NoSuchElementError. */
  getLeft<S extends Branded<"Either">>(this: S): ReasonOf<S>;
  /** Calls the handler named for this case. */
  match<S extends Branded<"Either">, B, C>(
    this: S,
    handlers: { Right: (value: ValueOf<S>) => B; Left: (left: ReasonOf<S>) => C },
  ): B | C;
}

// These two are declared twice, for the reason that `Fix` gives.

/** The type of `Either.gen`. */
export interface EitherGen {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Either";
  /** Never chosen. It is what the compiler says when no other overload fits. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
  /** Never chosen. It is what the compiler says when no other overload fits. */
  (
    self: unknown,
    body: Fix<"Pass a function* whose steps are yield* result, with the star">,
  ): never;
}
export interface EitherGen {
  /** Never chosen. It hands the expected type to the body, whether that is sync or async. */
  <Y extends FailingCase, A, F>(
    body: (() => AnyGenerator<Y, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? AsyncEither<ReasonOf<Y>, A> : Either<ReasonOf<Y>, A>;
  /** Never chosen. It hands the expected type to the body, whether that is sync or async. */
  <This, Y extends FailingCase, A, F>(
    self: This,
    body: ((this: This) => AnyGenerator<Y, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? AsyncEither<ReasonOf<Y>, A> : Either<ReasonOf<Y>, A>;
  /** Runs a block. `yield*` gives a value, or ends it in a Left of its reason. A throw escapes. */
  <Y extends FailingCase, A>(body: () => Generator<Y, A, unknown>): Either<ReasonOf<Y>, A>;
  /** Starts an async block, and gives an AsyncEither. Cleanup runs before it settles. */
  <Y extends FailingCase, A>(
    body: () => AsyncGenerator<Y, A, unknown>,
  ): AsyncEither<ReasonOf<Y>, A>;
  /** Runs a block, with `self` as its `this`. */
  <This, Y extends FailingCase, A>(
    self: This,
    body: (this: This) => Generator<Y, A, unknown>,
  ): Either<ReasonOf<Y>, A>;
  /** Starts an async block, with `self` as its `this`. */
  <This, Y extends FailingCase, A>(
    self: This,
    body: (this: This) => AsyncGenerator<Y, A, unknown>,
  ): AsyncEither<ReasonOf<Y>, A>;
}

/** The type of `Either.fn`. */
export interface EitherFn {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Either";
  /** Never chosen. It is what the compiler says when no other overload fits. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
}
export interface EitherFn {
  /** Never chosen. It hands the expected type to the body, whether that is sync or async. */
  <This, Args extends unknown[], Y extends FailingCase, A, F>(
    body: ((this: This, ...args: Args) => AnyGenerator<Y, A>) & OnlyAHint<F>,
  ): (
    this: This,
    ...args: Args
  ) => [F] extends [never] ? AsyncEither<ReasonOf<Y>, A> : Either<ReasonOf<Y>, A>;
  /** Makes a function of a block. It keeps the parameters, generics, `this` and name. */
  <This, Args extends unknown[], Y extends FailingCase, A>(
    body: (this: This, ...args: Args) => Generator<Y, A, unknown>,
  ): (this: This, ...args: Args) => Either<ReasonOf<Y>, A>;
  /** Makes a function that returns an AsyncEither of an async block. */
  <This, Args extends unknown[], Y extends FailingCase, A>(
    body: (this: This, ...args: Args) => AsyncGenerator<Y, A, unknown>,
  ): (this: This, ...args: Args) => AsyncEither<ReasonOf<Y>, A>;
}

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
    /** Never chosen. It is what the compiler says when no other overload fits. */
    (body: Fix<"Pass a function* that yields its items, and returns no value">): never;
    /** Never chosen. It is what the compiler says when no other overload fits. */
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

/** A success, or a failure that is named in the type. It catches no throws. */
export const Either = /* @__PURE__ */ publish<EitherConstructors>(eitherConstructors);

/** Running work that gives an Either when awaited. A throw in it is a rejection, never a Left. */
export interface AsyncEither<out L, out R>
  extends AsyncEitherMethods, Branded<"AsyncEither", L, R> {
  /** Makes `await` give the Either. It returns a real Promise. */
  then<B = Either<L, R>, C = never>(
    onSettled?: ((result: Either<L, R>) => Awaitable<B>) | null,
    onRejected?: ((thrown: unknown) => Awaitable<C>) | null,
  ): Promise<B | C>;
  /** A Promise's `catch`: it sees a rejection, never a Left. For those, use `recover`. */
  catch<B = never>(
    onRejected?: ((thrown: unknown) => Awaitable<B>) | null,
  ): Promise<Either<L, R> | B>;
  /** Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both. */
  finally<S extends AnyAsyncEither>(
    this: S,
    cleanup: () => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /** The same, as a Promise has it. */
  finally(cleanup?: (() => unknown) | null): AsyncEither<L, R>;
  /** "AsyncEither". With it, an AsyncEither is a `Promise<Either<L, R>>` to the compiler. */
  readonly [Symbol.toStringTag]: string;
  /** Makes `yield*` work in an async block. */
  [Symbol.asyncIterator](): AsyncIterator<Left<L>, R, unknown>;
}

/** Any AsyncEither at all. */
export type AnyAsyncEither = Branded<"AsyncEither">;

/** An Either, an AsyncEither, or a promise of an Either. */
export type EitherStep<L = unknown, R = unknown> = Awaitable<Either<L, R>>;

/** The `act` of `AsyncEither.saga`. It runs the task, and after a success keeps `undo`, which will get the value. */
export type EitherAct = <T extends EitherStep>(
  task: (context: TaskContext) => T,
  undo?: (value: StepValue<T>) => unknown,
) => AsyncEither<StepReason<T>, StepValue<T>>;

/** The methods of AsyncEither. Each awaits its callbacks, and rejects if one throws. */
export interface AsyncEitherMethods extends AsyncMethods {
  /** Transforms the value. */
  map<S extends AnyAsyncEither, B>(
    this: S,
    f: (value: ValueOf<S>) => Awaitable<B>,
  ): AsyncEither<ReasonOf<S>, B>;
  /** Transforms the reason. */
  mapLeft<S extends AnyAsyncEither, M>(
    this: S,
    f: (left: ReasonOf<S>) => Awaitable<M>,
  ): AsyncEither<M, ValueOf<S>>;
  /** Transforms whichever side there is. */
  bimap<S extends AnyAsyncEither, M, B>(
    this: S,
    onLeft: (left: ReasonOf<S>) => Awaitable<M>,
    onRight: (value: ValueOf<S>) => Awaitable<B>,
  ): AsyncEither<M, B>;
  /** Goes on with the step that `f` gives. */
  flatMap<S extends AnyAsyncEither, M = never, B = never>(
    this: S,
    f: (value: ValueOf<S>) => EitherStep<M, B>,
  ): AsyncEither<ReasonOf<S> | M, B>;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /** Goes on with whichever of several steps `f` gives. */
  flatMap<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): AsyncEither<ReasonOf<S> | StepReason<T>, StepValue<T>>;
  /** Removes one level of nesting. */
  flatten<S extends Branded<"AsyncEither", unknown, Awaitable<Branded<"Either">>>>(
    this: S,
  ): AsyncEither<ReasonOf<S> | StepReason<ValueOf<S>>, StepValue<ValueOf<S>>>;
  /** Keeps the value, narrowed, if the guard accepts it, and else fails with what `toLeft` gives. */
  filter<S extends AnyAsyncEither, B extends ValueOf<S>, const M extends Literal>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toLeft: (value: ValueOf<S>) => Awaitable<M>,
  ): AsyncEither<ReasonOf<S> | M, B>;
  /** Keeps the value if the predicate accepts it, and else fails with what `toLeft` gives. */
  filter<S extends AnyAsyncEither, const M extends Literal>(
    this: S,
    predicate: (value: ValueOf<S>) => Awaitable<boolean>,
    toLeft: (value: ValueOf<S>) => Awaitable<M>,
  ): AsyncEither<ReasonOf<S> | M, ValueOf<S>>;
  /** This outcome if it is a Right, and else the other step's. */
  orElse<S extends AnyAsyncEither, M = never, B = never>(
    this: S,
    other: () => EitherStep<M, B>,
  ): AsyncEither<M, ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /** The same, for a function that gives one of several results. */
  orElse<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    other: () => T,
  ): AsyncEither<StepReason<T>, ValueOf<S> | StepValue<T>>;
  /** Turns any Left into a Right. */
  recover<S extends AnyAsyncEither, B>(
    this: S,
    f: (left: ReasonOf<S>) => Awaitable<B>,
  ): AsyncEither<never, ValueOf<S> | B>;
  /** Turns a Left with one of these tags or classes into a Right, and takes them out of the type. */
  recover<
    S extends AnyAsyncEither,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    B,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => Awaitable<B>,
  ): AsyncEither<Unselected<ReasonOf<S>, List>, ValueOf<S> | B>;
  /** Turns a Left with this `_tag` into a Right, and takes it out of the type. */
  recover<S extends AnyAsyncEither, Tag extends TagOf<ReasonOf<S>>, B>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => Awaitable<B>,
  ): AsyncEither<WithoutTag<ReasonOf<S>, Tag>, ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  recover<F extends never>(which: F, f: F): unknown;
  /** Turns a Left of this class into a Right. A class with a literal `_tag` leaves the type. */
  recover<S extends AnyAsyncEither, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => Awaitable<B>,
  ): AsyncEither<Unhandled<ReasonOf<S>, E>, ValueOf<S> | B>;
  /** Replaces any Left with the step that `f` gives. */
  recoverWith<S extends AnyAsyncEither, M = never, B = never>(
    this: S,
    f: (left: ReasonOf<S>) => EitherStep<M, B>,
  ): AsyncEither<M, ValueOf<S> | B>;
  /** The same, for a function that gives one of several results. */
  recoverWith<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    f: (left: ReasonOf<S>) => T,
  ): AsyncEither<StepReason<T>, ValueOf<S> | StepValue<T>>;
  /** Replaces a Left with one of these tags or classes, and takes them out of the type. */
  recoverWith<
    S extends AnyAsyncEither,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    T extends EitherStep,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => T,
  ): AsyncEither<Unselected<ReasonOf<S>, List> | StepReason<T>, ValueOf<S> | StepValue<T>>;
  /** Replaces a Left with this `_tag`, and takes it out of the type. */
  recoverWith<S extends AnyAsyncEither, Tag extends TagOf<ReasonOf<S>>, T extends EitherStep>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => T,
  ): AsyncEither<WithoutTag<ReasonOf<S>, Tag> | StepReason<T>, ValueOf<S> | StepValue<T>>;
  /** Never chosen. It keeps the compiler's messages short. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  /** Replaces a Left of this class. A class with a literal `_tag` leaves the type. */
  recoverWith<S extends AnyAsyncEither, E, T extends EitherStep>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => T,
  ): AsyncEither<Unhandled<ReasonOf<S>, E> | StepReason<T>, ValueOf<S> | StepValue<T>>;
  /** Calls `f` with the value, waits for it, and ignores what it gives. */
  tap<S extends AnyAsyncEither>(
    this: S,
    f: (value: ValueOf<S>) => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /** Runs `f`, which gives a step, and keeps the value unless that fails. */
  flatTap<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): AsyncEither<ReasonOf<S> | StepReason<T>, ValueOf<S>>;
  /** Calls `f` with the reason, waits for it, and ignores what it gives. */
  tapLeft<S extends AnyAsyncEither>(
    this: S,
    f: (left: ReasonOf<S>) => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /** Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both. */
  finally<S extends AnyAsyncEither>(
    this: S,
    cleanup: () => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /** Makes a Left of a Right, and a Right of a Left. */
  swap<S extends AnyAsyncEither>(this: S): AsyncEither<ValueOf<S>, ReasonOf<S>>;
  /** The payload of whichever side there is. */
  merge<S extends AnyAsyncEither>(this: S): Promise<ReasonOf<S> | ValueOf<S>>;
  /** The reason. A Right rejects with a NoSuchElementError. */
  getLeft<S extends AnyAsyncEither>(this: S): Promise<ReasonOf<S>>;
  /** Calls the handler named for the outcome. */
  match<S extends AnyAsyncEither, B, C>(
    this: S,
    handlers: {
      Right: (value: ValueOf<S>) => Awaitable<B>;
      Left: (left: ReasonOf<S>) => Awaitable<C>;
    },
  ): Promise<B | C>;
}

/** The ways to make an AsyncEither. All of them start their work at once. */
export interface AsyncEitherConstructors extends ConstructorsOf<"AsyncEither"> {
  /** Whether a value is an AsyncEither, from any copy of the package. */
  readonly is: (value: unknown) => value is AsyncEither<unknown, unknown>;
  /** A Right with the value, or with none. */
  readonly right: {
    /** A Right with no value. */
    (): AsyncEither<never, void>;
    /** A Right with the value, which is never inspected or awaited. */
    <R>(value: R): AsyncEither<never, R>;
  };
  /** A Left with the reason, which keeps its literal type. */
  readonly left: <const L>(reason: L) => AsyncEither<L, never>;
  /** Wraps an Either, or a promise of one. */
  readonly fromEither: <T extends EitherStep>(step: T) => AsyncEither<StepReason<T>, StepValue<T>>;
  /** A Right with the promise's value, or a Left of its rejection, through `toLeft`. */
  readonly fromPromise: <R, const L extends Literal>(
    promise: PromiseLike<R>,
    toLeft: (thrown: unknown) => Awaitable<L>,
  ) => AsyncEither<L, R>;
  /** Runs a task. Its throw, its rejection, an abort and a deadline all go through `toLeft`. */
  readonly attempt: <R, const L extends Literal>(
    task: (context: TaskContext) => Awaitable<R>,
    toLeft: (thrown: unknown) => Awaitable<L>,
    options?: Limits<null>,
  ) => AsyncEither<L, R>;
  /** Makes an async function return an AsyncEither, with its rejections passed through `toLeft`. */
  readonly lift: <This, Args extends unknown[], R, const L extends Literal>(
    f: (this: This, ...args: Args) => Awaitable<R>,
    toLeft: (thrown: unknown) => Awaitable<L>,
  ) => (this: This, ...args: Args) => AsyncEither<L, R>;
  /** Gives a task `ms` milliseconds, and then a Left of a TimeoutError. An abort rejects, or goes through `onAbort`. */
  readonly withTimeout: <T extends EitherStep, const M extends Literal = never>(
    ms: number,
    task: (context: TaskContext) => T,
    options?: DrainOptions<null> & OnAbort<M>,
  ) => AsyncEither<StepReason<T> | TimeoutError | Given<M>, StepValue<T>>;
  /** The values of a tuple, an iterable, a stream or a record of steps and tasks, in that shape. The first Left in time aborts the tasks. */
  readonly all: <
    T extends Collection<T, StepOrTask<EitherStep>> | ManyAsync<EitherStep>,
    const M extends Literal = never,
  >(
    steps: T | TaskHints,
    options?: (TraverseOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<StepReason<MemberOf<T>> | Given<M>, ValuesOf<T>>;
  /** As `all`, but it runs everything, and its Left has every reason, in input order. */
  readonly accumulate: <
    T extends Collection<T, StepOrTask<EitherStep>> | ManyAsync<EitherStep>,
    const M extends Literal = never,
  >(
    steps: T | TaskHints,
    options?: (TraverseOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<NonEmptyArray<StepReason<MemberOf<T>>> | Given<M>, ValuesOf<T>>;
  /** Waits for every step and task, and gives all the reasons and all the values, each in input order. An abort rejects. */
  readonly partition: <T extends StepOrTask<EitherStep>>(
    steps: Many<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Promise<[reasons: StepReason<T>[], values: StepValue<T>[]]>;
  /** The first Right in time, which aborts the tasks, or a Left with all the reasons in input order. */
  readonly any: <T extends StepOrTask<EitherStep>, const M extends Literal = never>(
    steps: Many<T> | TaskHints,
    options?: (TraverseOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<StepReason<T>[] | Given<M>, StepValue<T>>;
  /** The first outcome in time, of at least one step or task. The other tasks are aborted, and the other steps run on. */
  readonly race: <T extends StepOrTask<EitherStep>, const M extends Literal = never>(
    steps: Many<T> | TaskHints,
    options?: (DrainOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<StepReason<T> | Given<M>, StepValue<T>>;
  /**
   * Runs a task for each item, `concurrency` at a time, and keeps the input order. The first Left
   * aborts the tasks in flight and closes the source. An abort rejects, or goes through `onAbort`.
   */
  readonly traverse: <Item, T extends EitherStep, const M extends Literal = never>(
    items: ManyAsync<Item>,
    task: (item: Item, context: TraverseContext) => T,
    options?: TraverseOptions<null> & OnAbort<M>,
  ) => AsyncEither<StepReason<T> | Given<M>, StepValue<T>[]>;
  /** Runs a task until it gives a Right, or else gives its last Left. A throw rejects, and so does an abort without `onAbort`. */
  readonly retry: <
    T extends EitherStep,
    const M extends Literal = never,
    Each extends number | undefined = never,
    Total extends number | undefined = never,
  >(
    task: (context: RetryContext) => T,
    options: RetryOptions<StepReason<T> | TimeoutOf<Each>, null> &
      RetryTimeouts<Each, Total> &
      OnAbort<M>,
  ) => AsyncEither<StepReason<T> | TimeoutOf<Each | Total> | Given<M>, StepValue<T>>;
  /**
   * Runs a database transaction that rolls back on a failure, an abort or a deadline, and gives the case that
   * `commit` got. It always waits for the client, so a success has been committed.
   *
   * @example
   * AsyncEither.transaction((commit) => db.transaction((tx) => commit(placeOrder(tx))), { signal });
   */
  readonly transaction: <
    C extends Committed,
    const M extends Literal = never,
    const N extends Literal = never,
    Ms extends number | undefined = never,
  >(
    run: (commit: AsyncCommit<EitherStep>, context: TaskContext) => PromiseLike<C>,
    options?: AbortOptions<null> & Deadline<Ms> & OnAbort<M> & OnThrow<N>,
  ) => AsyncEither<
    ReasonOf<CommittedResult<C>> | Given<M> | Given<N> | TimeoutOf<Given<Ms>>,
    ValueOf<CommittedResult<C>>
  >;
  /**
   * Runs a step whose actions are undone, the last first, unless it succeeds. It always waits for
   * them. If an undo fails, so does the saga, with an UndoError.
   *
   * @example
   * AsyncEither.saga((act) => act(() => charge(order), refund).flatMap(() => act(() => ship(order))));
   */
  readonly saga: <
    T extends EitherStep,
    const M extends Literal = never,
    Ms extends number | undefined = never,
  >(
    run: (act: EitherAct, context: TaskContext) => T,
    options?: AbortOptions<null> & Deadline<Ms> & OnAbort<M>,
  ) => AsyncEither<StepReason<T> | UndoError | Given<M> | TimeoutOf<Given<Ms>>, StepValue<T>>;
  /** Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded, and is awaited. */
  readonly bracket: <S extends EitherStep, T extends EitherStep>(
    acquire: () => S,
    use: (resource: StepValue<S>) => T,
    release: (resource: StepValue<S>) => unknown,
  ) => AsyncEither<StepReason<S> | StepReason<T>, StepValue<T>>;
}

/** Running work that gives an Either when awaited. A throw in it is a rejection, never a Left. */
export const AsyncEither =
  /* @__PURE__ */ publish<AsyncEitherConstructors>(asyncEitherConstructors);
