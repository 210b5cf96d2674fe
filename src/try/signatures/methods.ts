import type { Selected } from "../../core/errors/match-tag.js";
import type { ReasonMethods } from "../../core/methods/signatures.js";
import type { Branded, ClassOf, Fix, ValueOf } from "../../core/types.js";
import type { Either } from "../../either/api.js";
import type { Option } from "../../option/api.js";
import type { Failure, Future, Success, Try } from "../api.js";

/** The methods of both cases of Try. Those that return a Try capture a throw from their callbacks. */
export interface TryMethods extends ReasonMethods {
  // Conversions come first: further down, comparing two copies' types overflows the compiler's stack.
  /**
   * A Some with the value, or None. The error is dropped.
   * @example
   * Try.failure(new Error("no")).toOption(); // None
   */
  toOption<S extends Branded<"Try">>(this: S): Option<ValueOf<S>>;
  /**
   * A Right with the value, or a Left with the error.
   * @example
   * Try.failure(new Error("no")).toEither(); // Left(Error: no)
   */
  toEither<S extends Branded<"Try">>(this: S): Either<Error, ValueOf<S>>;
  /**
   * A Future with this outcome, to go on with an async step.
   * @example
   * await Try.success(2).toAsync().map(async (n) => n * 10); // Success(20)
   */
  toAsync<S extends Branded<"Try">>(this: S): Future<ValueOf<S>>;
  /** Narrows to Success. */
  isSuccess(): this is { readonly _tag: "Success" };
  /** Narrows to Failure. */
  isFailure(): this is Failure;
  /**
   * Transforms the value. A throw becomes the Failure.
   * @example
   * Try.success(2).map((n) => n * 10); // Success(20)
   */
  map<S extends Branded<"Try">, B>(this: S, f: (value: ValueOf<S>) => B): Try<B>;
  /**
   * Transforms the error.
   * @example
   * Try.failure(new Error("no")).mapFailure((cause) => new Error("cannot load", { cause }));
   * // Failure(Error: cannot load)
   */
  mapFailure<S extends Branded<"Try">>(this: S, f: (error: Error) => unknown): Try<ValueOf<S>>;
  /**
   * Goes on with the Try that `f` gives. A throw becomes the Failure.
   * @example
   * Try.success(2).flatMap((n) => Try.success(n * 10)); // Success(20)
   */
  flatMap<S extends Branded<"Try">, B = never>(this: S, f: (value: ValueOf<S>) => Try<B>): Try<B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the Try that `f` gives. A throw becomes the Failure. */
  flatMap<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the Try that `f` gives. A throw becomes the Failure. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /**
   * Goes on with whichever of several Trys `f` gives. A throw becomes the Failure.
   * @example
   * Try.success(2).flatMap((n) => Try.success(n * 10)); // Success(20)
   */
  flatMap<S extends Branded<"Try">, T extends Try<unknown>>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Try<ValueOf<T>>;
  /**
   * Removes one level of nesting.
   * @example
   * Try.success(Try.success(2)).flatten(); // Success(2)
   */
  flatten<S extends Branded<"Try", unknown, Branded<"Try">>>(this: S): Try<ValueOf<ValueOf<S>>>;
  /**
   * Keeps the value, narrowed, if the guard accepts it. The default error is a NoSuchElementError.
   * @example
   * Try.success(-1).filter((n) => n > 0, () => new Error("negative")); // Failure(Error: negative)
   */
  filter<S extends Branded<"Try">, B extends ValueOf<S>>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toError?: (value: ValueOf<S>) => unknown,
  ): Try<B>;
  /**
   * Keeps the value if the predicate accepts it. The default error is a NoSuchElementError.
   * @example
   * Try.success(-1).filter((n) => n > 0, () => new Error("negative")); // Failure(Error: negative)
   */
  filter<S extends Branded<"Try">>(
    this: S,
    predicate: (value: ValueOf<S>) => boolean,
    toError?: (value: ValueOf<S>) => unknown,
  ): Try<ValueOf<S>>;
  /**
   * This Try if it is a Success, and else the other.
   * @example
   * Try.failure(new Error("no")).orElse(() => Try.success(0)); // Success(0)
   */
  orElse<S extends Branded<"Try">, B = never>(this: S, other: () => Try<B>): Try<ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This Try if it is a Success, and else the other. */
  orElse<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This Try if it is a Success, and else the other. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * Try.failure(new Error("no")).orElse(() => Try.success(0)); // Success(0)
   */
  orElse<S extends Branded<"Try">, T extends Try<unknown>>(
    this: S,
    other: () => T,
  ): Try<ValueOf<S> | ValueOf<T>>;
  /**
   * Turns any Failure into a Success.
   * @example
   * Try.failure(new Error("no")).recover(() => 0); // Success(0)
   */
  recover<S extends Branded<"Try">, B>(this: S, f: (error: Error) => B): Try<ValueOf<S> | B>;
  /**
   * Turns a Failure with one of these tags or classes into a Success, and leaves others alone.
   * @example
   * Try.failure(new RangeError()).recover([TypeError, RangeError], () => 0); // Success(0)
   */
  recover<S extends Branded<"Try">, const List extends readonly (string | ClassOf<unknown>)[], B>(
    this: S,
    list: List,
    f: (
      error: Selected<Error & { readonly _tag: Extract<List[number], string> }, List[number]>,
    ) => B,
  ): Try<ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Failure of this class into a Success, and leaves others alone. */
  recover<F extends never>(which: F, f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Failure of this class into a Success, and leaves others alone. */
  recover<F extends never>(which: F, f: F, _?: F): unknown;
  /**
   * Turns a Failure of this class into a Success, and leaves others alone.
   * @example
   * Try.failure(new RangeError()).recover(RangeError, () => 0); // Success(0)
   */
  recover<S extends Branded<"Try">, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => B,
  ): Try<ValueOf<S> | B>;
  /**
   * Replaces any Failure with the Try that `f` gives.
   * @example
   * Try.failure(new Error("no")).recoverWith(() => Try.success(0)); // Success(0)
   */
  recoverWith<S extends Branded<"Try">, B = never>(
    this: S,
    f: (error: Error) => Try<B>,
  ): Try<ValueOf<S> | B>;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * Try.failure(new Error("no")).recoverWith(() => Try.success(0)); // Success(0)
   */
  recoverWith<S extends Branded<"Try">, T extends Try<unknown>>(
    this: S,
    f: (error: Error) => T,
  ): Try<ValueOf<S> | ValueOf<T>>;
  /**
   * Replaces a Failure with one of these tags or classes, and leaves others alone.
   * @example
   * Try.failure(new RangeError()).recoverWith([RangeError], () => Try.success(0)); // Success(0)
   */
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
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Failure of this class, and leaves others alone. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Failure of this class, and leaves others alone. */
  recoverWith<F extends never>(which: F, f: F, _?: F): unknown;
  /**
   * Replaces a Failure of this class, and leaves others alone.
   * @example
   * Try.failure(new RangeError()).recoverWith(RangeError, () => Try.success(0)); // Success(0)
   */
  recoverWith<S extends Branded<"Try">, E, T extends Try<unknown>>(
    this: S,
    Class: ClassOf<E> | Fix<"or a list of tags and classes">,
    f: (error: E) => T,
  ): Try<ValueOf<S> | ValueOf<T>>;
  /**
   * Replaces either case with a Try. The success's function comes first, as in Scala.
   * @example
   * Try.success(2).transform((n) => Try.success(n * 10), () => Try.success(0)); // Success(20)
   */
  transform<S extends Branded<"Try">, T extends Branded<"Try">, U extends Branded<"Try">>(
    this: S,
    onSuccess: (value: ValueOf<S>) => T,
    onFailure: (error: Error) => U,
  ): Try<ValueOf<T> | ValueOf<U>>;
  /**
   * Calls `f` with the value, and ignores what it returns. A throw becomes the Failure.
   * @example
   * Try.success(2).tap((n) => console.log(n)); // Success(2)
   */
  tap<S extends Branded<"Try">>(this: S, f: (value: ValueOf<S>) => unknown): Try<ValueOf<S>>;
  /**
   * Runs `f`, which gives a Try, and keeps the value unless that fails.
   * @example
   * Try.success(2).flatTap(() => Try.success("saved")); // Success(2)
   */
  flatTap<S extends Branded<"Try">>(
    this: S,
    f: (value: ValueOf<S>) => Try<unknown>,
  ): Try<ValueOf<S>>;
  /**
   * Calls `f` with the error. If it throws, a SuppressedError keeps both.
   * @example
   * Try.failure(new Error("no")).tapFailure((error) => console.log(error)); // Failure(Error: no)
   */
  tapFailure<S extends Branded<"Try">>(this: S, f: (error: Error) => unknown): Try<ValueOf<S>>;
  /**
   * Runs cleanup for either case. If it throws on a Failure, a SuppressedError keeps both.
   * @example
   * Try.failure(new Error("no")).finally(() => console.log("closed")); // Failure(Error: no)
   */
  finally<S extends Branded<"Try">>(this: S, cleanup: () => unknown): Try<ValueOf<S>>;
  /**
   * A Success with the error. A Success becomes a Failure of a NoSuchElementError.
   * @example
   * Try.failure(new Error("no")).failed(); // Success(Error: no)
   */
  failed(): Try<Error>;
  /**
   * Throws what was thrown if the predicate accepts it, to let a framework's redirect out.
   * @example
   * Try.failure(new Error("no")).rethrow((thrown) => thrown instanceof RangeError);
   * // Failure(Error: no)
   */
  rethrow<S extends Branded<"Try">>(
    this: S,
    predicate: (thrown: unknown) => boolean,
  ): Try<ValueOf<S>>;
  /**
   * Calls the handler named for this case. It captures nothing.
   * @example
   * Try.success(2).match({ Success: (n) => n * 10, Failure: () => 0 }); // 20
   */
  match<S extends Branded<"Try">, B, C>(
    this: S,
    handlers: { Success: (value: ValueOf<S>) => B; Failure: (error: Error) => C },
  ): B | C;
}
