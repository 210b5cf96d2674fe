import type { AnyGenerator, FailingCase, Fix, OnlyAHint } from "../../core/types.js";
import type { Future, Try } from "../api.js";

// These two are declared twice, for the reason that `Fix` gives.

/** The type of `Try.gen`. */
export interface TryGen {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Try";
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Runs a block. `yield*` gives a value, or ends it in a Failure, as a throw does. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Runs a block, with `self` as its `this`. */
  (
    self: unknown,
    body: Fix<"Pass a function* whose steps are yield* result, with the star">,
  ): never;
}
export interface TryGen {
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Runs a block. `yield*` gives a value, or ends it in a Failure, as a throw does.
   * @example
   * Try.gen(function* () {
   *   const n = yield* Try.success(2);
   *   return n * 10;
   * }); // Success(20)
   */
  <A, F>(
    body: (() => AnyGenerator<FailingCase, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? Future<A> : Try<A>;
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Runs a block, with `self` as its `this`.
   * @example
   * Try.gen({ n: 2 }, function* () {
   *   return yield* Try.success(this.n);
   * }); // Success(2)
   */
  <This, A, F>(
    self: This,
    body: ((this: This) => AnyGenerator<FailingCase, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? Future<A> : Try<A>;
  /**
   * Runs a block. `yield*` gives a value, or ends it in a Failure, as a throw does.
   * @example
   * Try.gen(function* () {
   *   const n = yield* Try.success(2);
   *   return n * 10;
   * }); // Success(20)
   */
  <A>(body: () => Generator<FailingCase, A, unknown>): Try<A>;
  /**
   * Starts an async block, and gives a Future. Cleanup runs before it settles.
   * @example
   * await Try.gen(async function* () {
   *   const n = yield* Future.success(2);
   *   return n * 10;
   * }); // Success(20)
   */
  <A>(body: () => AsyncGenerator<FailingCase, A, unknown>): Future<A>;
  /**
   * Runs a block, with `self` as its `this`.
   * @example
   * Try.gen({ n: 2 }, function* () {
   *   return yield* Try.success(this.n);
   * }); // Success(2)
   */
  <This, A>(self: This, body: (this: This) => Generator<FailingCase, A, unknown>): Try<A>;
  /**
   * Starts an async block, with `self` as its `this`.
   * @example
   * await Try.gen({ n: 2 }, async function* () {
   *   return yield* Future.success(this.n);
   * }); // Success(2)
   */
  <This, A>(self: This, body: (this: This) => AsyncGenerator<FailingCase, A, unknown>): Future<A>;
}

/** The type of `Try.fn`. */
export interface TryFn {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Try";
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Makes a function of a block. It keeps the parameters, generics, `this` and name. */
  (body: Fix<"Pass a function* whose steps are yield* result, with the star">): never;
}
export interface TryFn {
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Makes a function of a block. It keeps the parameters, generics, `this` and name.
   * @example
   * const double = Try.fn(function* (n: number) {
   *   return 2 * (yield* Try.success(n));
   * });
   * double(2); // Success(4)
   */
  <This, Args extends unknown[], A, F>(
    body: ((this: This, ...args: Args) => AnyGenerator<FailingCase, A>) & OnlyAHint<F>,
  ): (this: This, ...args: Args) => [F] extends [never] ? Future<A> : Try<A>;
  /**
   * Makes a function of a block. It keeps the parameters, generics, `this` and name.
   * @example
   * const double = Try.fn(function* (n: number) {
   *   return 2 * (yield* Try.success(n));
   * });
   * double(2); // Success(4)
   */
  <This, Args extends unknown[], A>(
    body: (this: This, ...args: Args) => Generator<FailingCase, A, unknown>,
  ): (this: This, ...args: Args) => Try<A>;
  /**
   * Makes a function that returns a Future of an async block.
   * @example
   * const double = Try.fn(async function* (n: number) {
   *   return 2 * (yield* Future.success(n));
   * });
   * await double(2); // Success(4)
   */
  <This, Args extends unknown[], A>(
    body: (this: This, ...args: Args) => AsyncGenerator<FailingCase, A, unknown>,
  ): (this: This, ...args: Args) => Future<A>;
}
