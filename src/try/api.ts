// Try and Future as users see them. A name that is both a type and a value has to be declared in
// one file, and these two mention each other.
import type {
  AbortOptions,
  Deadline,
  DrainOptions,
  Limits,
  Position,
} from "../concurrency/options.js";
import type { TraverseContext, TraverseOptions } from "../concurrency/pool/pool.js";
import type { RetryContext, RetryOptions, RetryTimeouts } from "../concurrency/retry.js";
import type { StepOrTask, TaskContext, TaskHints } from "../concurrency/task.js";
import { publish } from "../core/constructors/publish.js";
import type {
  AsyncCommit,
  Commit,
  Committed,
  CommittedResult,
} from "../core/constructors/transaction.js";
import type { Selected } from "../core/errors/match-tag.js";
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
  ItemValue,
  Many,
  ManyAsync,
  OnlyAHint,
  Plain,
  PlainError,
  StepValue,
  UseInstead,
  ValueOf,
  ValuesOf,
} from "../core/types.js";
import type { AnyEither, AsyncEither, Either, EitherStep } from "../either/api.js";
import type { Option } from "../option/api.js";
import type { AnyValidated } from "../validated/api.js";
import * as tryConstructors from "./constructors.js";
import * as futureConstructors from "./future-constructors.js";

/** The outcome of code that may throw: a value, or an Error. */
export type Try<A> = Success<A> | Failure;

/** A Try with a value, which may be anything, `null` too. */
export interface Success<out A> extends TryMethods, Branded<"Try", never, A> {
  /** The name of the case. */
  readonly _tag: "Success";
  /** The value. */
  readonly value: A;
  /** Plain data, which `Codec.try` reads back. */
  toJSON(): { _tag: "Success"; value: Plain<A> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, A, unknown>;
}

/** A Try with an Error. */
export interface Failure extends TryMethods, Branded<"Try", Error, never> {
  /** The name of the case. */
  readonly _tag: "Failure";
  /** What was thrown, or a NonError around it. */
  readonly error: Error;
  /** Plain data without the stack, which `Codec.try` reads back. */
  toJSON(): { _tag: "Failure"; error: PlainError };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<Failure, never, unknown>;
}

/** The methods of both cases of Try. Those that return a Try capture a throw from their callbacks. */
export interface TryMethods extends ReasonMethods {
  // Conversions come first: further down, comparing two copies' types overflows the compiler's stack.
  /** A Some with the value, or None. The error is dropped. */
  toOption<S extends Branded<"Try">>(this: S): Option<ValueOf<S>>;
  /** A Right with the value, or a Left with the error. */
  toEither<S extends Branded<"Try">>(this: S): Either<Error, ValueOf<S>>;
  /** A Future with this outcome, to go on with an async step. */
  toAsync<S extends Branded<"Try">>(this: S): Future<ValueOf<S>>;
  /** Narrows to Success. */
  isSuccess(): this is { readonly _tag: "Success" };
  /** Narrows to Failure. */
  isFailure(): this is Failure;
  /** Transforms the value. A throw becomes the Failure. */
  map<S extends Branded<"Try">, B>(this: S, f: (value: ValueOf<S>) => B): Try<B>;
  /** Transforms the error. */
  mapFailure<S extends Branded<"Try">>(this: S, f: (error: Error) => unknown): Try<ValueOf<S>>;
  /** Goes on with the Try that `f` gives. A throw becomes the Failure. */
  flatMap<S extends Branded<"Try">, B = never>(this: S, f: (value: ValueOf<S>) => Try<B>): Try<B>;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /** Goes on with whichever of several Trys `f` gives. A throw becomes the Failure. */
  flatMap<S extends Branded<"Try">, T extends Try<unknown>>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Try<ValueOf<T>>;
  /** Removes one level of nesting. */
  flatten<S extends Branded<"Try", unknown, Branded<"Try">>>(this: S): Try<ValueOf<ValueOf<S>>>;
  /** Keeps the value, narrowed, if the guard accepts it. The default error is a NoSuchElementError. */
  filter<S extends Branded<"Try">, B extends ValueOf<S>>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toError?: (value: ValueOf<S>) => unknown,
  ): Try<B>;
  /** Keeps the value if the predicate accepts it. The default error is a NoSuchElementError. */
  filter<S extends Branded<"Try">>(
    this: S,
    predicate: (value: ValueOf<S>) => boolean,
    toError?: (value: ValueOf<S>) => unknown,
  ): Try<ValueOf<S>>;
  /** This Try if it is a Success, and else the other. */
  orElse<S extends Branded<"Try">, B = never>(this: S, other: () => Try<B>): Try<ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /** The same, for a function that gives one of several results. */
  orElse<S extends Branded<"Try">, T extends Try<unknown>>(
    this: S,
    other: () => T,
  ): Try<ValueOf<S> | ValueOf<T>>;
  /** Turns any Failure into a Success. */
  recover<S extends Branded<"Try">, B>(this: S, f: (error: Error) => B): Try<ValueOf<S> | B>;
  /** Turns a Failure with one of these tags or classes into a Success, and leaves others alone. */
  recover<S extends Branded<"Try">, const List extends readonly (string | ClassOf<unknown>)[], B>(
    this: S,
    list: List,
    f: (
      error: Selected<Error & { readonly _tag: Extract<List[number], string> }, List[number]>,
    ) => B,
  ): Try<ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  recover<F extends never>(which: F, f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  recover<F extends never>(which: F, f: F, _?: F): unknown;
  /** Turns a Failure of this class into a Success, and leaves others alone. */
  recover<S extends Branded<"Try">, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => B,
  ): Try<ValueOf<S> | B>;
  /** Replaces any Failure with the Try that `f` gives. */
  recoverWith<S extends Branded<"Try">, B = never>(
    this: S,
    f: (error: Error) => Try<B>,
  ): Try<ValueOf<S> | B>;
  /** The same, for a function that gives one of several results. */
  recoverWith<S extends Branded<"Try">, T extends Try<unknown>>(
    this: S,
    f: (error: Error) => T,
  ): Try<ValueOf<S> | ValueOf<T>>;
  /** Replaces a Failure with one of these tags or classes, and leaves others alone. */
  recoverWith<
    S extends Branded<"Try">,
    const List extends readonly (string | ClassOf<unknown>)[],
    T extends Try<unknown>,
  >(
    this: S,
    list: List,
    f: (
      error: Selected<Error & { readonly _tag: Extract<List[number], string> }, List[number]>,
    ) => T,
  ): Try<ValueOf<S> | ValueOf<T>>;
  /** Never chosen. It keeps the compiler's messages short. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  recoverWith<F extends never>(which: F, f: F, _?: F): unknown;
  /** Replaces a Failure of this class, and leaves others alone. */
  recoverWith<S extends Branded<"Try">, E, T extends Try<unknown>>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => T,
  ): Try<ValueOf<S> | ValueOf<T>>;
  /** Replaces either case with a Try. The success's function comes first, as in Scala. */
  transform<S extends Branded<"Try">, T extends Branded<"Try">, U extends Branded<"Try">>(
    this: S,
    onSuccess: (value: ValueOf<S>) => T,
    onFailure: (error: Error) => U,
  ): Try<ValueOf<T> | ValueOf<U>>;
  /** Calls `f` with the value, and ignores what it returns. A throw becomes the Failure. */
  tap<S extends Branded<"Try">>(this: S, f: (value: ValueOf<S>) => unknown): Try<ValueOf<S>>;
  /** Runs `f`, which gives a Try, and keeps the value unless that fails. */
  flatTap<S extends Branded<"Try">>(
    this: S,
    f: (value: ValueOf<S>) => Try<unknown>,
  ): Try<ValueOf<S>>;
  /** Calls `f` with the error. If it throws, a SuppressedError keeps both. */
  tapFailure<S extends Branded<"Try">>(this: S, f: (error: Error) => unknown): Try<ValueOf<S>>;
  /** Runs cleanup for either case. If it throws on a Failure, a SuppressedError keeps both. */
  finally<S extends Branded<"Try">>(this: S, cleanup: () => unknown): Try<ValueOf<S>>;
  /** A Success with the error. A Success becomes a Failure of a NoSuchElementError. */
  failed(): Try<Error>;
  /** Throws what was thrown if the predicate accepts it, to let a framework's redirect out. */
  rethrow<S extends Branded<"Try">>(
    this: S,
    predicate: (thrown: unknown) => boolean,
  ): Try<ValueOf<S>>;
  /** Calls the handler named for this case. It captures nothing. */
  match<S extends Branded<"Try">, B, C>(
    this: S,
    handlers: { Success: (value: ValueOf<S>) => B; Failure: (error: Error) => C },
  ): B | C;
}

// These two are declared twice, for the reason that `Fix` gives.

/** The type of `Try.gen`. */
export interface TryGen {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Try";
  /** Never chosen. It is what the compiler says when no other overload fits. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
  /** Never chosen. It is what the compiler says when no other overload fits. */
  (
    self: unknown,
    body: Fix<"Pass a function* whose steps are yield* result, with the star">,
  ): never;
}
export interface TryGen {
  /** Never chosen. It hands the expected type to the body, whether that is sync or async. */
  <A, F>(
    body: (() => AnyGenerator<FailingCase, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? Future<A> : Try<A>;
  /** Never chosen. It hands the expected type to the body, whether that is sync or async. */
  <This, A, F>(
    self: This,
    body: ((this: This) => AnyGenerator<FailingCase, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? Future<A> : Try<A>;
  /** Runs a block. `yield*` gives a value, or ends it in a Failure, as a throw does. */
  <A>(body: () => Generator<FailingCase, A, unknown>): Try<A>;
  /** Starts an async block, and gives a Future. Cleanup runs before it settles. */
  <A>(body: () => AsyncGenerator<FailingCase, A, unknown>): Future<A>;
  /** Runs a block, with `self` as its `this`. */
  <This, A>(self: This, body: (this: This) => Generator<FailingCase, A, unknown>): Try<A>;
  /** Starts an async block, with `self` as its `this`. */
  <This, A>(self: This, body: (this: This) => AsyncGenerator<FailingCase, A, unknown>): Future<A>;
}

/** The type of `Try.fn`. */
export interface TryFn {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Try";
  /** Never chosen. It is what the compiler says when no other overload fits. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
}
export interface TryFn {
  /** Never chosen. It hands the expected type to the body, whether that is sync or async. */
  <This, Args extends unknown[], A, F>(
    body: ((this: This, ...args: Args) => AnyGenerator<FailingCase, A>) & OnlyAHint<F>,
  ): (this: This, ...args: Args) => [F] extends [never] ? Future<A> : Try<A>;
  /** Makes a function of a block. It keeps the parameters, generics, `this` and name. */
  <This, Args extends unknown[], A>(
    body: (this: This, ...args: Args) => Generator<FailingCase, A, unknown>,
  ): (this: This, ...args: Args) => Try<A>;
  /** Makes a function that returns a Future of an async block. */
  <This, Args extends unknown[], A>(
    body: (this: This, ...args: Args) => AsyncGenerator<FailingCase, A, unknown>,
  ): (this: This, ...args: Args) => Future<A>;
}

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
    /** Never chosen. It is what the compiler says when no other overload fits. */
    (body: Fix<"Pass a function* that yields its items, and returns no value">): never;
    /** Never chosen. It is what the compiler says when no other overload fits. */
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

/** The outcome of code that may throw: a value, or an Error. */
export const Try = /* @__PURE__ */ publish<TryConstructors>(tryConstructors);

/** Running work that gives a Try when awaited. Only a FatalError or `rethrow` makes it reject. */
export interface Future<out A> extends FutureMethods, Branded<"Future", Error, A> {
  /** Makes `await` give the Try. It returns a real Promise. */
  then<B = Try<A>, C = never>(
    onSettled?: ((result: Try<A>) => Awaitable<B>) | null,
    onRejected?: ((thrown: unknown) => Awaitable<C>) | null,
  ): Promise<B | C>;
  /** A Promise's `catch`: it sees a rejection, never a Failure. For those, use `recover`. */
  catch<B = never>(onRejected?: ((thrown: unknown) => Awaitable<B>) | null): Promise<Try<A> | B>;
  /** Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both. */
  finally<S extends AnyFuture>(this: S, cleanup: () => unknown): Future<ValueOf<S>>;
  /** The same, as a Promise has it. */
  finally(cleanup?: (() => unknown) | null): Future<A>;
  /** "Future". With it, a Future is a `Promise<Try<A>>` to the compiler. */
  readonly [Symbol.toStringTag]: string;
  /** Makes `yield*` work in an async block. */
  [Symbol.asyncIterator](): AsyncIterator<Failure, A, unknown>;
}

/** Any Future at all. */
export type AnyFuture = Branded<"Future">;

/** A Try, a Future, or a promise of a Try. */
export type TryStep<A = unknown> = Awaitable<Try<A>>;

/** The `act` of `Future.saga`. It runs the task, and after a success keeps `undo`, which will get the value. */
export type TryAct = <T extends TryStep>(
  task: (context: TaskContext) => T,
  undo?: (value: StepValue<T>) => unknown,
) => Future<StepValue<T>>;

/** The methods of Future. Each awaits its callbacks, and those that return a Future capture. */
export interface FutureMethods extends AsyncMethods {
  /** Transforms the value. A throw or a rejection becomes the Failure. */
  map<S extends AnyFuture, B>(this: S, f: (value: ValueOf<S>) => Awaitable<B>): Future<B>;
  /** Transforms the error. */
  mapFailure<S extends AnyFuture>(this: S, f: (error: Error) => unknown): Future<ValueOf<S>>;
  /** Goes on with the step that `f` gives. */
  flatMap<S extends AnyFuture, B = never>(this: S, f: (value: ValueOf<S>) => TryStep<B>): Future<B>;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /** Goes on with whichever of several steps `f` gives. */
  flatMap<S extends AnyFuture, T extends TryStep>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Future<StepValue<T>>;
  /** Removes one level of nesting. */
  flatten<S extends Branded<"Future", unknown, Awaitable<Branded<"Try">>>>(
    this: S,
  ): Future<StepValue<ValueOf<S>>>;
  /** Keeps the value, narrowed, if the guard accepts it. The default error is a NoSuchElementError. */
  filter<S extends AnyFuture, B extends ValueOf<S>>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toError?: (value: ValueOf<S>) => unknown,
  ): Future<B>;
  /** Keeps the value if the predicate accepts it. The default error is a NoSuchElementError. */
  filter<S extends AnyFuture>(
    this: S,
    predicate: (value: ValueOf<S>) => Awaitable<boolean>,
    toError?: (value: ValueOf<S>) => unknown,
  ): Future<ValueOf<S>>;
  /** This outcome if it is a Success, and else the other step's. */
  orElse<S extends AnyFuture, B = never>(this: S, other: () => TryStep<B>): Future<ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /** The same, for a function that gives one of several results. */
  orElse<S extends AnyFuture, T extends TryStep>(
    this: S,
    other: () => T,
  ): Future<ValueOf<S> | StepValue<T>>;
  /** Turns any Failure into a Success. */
  recover<S extends AnyFuture, B>(
    this: S,
    f: (error: Error) => Awaitable<B>,
  ): Future<ValueOf<S> | B>;
  /** Turns a Failure with one of these tags or classes into a Success, and leaves others alone. */
  recover<S extends AnyFuture, const List extends readonly (string | ClassOf<unknown>)[], B>(
    this: S,
    list: List,
    f: (
      error: Selected<Error & { readonly _tag: Extract<List[number], string> }, List[number]>,
    ) => Awaitable<B>,
  ): Future<ValueOf<S> | B>;
  /** Never chosen. It keeps the compiler's messages short. */
  recover<F extends never>(which: F, f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  recover<F extends never>(which: F, f: F, _?: F): unknown;
  /** Turns a Failure of this class into a Success, and leaves others alone. */
  recover<S extends AnyFuture, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => Awaitable<B>,
  ): Future<ValueOf<S> | B>;
  /** Replaces any Failure with the step that `f` gives. */
  recoverWith<S extends AnyFuture, B = never>(
    this: S,
    f: (error: Error) => TryStep<B>,
  ): Future<ValueOf<S> | B>;
  /** The same, for a function that gives one of several results. */
  recoverWith<S extends AnyFuture, T extends TryStep>(
    this: S,
    f: (error: Error) => T,
  ): Future<ValueOf<S> | StepValue<T>>;
  /** Replaces a Failure with one of these tags or classes, and leaves others alone. */
  recoverWith<
    S extends AnyFuture,
    const List extends readonly (string | ClassOf<unknown>)[],
    T extends TryStep,
  >(
    this: S,
    list: List,
    f: (
      error: Selected<Error & { readonly _tag: Extract<List[number], string> }, List[number]>,
    ) => T,
  ): Future<ValueOf<S> | StepValue<T>>;
  /** Never chosen. It keeps the compiler's messages short. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  /** Never chosen. It keeps the compiler's messages short. */
  recoverWith<F extends never>(which: F, f: F, _?: F): unknown;
  /** Replaces a Failure of this class, and leaves others alone. */
  recoverWith<S extends AnyFuture, E, T extends TryStep>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => T,
  ): Future<ValueOf<S> | StepValue<T>>;
  /** Replaces either outcome with a step. The success's function comes first, as in Scala. */
  transform<
    S extends AnyFuture,
    T extends Awaitable<Branded<"Try">>,
    U extends Awaitable<Branded<"Try">>,
  >(
    this: S,
    onSuccess: (value: ValueOf<S>) => T,
    onFailure: (error: Error) => U,
  ): Future<StepValue<T> | StepValue<U>>;
  /** Calls `f` with the value, waits for it, and ignores what it gives. A throw becomes the Failure. */
  tap<S extends AnyFuture>(this: S, f: (value: ValueOf<S>) => unknown): Future<ValueOf<S>>;
  /** Runs `f`, which gives a step, and keeps the value unless that fails. */
  flatTap<S extends AnyFuture>(this: S, f: (value: ValueOf<S>) => TryStep): Future<ValueOf<S>>;
  /** Calls `f` with the error, and waits for it. If it throws, a SuppressedError keeps both. */
  tapFailure<S extends AnyFuture>(this: S, f: (error: Error) => unknown): Future<ValueOf<S>>;
  /** Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both. */
  finally<S extends AnyFuture>(this: S, cleanup: () => unknown): Future<ValueOf<S>>;
  /** A Success with the error. A Success becomes a Failure of a NoSuchElementError. */
  failed(): Future<Error>;
  /** Rejects with what was thrown if the predicate accepts it, to let a framework's redirect out. */
  rethrow<S extends AnyFuture>(
    this: S,
    predicate: (thrown: unknown) => Awaitable<boolean>,
  ): Future<ValueOf<S>>;
  /** Calls the handler named for the outcome. It captures nothing. */
  match<S extends AnyFuture, B, C>(
    this: S,
    handlers: {
      Success: (value: ValueOf<S>) => Awaitable<B>;
      Failure: (error: Error) => Awaitable<C>;
    },
  ): Promise<B | C>;
  /** An AsyncEither with the value or the error. */
  toEither<S extends AnyFuture>(this: S): AsyncEither<Error, ValueOf<S>>;
}

/** The ways to make a Future. All of them start their work at once. */
export interface FutureConstructors extends ConstructorsOf<"Future"> {
  /** Whether a value is a Future, from any copy of the package. */
  readonly is: (value: unknown) => value is Future<unknown>;
  /** A Success with the value, or with none. */
  readonly success: {
    /** A Success with no value. */
    (): Future<void>;
    /** A Success with the value, which is never inspected or awaited. */
    <A>(value: A): Future<A>;
  };
  /** A Failure with the Error, or with a NonError around anything else. A FatalError rejects. */
  readonly failure: (error: unknown) => Future<never>;
  /** A Future that never settles. It does not keep the process alive. */
  readonly never: () => Future<never>;
  /** Wraps a Try, or a promise of one. A rejection becomes the Failure. */
  readonly fromTry: <T extends TryStep>(step: T) => Future<StepValue<T>>;
  /** Converts an Either, an AsyncEither or a promise of an Either. A rejection becomes the Failure. */
  readonly fromEither: <T extends EitherStep>(step: T) => Future<StepValue<T>>;
  /** A Success with the promise's value, or a Failure with its rejection. */
  readonly fromPromise: <A>(promise: PromiseLike<A>) => Future<A>;
  /** Runs a task. Without `join`, an abort or a deadline fails it at once, even if the task ignores its signal. */
  readonly of: <A>(
    task: (context: TaskContext) => Awaitable<A>,
    options?: Limits<null>,
  ) => Future<A>;
  /** Makes an async function return a Future. */
  readonly lift: <This, Args extends unknown[], A>(
    f: (this: This, ...args: Args) => Awaitable<A>,
  ) => (this: This, ...args: Args) => Future<A>;
  /** Gives a task that returns a step `ms` milliseconds, and then fails with a TimeoutError. */
  readonly withTimeout: <T extends TryStep>(
    ms: number,
    task: (context: TaskContext) => T,
    options?: DrainOptions<null>,
  ) => Future<StepValue<T>>;
  /** The values of a tuple, an iterable, a stream or a record of steps and tasks, in that shape. The first Failure in time aborts the tasks. */
  readonly all: <T extends Collection<T, StepOrTask<TryStep>> | ManyAsync<TryStep>>(
    steps: T | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<ValuesOf<T>>;
  /** As `all`, but it runs everything, and fails with an AggregateError of every error, in input order. */
  readonly accumulate: <T extends Collection<T, StepOrTask<TryStep>> | ManyAsync<TryStep>>(
    steps: T | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<ValuesOf<T>>;
  /** Waits for every step and task, and gives all the errors and all the values, each in input order. An abort rejects. */
  readonly partition: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Promise<[errors: Error[], values: StepValue<T>[]]>;
  /** The first Success in time, which aborts the tasks, or a Failure with an AggregateError of all the errors. */
  readonly any: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<StepValue<T>>;
  /** The first outcome in time, of at least one step or task. The other tasks are aborted, and the other steps run on. */
  readonly race: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: DrainOptions<null> | Position,
  ) => Future<StepValue<T>>;
  /**
   * Runs a database transaction that rolls back on a failure, an abort or a deadline, and gives the case that
   * `commit` got. It always waits for the client, so a success has been committed.
   *
   * @example
   * Future.transaction((commit) => db.transaction((tx) => commit(placeOrder(tx))), { signal });
   */
  readonly transaction: <C extends Committed>(
    run: (commit: AsyncCommit<TryStep>, context: TaskContext) => PromiseLike<C>,
    options?: AbortOptions<null> & Deadline,
  ) => Future<ValueOf<CommittedResult<C>>>;
  /**
   * Runs a task for each item, `concurrency` at a time, and keeps the input order. The first Failure
   * aborts the tasks in flight and closes the source.
   */
  readonly traverse: <Item, T extends TryStep>(
    items: ManyAsync<Item>,
    task: (item: Item, context: TraverseContext) => T,
    options?: TraverseOptions<null>,
  ) => Future<StepValue<T>[]>;
  /** Runs a task until it succeeds, or else gives its last Failure. An abort ends a wait at once. */
  readonly retry: <T extends TryStep>(
    task: (context: RetryContext) => T,
    options: RetryOptions<Error, null> & RetryTimeouts,
  ) => Future<StepValue<T>>;
  /**
   * Runs a step whose actions are undone, the last first, unless it succeeds. It always waits for
   * them. If an undo fails, so does the saga, with an UndoError.
   *
   * @example
   * Future.saga((act) => act(() => charge(order), refund).flatMap(() => act(() => ship(order))));
   */
  readonly saga: <T extends TryStep>(
    run: (act: TryAct, context: TaskContext) => T,
    options?: AbortOptions<null> & Deadline,
  ) => Future<StepValue<T>>;
  /** Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded, and is awaited. */
  readonly bracket: <S extends TryStep, T extends TryStep>(
    acquire: () => S,
    use: (resource: StepValue<S>) => T,
    release: (resource: StepValue<S>) => unknown,
  ) => Future<StepValue<T>>;
  /** The first value, in input order, that the predicate accepts. Failures are skipped. */
  readonly find: {
    /** The first value, in input order, that the guard accepts, narrowed. Failures are skipped. */
    <T extends TryStep, B extends StepValue<T>>(
      steps: Many<T>,
      guard: (value: StepValue<T>) => value is B,
    ): Future<Option<B>>;
    /** The first value, in input order, that the predicate accepts. Failures are skipped. */
    <T extends TryStep = never>(
      steps: Many<T>,
      predicate: (value: StepValue<T>) => Awaitable<boolean>,
    ): Future<Option<StepValue<T>>>;
  };
  /** Folds the values in input order, and stops at the first Failure in that order. */
  readonly foldLeft: <T extends TryStep, B>(
    steps: Many<T>,
    zero: B,
    f: (total: B, value: StepValue<T>) => Awaitable<B>,
  ) => Future<B>;
  /** As `foldLeft`, starting from the first value. With no steps it fails with a NoSuchElementError. */
  readonly reduceLeft: <T extends TryStep>(
    steps: Many<T>,
    f: (total: StepValue<T>, value: StepValue<T>) => Awaitable<StepValue<T>>,
  ) => Future<StepValue<T>>;
}

/** Running work that gives a Try when awaited. Only a FatalError or `rethrow` makes it reject. */
export const Future = /* @__PURE__ */ publish<FutureConstructors>(futureConstructors);
