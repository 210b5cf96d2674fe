import type { AnyGenerator, FailingCase, Fix, OnlyAHint, ReasonOf } from "../../core/types.js";
import type { AsyncEither, Either } from "../api.js";

// These two are declared twice, for the reason that `Fix` gives.

/** The type of `Either.gen`. */
export interface EitherGen {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Either";
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Runs a block. `yield*` gives a value, or ends it in a Left of its reason. A throw escapes. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Runs a block, with `self` as its `this`. */
  (
    self: unknown,
    body: Fix<"Pass a function* whose steps are yield* result, with the star">,
  ): never;
}
export interface EitherGen {
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Runs a block. `yield*` gives a value, or ends it in a Left of its reason. A throw escapes.
   * @example
   * Either.gen(function* () {
   *   const n = yield* Either.right(2);
   *   return n * 10;
   * }); // Right(20)
   */
  <Y extends FailingCase, A, F>(
    body: (() => AnyGenerator<Y, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? AsyncEither<ReasonOf<Y>, A> : Either<ReasonOf<Y>, A>;
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Runs a block, with `self` as its `this`.
   * @example
   * Either.gen({ n: 2 }, function* () {
   *   return yield* Either.right(this.n);
   * }); // Right(2)
   */
  <This, Y extends FailingCase, A, F>(
    self: This,
    body: ((this: This) => AnyGenerator<Y, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? AsyncEither<ReasonOf<Y>, A> : Either<ReasonOf<Y>, A>;
  /**
   * Runs a block. `yield*` gives a value, or ends it in a Left of its reason. A throw escapes.
   * @example
   * Either.gen(function* () {
   *   const n = yield* Either.right(2);
   *   return n * 10;
   * }); // Right(20)
   */
  <Y extends FailingCase, A>(body: () => Generator<Y, A, unknown>): Either<ReasonOf<Y>, A>;
  /**
   * Starts an async block, and gives an AsyncEither. Cleanup runs before it settles.
   * @example
   * await Either.gen(async function* () {
   *   const n = yield* AsyncEither.right(2);
   *   return n * 10;
   * }); // Right(20)
   */
  <Y extends FailingCase, A>(
    body: () => AsyncGenerator<Y, A, unknown>,
  ): AsyncEither<ReasonOf<Y>, A>;
  /**
   * Runs a block, with `self` as its `this`.
   * @example
   * Either.gen({ n: 2 }, function* () {
   *   return yield* Either.right(this.n);
   * }); // Right(2)
   */
  <This, Y extends FailingCase, A>(
    self: This,
    body: (this: This) => Generator<Y, A, unknown>,
  ): Either<ReasonOf<Y>, A>;
  /**
   * Starts an async block, with `self` as its `this`.
   * @example
   * await Either.gen({ n: 2 }, async function* () {
   *   return yield* AsyncEither.right(this.n);
   * }); // Right(2)
   */
  <This, Y extends FailingCase, A>(
    self: This,
    body: (this: This) => AsyncGenerator<Y, A, unknown>,
  ): AsyncEither<ReasonOf<Y>, A>;
}

/** The type of `Either.fn`. */
export interface EitherFn {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Either";
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Makes a function of a block. It keeps the parameters, generics, `this` and name. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
}
export interface EitherFn {
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Makes a function of a block. It keeps the parameters, generics, `this` and name.
   * @example
   * const double = Either.fn(function* (n: number) {
   *   return 2 * (yield* Either.right(n));
   * });
   * double(2); // Right(4)
   */
  <This, Args extends unknown[], Y extends FailingCase, A, F>(
    body: ((this: This, ...args: Args) => AnyGenerator<Y, A>) & OnlyAHint<F>,
  ): (
    this: This,
    ...args: Args
  ) => [F] extends [never] ? AsyncEither<ReasonOf<Y>, A> : Either<ReasonOf<Y>, A>;
  /**
   * Makes a function of a block. It keeps the parameters, generics, `this` and name.
   * @example
   * const double = Either.fn(function* (n: number) {
   *   return 2 * (yield* Either.right(n));
   * });
   * double(2); // Right(4)
   */
  <This, Args extends unknown[], Y extends FailingCase, A>(
    body: (this: This, ...args: Args) => Generator<Y, A, unknown>,
  ): (this: This, ...args: Args) => Either<ReasonOf<Y>, A>;
  /**
   * Makes a function that returns an AsyncEither of an async block.
   * @example
   * const double = Either.fn(async function* (n: number) {
   *   return 2 * (yield* AsyncEither.right(n));
   * });
   * await double(2); // Right(4)
   */
  <This, Args extends unknown[], Y extends FailingCase, A>(
    body: (this: This, ...args: Args) => AsyncGenerator<Y, A, unknown>,
  ): (this: This, ...args: Args) => AsyncEither<ReasonOf<Y>, A>;
}
