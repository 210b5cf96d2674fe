import type { AnyGenerator, Fix, OnlyAHint } from "../../core/types.js";
import type { AnyNone, Option } from "../api.js";

// These two are declared twice, for the reason that `Fix` gives.

/** The type of `Option.gen`. */
export interface OptionGen {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Option";
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Runs a block. `yield*` gives a value, or ends it in None. A throw escapes. */
  (
    body: Fix<"Pass a function* whose steps are yield* option, with the star. Others need toOption()">,
  ): never;
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Runs a block, with `self` as its `this`. */
  (
    self: unknown,
    body: Fix<"Pass a function* whose steps are yield* option, with the star. Others need toOption()">,
  ): never;
}
export interface OptionGen {
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Runs a block. `yield*` gives a value, or ends it in None. A throw escapes.
   * @example
   * Option.gen(function* () {
   *   const n = yield* Option.some(2);
   *   return n * 10;
   * }); // Some(20)
   */
  <A, F>(
    body: (() => AnyGenerator<AnyNone, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? Promise<Option<A>> : Option<A>;
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Runs a block, with `self` as its `this`.
   * @example
   * Option.gen({ n: 2 }, function* () {
   *   return yield* Option.some(this.n);
   * }); // Some(2)
   */
  <This, A, F>(
    self: This,
    body: ((this: This) => AnyGenerator<AnyNone, A>) & OnlyAHint<F>,
  ): [F] extends [never] ? Promise<Option<A>> : Option<A>;
  /**
   * Runs a block. `yield*` gives a value, or ends it in None. A throw escapes.
   * @example
   * Option.gen(function* () {
   *   const n = yield* Option.some(2);
   *   return n * 10;
   * }); // Some(20)
   */
  <A>(body: () => Generator<AnyNone, A, unknown>): Option<A>;
  /**
   * Starts an async block, and gives a promise. Cleanup runs before it settles.
   * @example
   * await Option.gen(async function* () {
   *   const n = yield* await Promise.resolve(Option.some(2));
   *   return n * 10;
   * }); // Some(20)
   */
  <A>(body: () => AsyncGenerator<AnyNone, A, unknown>): Promise<Option<A>>;
  /**
   * Runs a block, with `self` as its `this`.
   * @example
   * Option.gen({ n: 2 }, function* () {
   *   return yield* Option.some(this.n);
   * }); // Some(2)
   */
  <This, A>(self: This, body: (this: This) => Generator<AnyNone, A, unknown>): Option<A>;
  /**
   * Starts an async block, with `self` as its `this`.
   * @example
   * await Option.gen({ n: 2 }, async function* () {
   *   return yield* await Promise.resolve(Option.some(this.n));
   * }); // Some(2)
   */
  <This, A>(
    self: This,
    body: (this: This) => AsyncGenerator<AnyNone, A, unknown>,
  ): Promise<Option<A>>;
}

/** The type of `Option.fn`. */
export interface OptionFn {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: "Option";
  // Never chosen: it is what the compiler says when no other overload fits.
  /** Makes a function of a block. It keeps the parameters, generics, `this` and name. */
  (
    body: Fix<"Pass a function* whose steps are yield* option, with the star. Others need toOption()">,
  ): never;
}
export interface OptionFn {
  // Never chosen: it hands the expected type to the body, whether that is sync or async.
  /**
   * Makes a function of a block. It keeps the parameters, generics, `this` and name.
   * @example
   * const double = Option.fn(function* (n: number) {
   *   return 2 * (yield* Option.some(n));
   * });
   * double(2); // Some(4)
   */
  <This, Args extends unknown[], A, F>(
    body: ((this: This, ...args: Args) => AnyGenerator<AnyNone, A>) & OnlyAHint<F>,
  ): (this: This, ...args: Args) => [F] extends [never] ? Promise<Option<A>> : Option<A>;
  /**
   * Makes a function of a block. It keeps the parameters, generics, `this` and name.
   * @example
   * const double = Option.fn(function* (n: number) {
   *   return 2 * (yield* Option.some(n));
   * });
   * double(2); // Some(4)
   */
  <This, Args extends unknown[], A>(
    body: (this: This, ...args: Args) => Generator<AnyNone, A, unknown>,
  ): (this: This, ...args: Args) => Option<A>;
  /**
   * Makes a function that returns a promise of an async block.
   * @example
   * const double = Option.fn(async function* (n: number) {
   *   return 2 * (yield* await Promise.resolve(Option.some(n)));
   * });
   * await double(2); // Some(4)
   */
  <This, Args extends unknown[], A>(
    body: (this: This, ...args: Args) => AsyncGenerator<AnyNone, A, unknown>,
  ): (this: This, ...args: Args) => Promise<Option<A>>;
}
