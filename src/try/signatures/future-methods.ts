import type { Selected } from "../../core/errors/match-tag.js";
import type { AsyncMethods } from "../../core/methods/signatures.js";
import type { Awaitable, Branded, ClassOf, Fix, StepValue, ValueOf } from "../../core/types.js";
import type { AsyncEither } from "../../either/api.js";
import type { AnyFuture, Failure, Future, Success, TryStep } from "../api.js";

/** The methods of Future. Each awaits its callbacks, and those that return a Future capture. */
export interface FutureMethods extends AsyncMethods {
  /** Transforms the value. A throw or a rejection becomes the Failure. */
  map<S extends AnyFuture, B>(this: S, f: (value: ValueOf<S>) => Awaitable<B>): Future<B>;
  /** Transforms the error. */
  mapFailure<S extends AnyFuture>(this: S, f: (error: Error) => unknown): Future<ValueOf<S>>;
  /** Goes on with the step that `f` gives. */
  flatMap<S extends AnyFuture, B = never>(this: S, f: (value: ValueOf<S>) => TryStep<B>): Future<B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the step that `f` gives. */
  flatMap<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the step that `f` gives. */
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
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This outcome if it is a Success, and else the other step's. */
  orElse<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This outcome if it is a Success, and else the other step's. */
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
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Failure of this class into a Success, and leaves others alone. */
  recover<F extends never>(which: F, f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Failure of this class into a Success, and leaves others alone. */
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
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Failure of this class, and leaves others alone. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Failure of this class, and leaves others alone. */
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
