import type { Selected } from "../../core/errors/match-tag.js";
import type { AsyncMethods } from "../../core/methods/signatures.js";
import type { Awaitable, Branded, ClassOf, Fix, StepValue, ValueOf } from "../../core/types.js";
import type { AsyncEither } from "../../either/api.js";
import type { AnyFuture, Failure, Future, Success, TryStep } from "../api.js";

/** The methods of Future. Each awaits its callbacks, and those that return a Future capture. */
export interface FutureMethods extends AsyncMethods {
  /**
   * Transforms the value. A throw or a rejection becomes the Failure.
   * @example
   * await Future.success(2).map((n) => n * 10); // Success(20)
   */
  map<S extends AnyFuture, B>(this: S, f: (value: ValueOf<S>) => Awaitable<B>): Future<B>;
  /**
   * The same, for a function that gives a plain value on one path, and something to await on another.
   *
   * @example
   * await Future.success(2).map((n) => n * 10); // Success(20)
   */
  map<S extends AnyFuture, B>(this: S, f: (value: ValueOf<S>) => B): Future<Awaited<B>>;
  /**
   * Transforms the error.
   * @example
   * await Future.failure(new Error("no")).mapFailure((cause) => new Error("cannot load", { cause }));
   * // Failure(Error: cannot load)
   */
  mapFailure<S extends AnyFuture>(this: S, f: (error: Error) => unknown): Future<ValueOf<S>>;
  /**
   * Goes on with the step that `f` gives.
   * @example
   * await Future.success(2).flatMap((n) => Future.success(n * 10)); // Success(20)
   */
  flatMap<S extends AnyFuture, B = never>(this: S, f: (value: ValueOf<S>) => TryStep<B>): Future<B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the step that `f` gives. */
  flatMap<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the step that `f` gives. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /**
   * Goes on with whichever of several steps `f` gives.
   * @example
   * await Future.success(2).flatMap((n) => Future.success(n * 10)); // Success(20)
   */
  flatMap<S extends AnyFuture, T extends TryStep>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Future<StepValue<T>>;
  /**
   * Removes one level of nesting.
   * @example
   * await Future.success(Future.success(2)).flatten(); // Success(2)
   */
  flatten<S extends Branded<"Future", unknown, Awaitable<Branded<"Try">>>>(
    this: S,
  ): Future<StepValue<ValueOf<S>>>;
  /**
   * Keeps the value, narrowed, if the guard accepts it. The default error is a NoSuchElementError.
   * @example
   * await Future.success(-1).filter((n) => n > 0, () => new Error("negative"));
   * // Failure(Error: negative)
   */
  filter<S extends AnyFuture, B extends ValueOf<S>>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toError?: (value: ValueOf<S>) => unknown,
  ): Future<B>;
  /**
   * Keeps the value if the predicate accepts it. The default error is a NoSuchElementError.
   * @example
   * await Future.success(-1).filter((n) => n > 0, () => new Error("negative"));
   * // Failure(Error: negative)
   */
  filter<S extends AnyFuture>(
    this: S,
    predicate: (value: ValueOf<S>) => Awaitable<boolean>,
    toError?: (value: ValueOf<S>) => unknown,
  ): Future<ValueOf<S>>;
  /**
   * This outcome if it is a Success, and else the other step's.
   * @example
   * await Future.failure(new Error("no")).orElse(() => Future.success(0)); // Success(0)
   */
  orElse<S extends AnyFuture, B = never>(this: S, other: () => TryStep<B>): Future<ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This outcome if it is a Success, and else the other step's. */
  orElse<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This outcome if it is a Success, and else the other step's. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * await Future.failure(new Error("no")).orElse(() => Future.success(0)); // Success(0)
   */
  orElse<S extends AnyFuture, T extends TryStep>(
    this: S,
    other: () => T,
  ): Future<ValueOf<S> | StepValue<T>>;
  /**
   * Turns any Failure into a Success.
   * @example
   * await Future.failure(new Error("no")).recover(() => 0); // Success(0)
   */
  recover<S extends AnyFuture, B>(
    this: S,
    f: (error: Error) => Awaitable<B>,
  ): Future<ValueOf<S> | B>;
  /**
   * The same, for a function that gives a plain value on one path, and something to await on another.
   *
   * @example
   * await Future.failure(new Error("no")).recover(() => 0); // Success(0)
   */
  recover<S extends AnyFuture, B>(this: S, f: (error: Error) => B): Future<ValueOf<S> | Awaited<B>>;
  /**
   * Turns a Failure with one of these tags or classes into a Success, and leaves others alone.
   * @example
   * await Future.failure(new RangeError()).recover([TypeError, RangeError], () => 0); // Success(0)
   */
  recover<S extends AnyFuture, const List extends readonly (string | ClassOf<unknown>)[], B>(
    this: S,
    list: List,
    f: (
      error: Selected<Error & { readonly _tag: Extract<List[number], string> }, List[number]>,
    ) => Awaitable<B>,
  ): Future<ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Failure of this class into a Success, and leaves others alone. */
  recover<F extends never>(which: F, f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Failure of this class into a Success, and leaves others alone. */
  recover<F extends never>(which: F, f: F, _?: F): unknown;
  /**
   * Turns a Failure of this class into a Success, and leaves others alone.
   * @example
   * await Future.failure(new RangeError()).recover(RangeError, () => 0); // Success(0)
   */
  recover<S extends AnyFuture, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => Awaitable<B>,
  ): Future<ValueOf<S> | B>;
  /**
   * Replaces any Failure with the step that `f` gives.
   * @example
   * await Future.failure(new Error("no")).recoverWith(() => Future.success(0)); // Success(0)
   */
  recoverWith<S extends AnyFuture, B = never>(
    this: S,
    f: (error: Error) => TryStep<B>,
  ): Future<ValueOf<S> | B>;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * await Future.failure(new Error("no")).recoverWith(() => Future.success(0)); // Success(0)
   */
  recoverWith<S extends AnyFuture, T extends TryStep>(
    this: S,
    f: (error: Error) => T,
  ): Future<ValueOf<S> | StepValue<T>>;
  /**
   * Replaces a Failure with one of these tags or classes, and leaves others alone.
   * @example
   * await Future.failure(new RangeError()).recoverWith([RangeError], () => Future.success(0));
   * // Success(0)
   */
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
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Failure of this class, and leaves others alone. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Failure of this class, and leaves others alone. */
  recoverWith<F extends never>(which: F, f: F, _?: F): unknown;
  /**
   * Replaces a Failure of this class, and leaves others alone.
   * @example
   * await Future.failure(new RangeError()).recoverWith(RangeError, () => Future.success(0));
   * // Success(0)
   */
  recoverWith<S extends AnyFuture, E, T extends TryStep>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => T,
  ): Future<ValueOf<S> | StepValue<T>>;
  /**
   * Replaces either outcome with a step. The success's function comes first, as in Scala.
   * @example
   * await Future.success(2).transform((n) => Future.success(n * 10), () => Future.success(0));
   * // Success(20)
   */
  transform<
    S extends AnyFuture,
    T extends Awaitable<Branded<"Try">>,
    U extends Awaitable<Branded<"Try">>,
  >(
    this: S,
    onSuccess: (value: ValueOf<S>) => T,
    onFailure: (error: Error) => U,
  ): Future<StepValue<T> | StepValue<U>>;
  /**
   * Calls `f` with the value, waits for it, and ignores what it gives. A throw becomes the Failure.
   * @example
   * await Future.success(2).tap((n) => console.log(n)); // Success(2)
   */
  tap<S extends AnyFuture>(this: S, f: (value: ValueOf<S>) => unknown): Future<ValueOf<S>>;
  /**
   * Runs `f`, which gives a step, and keeps the value unless that fails.
   * @example
   * await Future.success(2).flatTap(() => Future.success("saved")); // Success(2)
   */
  flatTap<S extends AnyFuture>(this: S, f: (value: ValueOf<S>) => TryStep): Future<ValueOf<S>>;
  /**
   * Calls `f` with the error, and waits for it. If it throws, a SuppressedError keeps both.
   * @example
   * await Future.failure(new Error("no")).tapFailure((error) => console.log(error));
   * // Failure(Error: no)
   */
  tapFailure<S extends AnyFuture>(this: S, f: (error: Error) => unknown): Future<ValueOf<S>>;
  /**
   * Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both.
   * @example
   * await Future.failure(new Error("no")).finally(() => console.log("closed"));
   * // Failure(Error: no)
   */
  finally<S extends AnyFuture>(this: S, cleanup: () => unknown): Future<ValueOf<S>>;
  /**
   * A Success with the error. A Success becomes a Failure of a NoSuchElementError.
   * @example
   * await Future.failure(new Error("no")).failed(); // Success(Error: no)
   */
  failed(): Future<Error>;
  /**
   * Rejects with what was thrown if the predicate accepts it, to let a framework's redirect out.
   * @example
   * await Future.failure(new Error("no")).rethrow((thrown) => thrown instanceof RangeError);
   * // Failure(Error: no)
   */
  rethrow<S extends AnyFuture>(
    this: S,
    predicate: (thrown: unknown) => Awaitable<boolean>,
  ): Future<ValueOf<S>>;
  /**
   * Calls the handler named for the outcome. It captures nothing.
   * @example
   * await Future.success(2).match({ Success: (n) => n * 10, Failure: () => 0 }); // 20
   */
  match<S extends AnyFuture, B, C>(
    this: S,
    handlers: {
      Success: (value: ValueOf<S>) => Awaitable<B>;
      Failure: (error: Error) => Awaitable<C>;
    },
  ): Promise<B | C>;
  /**
   * An AsyncEither with the value or the error.
   * @example
   * await Future.failure(new Error("no")).toEither(); // Left(Error: no)
   */
  toEither<S extends AnyFuture>(this: S): AsyncEither<Error, ValueOf<S>>;
}
