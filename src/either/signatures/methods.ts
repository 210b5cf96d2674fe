import type {
  Selected,
  TagOf,
  Unselected,
  WithoutTag,
  WithTag,
} from "../../core/errors/match-tag.js";
import type { ReasonMethods } from "../../core/methods/signatures.js";
import type {
  Branded,
  ClassOf,
  Fix,
  Literal,
  ReasonOf,
  Unhandled,
  ValueOf,
} from "../../core/types.js";
import type { Option } from "../../option/api.js";
import type { AnyEither, AsyncEither, Either, Left, Right } from "../api.js";

/** The methods of both cases of Either. None of them catches a throw. */
export interface EitherMethods extends ReasonMethods {
  // Conversions come first: further down, comparing two copies' types overflows the compiler's stack.
  /**
   * A Some with the value, or None. The reason is dropped.
   * @example
   * Either.left("no").toOption(); // None
   */
  toOption<S extends Branded<"Either">>(this: S): Option<ValueOf<S>>;
  /**
   * An AsyncEither with this outcome, to go on with an async step.
   * @example
   * await Either.right(2).toAsync().map(async (n) => n * 10); // Right(20)
   */
  toAsync<S extends Branded<"Either">>(this: S): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /** Narrows to Right. */
  isRight(): this is { readonly _tag: "Right" };
  /** Narrows to Left. */
  isLeft(): this is { readonly _tag: "Left" };
  /**
   * Transforms the value.
   * @example
   * Either.right(2).map((n) => n * 10); // Right(20)
   */
  map<S extends Branded<"Either">, B>(this: S, f: (value: ValueOf<S>) => B): Either<ReasonOf<S>, B>;
  /**
   * Transforms the reason.
   * @example
   * Either.left(404).mapLeft((status) => `HTTP ${status}`); // Left("HTTP 404")
   */
  mapLeft<S extends Branded<"Either">, M>(
    this: S,
    f: (left: ReasonOf<S>) => M,
  ): Either<M, ValueOf<S>>;
  /**
   * Transforms whichever side there is.
   * @example
   * Either.left("no").bimap((reason) => reason.length, String); // Left(2)
   */
  bimap<S extends Branded<"Either">, M, B>(
    this: S,
    onLeft: (left: ReasonOf<S>) => M,
    onRight: (value: ValueOf<S>) => B,
  ): Either<M, B>;
  /**
   * Goes on with the Either that `f` gives.
   * @example
   * Either.right(2).flatMap((n) => Either.right(n * 10)); // Right(20)
   */
  flatMap<S extends Branded<"Either">, M = never, B = never>(
    this: S,
    f: (value: ValueOf<S>) => Either<M, B>,
  ): Either<ReasonOf<S> | M, B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the Either that `f` gives. */
  flatMap<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Goes on with the Either that `f` gives. */
  flatMap<F extends never>(f: F, _?: F): unknown;
  /**
   * Goes on with whichever of several Eithers `f` gives.
   * @example
   * Either.right(2).flatMap((n) => Either.right(n * 10)); // Right(20)
   */
  flatMap<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Either<ReasonOf<S> | ReasonOf<T>, ValueOf<T>>;
  /**
   * Removes one level of nesting.
   * @example
   * Either.right(Either.right(2)).flatten(); // Right(2)
   */
  flatten<S extends Branded<"Either", unknown, Branded<"Either">>>(
    this: S,
  ): Either<ReasonOf<S> | ReasonOf<ValueOf<S>>, ValueOf<ValueOf<S>>>;
  /**
   * Keeps the value, narrowed, if the guard accepts it, and else fails with what `toLeft` gives.
   * @example
   * Either.right(-1).filter((n) => n > 0, () => "negative"); // Left("negative")
   */
  filter<S extends Branded<"Either">, B extends ValueOf<S>, const M extends Literal>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toLeft: (value: ValueOf<S>) => M,
  ): Either<ReasonOf<S> | M, B>;
  /**
   * Keeps the value if the predicate accepts it, and else fails with what `toLeft` gives.
   * @example
   * Either.right(-1).filter((n) => n > 0, () => "negative"); // Left("negative")
   */
  filter<S extends Branded<"Either">, const M extends Literal>(
    this: S,
    predicate: (value: ValueOf<S>) => boolean,
    toLeft: (value: ValueOf<S>) => M,
  ): Either<ReasonOf<S> | M, ValueOf<S>>;
  /**
   * This Either if it is a Right, and else the other.
   * @example
   * Either.left("no").orElse(() => Either.right(0)); // Right(0)
   */
  orElse<S extends Branded<"Either">, M = never, B = never>(
    this: S,
    other: () => Either<M, B>,
  ): Either<M, ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This Either if it is a Right, and else the other. */
  orElse<F extends never>(f: F): unknown;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** This Either if it is a Right, and else the other. */
  orElse<F extends never>(f: F, _?: F): unknown;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * Either.left("no").orElse(() => Either.right(0)); // Right(0)
   */
  orElse<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    other: () => T,
  ): Either<ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /**
   * Turns any Left into a Right.
   * @example
   * Either.left("no").recover(() => 0); // Right(0)
   */
  recover<S extends Branded<"Either">, B>(
    this: S,
    f: (left: ReasonOf<S>) => B,
  ): Either<never, ValueOf<S> | B>;
  /**
   * Turns a Left with one of these tags or classes into a Right, and takes them out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * Either.left(new Gone()).recover(["Gone", TimeoutError], () => 0); // Right(0)
   */
  recover<
    S extends Branded<"Either">,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    B,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => B,
  ): Either<Unselected<ReasonOf<S>, List>, ValueOf<S> | B>;
  /**
   * Turns a Left with this `_tag` into a Right, and takes it out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * Either.left(new Gone()).recover("Gone", () => 0); // Right(0)
   */
  recover<S extends Branded<"Either">, Tag extends TagOf<ReasonOf<S>>, B>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => B,
  ): Either<WithoutTag<ReasonOf<S>, Tag>, ValueOf<S> | B>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Turns a Left of this class into a Right. A class with a literal `_tag` leaves the type. */
  recover<F extends never>(which: F, f: F): unknown;
  /**
   * Turns a Left of this class into a Right. A class with a literal `_tag` leaves the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * Either.left(new Gone()).recover(Gone, () => 0); // Right(0)
   */
  recover<S extends Branded<"Either">, E, B>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => B,
  ): Either<Unhandled<ReasonOf<S>, E>, ValueOf<S> | B>;
  /**
   * Replaces any Left with the Either that `f` gives.
   * @example
   * Either.left("no").recoverWith((reason) => Either.right(reason.length)); // Right(2)
   */
  recoverWith<S extends Branded<"Either">, M = never, B = never>(
    this: S,
    f: (left: ReasonOf<S>) => Either<M, B>,
  ): Either<M, ValueOf<S> | B>;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * Either.left("no").recoverWith((reason) => Either.right(reason.length)); // Right(2)
   */
  recoverWith<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    f: (left: ReasonOf<S>) => T,
  ): Either<ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /**
   * Replaces a Left with one of these tags or classes, and takes them out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * Either.left(new Gone()).recoverWith(["Gone"], () => Either.right(0)); // Right(0)
   */
  recoverWith<
    S extends Branded<"Either">,
    const List extends readonly (TagOf<ReasonOf<S>> | ClassOf<unknown>)[],
    T extends AnyEither,
  >(
    this: S,
    list: List,
    f: (left: Selected<ReasonOf<S>, List[number]>) => T,
  ): Either<Unselected<ReasonOf<S>, List> | ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /**
   * Replaces a Left with this `_tag`, and takes it out of the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * Either.left(new Gone()).recoverWith("Gone", () => Either.right(0)); // Right(0)
   */
  recoverWith<S extends Branded<"Either">, Tag extends TagOf<ReasonOf<S>>, T extends AnyEither>(
    this: S,
    tag: Tag,
    f: (left: WithTag<ReasonOf<S>, Tag>) => T,
  ): Either<WithoutTag<ReasonOf<S>, Tag> | ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  // Never chosen: it keeps the messages short, as core/types.ts explains.
  /** Replaces a Left of this class. A class with a literal `_tag` leaves the type. */
  recoverWith<F extends never>(which: F, f: F): unknown;
  /**
   * Replaces a Left of this class. A class with a literal `_tag` leaves the type.
   * @example
   * class Gone extends TaggedError("Gone") {}
   * Either.left(new Gone()).recoverWith(Gone, () => Either.right(0)); // Right(0)
   */
  recoverWith<S extends Branded<"Either">, E, T extends AnyEither>(
    this: S,
    Class: ClassOf<E> | Fix<"or tags that the reason can have">,
    f: (left: E) => T,
  ): Either<Unhandled<ReasonOf<S>, E> | ReasonOf<T>, ValueOf<S> | ValueOf<T>>;
  /**
   * Calls `f` with the value, and ignores what it returns.
   * @example
   * Either.right(2).tap((n) => console.log(n)); // Right(2)
   */
  tap<S extends Branded<"Either">>(
    this: S,
    f: (value: ValueOf<S>) => unknown,
  ): Either<ReasonOf<S>, ValueOf<S>>;
  /**
   * Runs `f`, which gives an Either, and keeps the value unless that fails.
   * @example
   * Either.right(2).flatTap(() => Either.right("saved")); // Right(2)
   */
  flatTap<S extends Branded<"Either">, T extends AnyEither>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Either<ReasonOf<S> | ReasonOf<T>, ValueOf<S>>;
  /**
   * Calls `f` with the reason, and ignores what it returns.
   * @example
   * Either.left("no").tapLeft((reason) => console.log(reason)); // Left("no")
   */
  tapLeft<S extends Branded<"Either">>(
    this: S,
    f: (left: ReasonOf<S>) => unknown,
  ): Either<ReasonOf<S>, ValueOf<S>>;
  /**
   * Runs cleanup for either case. On a Left, its throw escapes in a SuppressedError with the reason.
   * @example
   * Either.left("no").finally(() => console.log("closed")); // Left("no")
   */
  finally<S extends Branded<"Either">>(
    this: S,
    cleanup: () => unknown,
  ): Either<ReasonOf<S>, ValueOf<S>>;
  /**
   * Makes a Left of a Right, and a Right of a Left.
   * @example
   * Either.left("no").swap(); // Right("no")
   */
  swap<S extends Branded<"Either">>(this: S): Either<ValueOf<S>, ReasonOf<S>>;
  /**
   * The payload of whichever side there is.
   * @example
   * Either.left("no").merge(); // "no"
   */
  merge<S extends Branded<"Either">>(this: S): ReasonOf<S> | ValueOf<S>;
  /**
   * The reason. A Right throws a NoSuchElementError.
   * @example
   * Either.left("no").getLeft(); // "no"
   */
  getLeft<S extends Branded<"Either">>(this: S): ReasonOf<S>;
  /**
   * Calls the handler named for this case.
   * @example
   * Either.right(2).match({ Right: (n) => n * 10, Left: () => 0 }); // 20
   */
  match<S extends Branded<"Either">, B, C>(
    this: S,
    handlers: { Right: (value: ValueOf<S>) => B; Left: (left: ReasonOf<S>) => C },
  ): B | C;
}
