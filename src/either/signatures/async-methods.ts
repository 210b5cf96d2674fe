import type {
  Selected,
  TagOf,
  Unselected,
  WithoutTag,
  WithTag,
} from "../../core/errors/match-tag.js";
import type { AsyncMethods } from "../../core/methods/signatures.js";
import type {
  Awaitable,
  Branded,
  ClassOf,
  Fix,
  Literal,
  ReasonOf,
  StepReason,
  StepValue,
  Unhandled,
  ValueOf,
} from "../../core/types.js";
import type { AnyAsyncEither, AsyncEither, EitherStep, Left, Right } from "../api.js";

/** The methods of AsyncEither. Each awaits its callbacks, and rejects if one throws. */
export interface AsyncEitherMethods extends AsyncMethods {
  /**
   * Transforms the value.
   * @example
   * await AsyncEither.right(2).map((n) => n * 10); // Right(20)
   */
  map<S extends AnyAsyncEither, B>(
    this: S,
    f: (value: ValueOf<S>) => Awaitable<B>,
  ): AsyncEither<ReasonOf<S>, B>;
  /**
   * The same, for a function that gives a plain value on one path, and something to await on another.
   *
   * @example
   * await AsyncEither.right(2).map((n) => n * 10); // Right(20)
   */
  map<S extends AnyAsyncEither, B>(
    this: S,
    f: (value: ValueOf<S>) => B,
  ): AsyncEither<ReasonOf<S>, Awaited<B>>;
  /**
   * Transforms the reason.
   * @example
   * await AsyncEither.left(404).mapLeft((status) => `HTTP ${status}`); // Left("HTTP 404")
   */
  mapLeft<S extends AnyAsyncEither, M>(
    this: S,
    f: (left: ReasonOf<S>) => Awaitable<M>,
  ): AsyncEither<M, ValueOf<S>>;
  /**
   * The same, for a function that gives a plain value on one path, and something to await on another.
   *
   * @example
   * await AsyncEither.left(404).mapLeft((status) => `HTTP ${status}`); // Left("HTTP 404")
   */
  mapLeft<S extends AnyAsyncEither, M>(
    this: S,
    f: (left: ReasonOf<S>) => M,
  ): AsyncEither<Awaited<M>, ValueOf<S>>;
  /**
   * Transforms whichever side there is.
   * @example
   * await AsyncEither.left("no").bimap((reason) => reason.length, String); // Left(2)
   */
  bimap<S extends AnyAsyncEither, M, B>(
    this: S,
    onLeft: (left: ReasonOf<S>) => Awaitable<M>,
    onRight: (value: ValueOf<S>) => Awaitable<B>,
  ): AsyncEither<M, B>;
  /**
   * Goes on with the step that `f` gives.
   * @example
   * await AsyncEither.right(2).flatMap((n) => AsyncEither.right(n * 10)); // Right(20)
   */
  flatMap<S extends AnyAsyncEither, M = never, B = never>(
    this: S,
    f: (value: ValueOf<S>) => EitherStep<M, B>,
  ): AsyncEither<ReasonOf<S> | M, B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the step that `f` gives. */
  flatMap<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the step that `f` gives. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /**
   * Goes on with whichever of several steps `f` gives.
   * @example
   * await AsyncEither.right(2).flatMap((n) => AsyncEither.right(n * 10)); // Right(20)
   */
  flatMap<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): AsyncEither<ReasonOf<S> | StepReason<T>, StepValue<T>>;
  /**
   * Removes one level of nesting.
   * @example
   * await AsyncEither.right(AsyncEither.right(2)).flatten(); // Right(2)
   */
  flatten<S extends Branded<"AsyncEither", unknown, Awaitable<Branded<"Either">>>>(
    this: S,
  ): AsyncEither<ReasonOf<S> | StepReason<ValueOf<S>>, StepValue<ValueOf<S>>>;
  /**
   * Keeps the value, narrowed, if the guard accepts it, and else fails with what `toLeft` gives.
   * @example
   * await AsyncEither.right(-1).filter((n) => n > 0, () => "negative"); // Left("negative")
   */
  filter<S extends AnyAsyncEither, B extends ValueOf<S>, const M extends Literal>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toLeft: (value: ValueOf<S>) => Awaitable<M>,
  ): AsyncEither<ReasonOf<S> | M, B>;
  /**
   * Keeps the value if the predicate accepts it, and else fails with what `toLeft` gives.
   * @example
   * await AsyncEither.right(-1).filter((n) => n > 0, () => "negative"); // Left("negative")
   */
  filter<S extends AnyAsyncEither, const M extends Literal>(
    this: S,
    predicate: (value: ValueOf<S>) => Awaitable<boolean>,
    toLeft: (value: ValueOf<S>) => Awaitable<M>,
  ): AsyncEither<ReasonOf<S> | M, ValueOf<S>>;
  /**
   * This outcome if it is a Right, and else the other step's.
   * @example
   * await AsyncEither.left("no").orElse(() => AsyncEither.right(0)); // Right(0)
   */
  orElse<S extends AnyAsyncEither, M = never, B = never>(
    this: S,
    other: () => EitherStep<M, B>,
  ): AsyncEither<M, ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This outcome if it is a Right, and else the other step's. */
  orElse<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This outcome if it is a Right, and else the other step's. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * await AsyncEither.left("no").orElse(() => AsyncEither.right(0)); // Right(0)
   */
  orElse<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    other: () => T,
  ): AsyncEither<StepReason<T>, ValueOf<S> | StepValue<T>>;
  /**
   * Turns any Left into a Right.
   * @example
   * await AsyncEither.left("no").recover(() => 0); // Right(0)
   */
  recover<S extends AnyAsyncEither, B>(
    this: S,
    f: (left: ReasonOf<S>) => Awaitable<B>,
  ): AsyncEither<never, ValueOf<S> | B>;
  /**
   * The same, for a function that gives a plain value on one path, and something to await on another.
   *
   * @example
   * await AsyncEither.left("no").recover(() => 0); // Right(0)
   */
  recover<S extends AnyAsyncEither, B>(
    this: S,
    f: (left: ReasonOf<S>) => B,
  ): AsyncEither<never, ValueOf<S> | Awaited<B>>;
  /**
   * Turns a Left with one of these tags or classes into a Right, and takes them out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * await AsyncEither.left(new Gone()).recover(["Gone", TimeoutError], () => 0); // Right(0)
   */
  recover<
    S extends AnyAsyncEither,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    B,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => Awaitable<B>,
  ): AsyncEither<Unselected<ReasonOf<S>, List>, ValueOf<S> | B>;
  /**
   * Turns a Left with this `_tag` into a Right, and takes it out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * await AsyncEither.left(new Gone()).recover("Gone", () => 0); // Right(0)
   */
  recover<S extends AnyAsyncEither, Tag extends TagOf<ReasonOf<S>>, B>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => Awaitable<B>,
  ): AsyncEither<WithoutTag<ReasonOf<S>, Tag>, ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Left of this class into a Right. A class with a literal `_tag` leaves the type. */
  recover<F extends never>(which: F, f: F): unknown;
  /**
   * Turns a Left of this class into a Right. A class with a literal `_tag` leaves the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * await AsyncEither.left(new Gone()).recover(Gone, () => 0); // Right(0)
   */
  recover<S extends AnyAsyncEither, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => Awaitable<B>,
  ): AsyncEither<Unhandled<ReasonOf<S>, E>, ValueOf<S> | B>;
  /**
   * Replaces any Left with the step that `f` gives.
   * @example
   * await AsyncEither.left("no").recoverWith((reason) => AsyncEither.right(reason.length));
   * // Right(2)
   */
  recoverWith<S extends AnyAsyncEither, M = never, B = never>(
    this: S,
    f: (left: ReasonOf<S>) => EitherStep<M, B>,
  ): AsyncEither<M, ValueOf<S> | B>;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * await AsyncEither.left("no").recoverWith((reason) => AsyncEither.right(reason.length));
   * // Right(2)
   */
  recoverWith<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    f: (left: ReasonOf<S>) => T,
  ): AsyncEither<StepReason<T>, ValueOf<S> | StepValue<T>>;
  /**
   * Replaces a Left with one of these tags or classes, and takes them out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * await AsyncEither.left(new Gone()).recoverWith(["Gone"], () => AsyncEither.right(0));
   * // Right(0)
   */
  recoverWith<
    S extends AnyAsyncEither,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    T extends EitherStep,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => T,
  ): AsyncEither<Unselected<ReasonOf<S>, List> | StepReason<T>, ValueOf<S> | StepValue<T>>;
  /**
   * Replaces a Left with this `_tag`, and takes it out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * await AsyncEither.left(new Gone()).recoverWith("Gone", () => AsyncEither.right(0)); // Right(0)
   */
  recoverWith<S extends AnyAsyncEither, Tag extends TagOf<ReasonOf<S>>, T extends EitherStep>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => T,
  ): AsyncEither<WithoutTag<ReasonOf<S>, Tag> | StepReason<T>, ValueOf<S> | StepValue<T>>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Left of this class. A class with a literal `_tag` leaves the type. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  /**
   * Replaces a Left of this class. A class with a literal `_tag` leaves the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * await AsyncEither.left(new Gone()).recoverWith(Gone, () => AsyncEither.right(0)); // Right(0)
   */
  recoverWith<S extends AnyAsyncEither, E, T extends EitherStep>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => T,
  ): AsyncEither<Unhandled<ReasonOf<S>, E> | StepReason<T>, ValueOf<S> | StepValue<T>>;
  /**
   * Calls `f` with the value, waits for it, and ignores what it gives.
   * @example
   * await AsyncEither.right(2).tap((n) => console.log(n)); // Right(2)
   */
  tap<S extends AnyAsyncEither>(
    this: S,
    f: (value: ValueOf<S>) => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /**
   * Runs `f`, which gives a step, and keeps the value unless that fails.
   * @example
   * await AsyncEither.right(2).flatTap(() => AsyncEither.right("saved")); // Right(2)
   */
  flatTap<S extends AnyAsyncEither, T extends EitherStep>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): AsyncEither<ReasonOf<S> | StepReason<T>, ValueOf<S>>;
  /**
   * Calls `f` with the reason, waits for it, and ignores what it gives.
   * @example
   * await AsyncEither.left("no").tapLeft((reason) => console.log(reason)); // Left("no")
   */
  tapLeft<S extends AnyAsyncEither>(
    this: S,
    f: (left: ReasonOf<S>) => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /**
   * Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both.
   * @example
   * await AsyncEither.left("no").finally(() => console.log("closed")); // Left("no")
   */
  finally<S extends AnyAsyncEither>(
    this: S,
    cleanup: () => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /**
   * Makes a Left of a Right, and a Right of a Left.
   * @example
   * await AsyncEither.left("no").swap(); // Right("no")
   */
  swap<S extends AnyAsyncEither>(this: S): AsyncEither<ValueOf<S>, ReasonOf<S>>;
  /**
   * The payload of whichever side there is.
   * @example
   * await AsyncEither.left("no").merge(); // "no"
   */
  merge<S extends AnyAsyncEither>(this: S): Promise<ReasonOf<S> | ValueOf<S>>;
  /**
   * The reason. A Right rejects with a NoSuchElementError.
   * @example
   * await AsyncEither.left("no").getLeft(); // "no"
   */
  getLeft<S extends AnyAsyncEither>(this: S): Promise<ReasonOf<S>>;
  /**
   * Calls the handler named for the outcome.
   * @example
   * await AsyncEither.right(2).match({ Right: (n) => n * 10, Left: () => 0 }); // 20
   */
  match<S extends AnyAsyncEither, B, C>(
    this: S,
    handlers: {
      Right: (value: ValueOf<S>) => Awaitable<B>;
      Left: (left: ReasonOf<S>) => Awaitable<C>;
    },
  ): Promise<B | C>;
}
