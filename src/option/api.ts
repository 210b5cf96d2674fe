// Option as users see it. A name that is both a type and a value has to be declared in one file.
import { publish } from "../core/constructors/publish.js";
import type { NoSuchElementError } from "../core/errors/classes.js";
import type { SyncMethods } from "../core/methods/signatures.js";
import type {
  AnyGenerator,
  Branded,
  Collection,
  ConstructorsOf,
  Fix,
  Many,
  OnlyAHint,
  Plain,
  ValueOf,
  ValuesOf,
} from "../core/types.js";
import * as optionConstructors from "./constructors.js";

/** A value that may be absent. It catches no throws. */
export type Option<A> = Some<A> | None;

/** An Option with a value, which may itself be `null` or `undefined`. */
export interface Some<out A> extends OptionMethods, Branded<"Option", never, A> {
  /** The name of the case. */
  readonly _tag: "Some";
  /** The value. */
  readonly value: A;
  /** Plain data, which `Codec.option` reads back. */
  toJSON(): { _tag: "Some"; value: Plain<A> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, A, unknown>;
}

/** An Option without a value. */
export interface None extends OptionMethods, Branded<"Option", NoSuchElementError, never> {
  /** The name of the case. */
  readonly _tag: "None";
  /** Plain data, which `Codec.option` reads back. */
  toJSON(): { _tag: "None" };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<None, never, unknown>;
}

/** A None of any release of the package: what `yield*` hands to an Option block. */
export interface AnyNone extends Branded<"Option"> {
  /** The name of the case. */
  readonly _tag: "None";
}

/** The methods of both cases of Option. */
export interface OptionMethods extends SyncMethods {
  /** Narrows to Some. */
  isSome(): this is { readonly _tag: "Some" };
  /** Narrows to None. */
  isNone(): this is None;
  /**
   * Transforms the value. A nullish result is a Some too.
   * @example
   * Option.some(2).map((n) => n * 10); // Some(20)
   */
  map<S extends Branded<"Option">, B>(this: S, f: (value: ValueOf<S>) => B): Option<B>;
  /**
   * Goes on with the Option that `f` gives.
   * @example
   * Option.some(2).flatMap((n) => Option.some(n * 10)); // Some(20)
   */
  flatMap<S extends Branded<"Option">, B = never>(
    this: S,
    f: (value: ValueOf<S>) => Option<B>,
  ): Option<B>;
  /**
   * Goes on with whichever of several Options `f` gives.
   * @example
   * Option.some(2).flatMap((n) => Option.some(n * 10)); // Some(20)
   */
  flatMap<S extends Branded<"Option">, T extends Option<unknown>>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Option<ValueOf<T>>;
  /**
   * Removes one level of nesting.
   * @example
   * Option.some(Option.some(2)).flatten(); // Some(2)
   */
  flatten<S extends Branded<"Option", unknown, Branded<"Option">>>(
    this: S,
  ): Option<ValueOf<ValueOf<S>>>;
  /**
   * Keeps the value, narrowed, if the guard accepts it.
   * @example
   * Option.some(-1).filter((n) => n > 0); // None
   */
  filter<S extends Branded<"Option">, B extends ValueOf<S>>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
  ): Option<B>;
  /**
   * Keeps the value if the predicate accepts it.
   * @example
   * Option.some(-1).filter((n) => n > 0); // None
   */
  filter<S extends Branded<"Option">>(
    this: S,
    predicate: (value: ValueOf<S>) => boolean,
  ): Option<ValueOf<S>>;
  /**
   * This Option if it has a value, and else the other.
   * @example
   * Option.none().orElse(() => Option.some(0)); // Some(0)
   */
  orElse<S extends Branded<"Option">, B = never>(
    this: S,
    other: () => Option<B>,
  ): Option<ValueOf<S> | B>;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * Option.none().orElse(() => Option.some(0)); // Some(0)
   */
  orElse<S extends Branded<"Option">, T extends Option<unknown>>(
    this: S,
    other: () => T,
  ): Option<ValueOf<S> | ValueOf<T>>;
  /**
   * Calls `f` with the value, and ignores what it returns.
   * @example
   * Option.some(2).tap((n) => console.log(n)); // Some(2)
   */
  tap<S extends Branded<"Option">>(this: S, f: (value: ValueOf<S>) => unknown): Option<ValueOf<S>>;
  /**
   * Runs `f`, which gives an Option, and keeps the value unless that fails.
   * @example
   * Option.some(2).flatTap(() => Option.some("saved")); // Some(2)
   */
  flatTap<S extends Branded<"Option">>(
    this: S,
    f: (value: ValueOf<S>) => Option<unknown>,
  ): Option<ValueOf<S>>;
  /**
   * The value, or what `f` gives.
   * @example
   * Option.none().getOrElseGet(() => 0); // 0
   */
  getOrElseGet<S extends Branded<"Option">, B>(this: S, f: () => B): ValueOf<S> | B;
  /**
   * The value, or throws what `toError` gives. Without it, the same as `get()`.
   * @example
   * Option.some(2).getOrThrow(() => new Error("no port")); // 2
   */
  getOrThrow<S extends Branded<"Option">>(this: S, toError?: () => unknown): ValueOf<S>;
  /**
   * Calls the function for this case.
   * @example
   * Option.some(2).fold(() => "nothing", (n) => `got ${n}`); // "got 2"
   */
  fold<S extends Branded<"Option">, B, C>(
    this: S,
    onNone: () => B,
    onSome: (value: ValueOf<S>) => C,
  ): B | C;
  /**
   * Calls the handler named for this case.
   * @example
   * Option.some(2).match({ Some: (n) => n * 10, None: () => 0 }); // 20
   */
  match<S extends Branded<"Option">, B, C>(
    this: S,
    handlers: { Some: (value: ValueOf<S>) => B; None: () => C },
  ): B | C;
}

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

/** The ways to make an Option. */
export interface OptionConstructors extends ConstructorsOf<"Option"> {
  /**
   * Runs a block, in which `yield*` gives an Option's value or ends the block in None.
   * @example
   * Option.gen(function* () {
   *   const n = yield* Option.some(2);
   *   return n * 10;
   * }); // Some(20)
   */
  readonly gen: OptionGen;
  /**
   * Makes a reusable function of a block with parameters. It is faster than `gen`.
   * @example
   * const double = Option.fn(function* (n: number) {
   *   return 2 * (yield* Option.some(n));
   * });
   * double(2); // Some(4)
   */
  readonly fn: OptionFn;
  /**
   * Whether a value is an Option, from any copy of the package.
   * @example
   * Option.is(Option.some(2)); // true
   */
  readonly is: (value: unknown) => value is Option<unknown>;
  /**
   * A Some with the value, even a nullish one.
   * @example
   * Option.some(2); // Some(2)
   */
  readonly some: <A>(value: A) => Option<A>;
  /**
   * A None.
   * @example
   * Option.none(); // None
   */
  readonly none: () => Option<never>;
  /**
   * None for `null` and `undefined`, and a Some for all else, `0`, `""` and `false` too.
   * @example
   * Option.fromNullable(new Map().get(7)); // None
   * Option.fromNullable(0); // Some(0)
   */
  readonly fromNullable: <A>(value: A) => Option<NonNullable<A>>;
  /**
   * A Some with what `value` gives if the condition holds, and else None.
   * @example
   * Option.when(2 > 1, () => "yes"); // Some("yes")
   */
  readonly when: <A>(condition: boolean, value: () => A) => Option<A>;
  /**
   * The values of a tuple, an iterable or a record of Options, in that shape, or the first None.
   * @example
   * Option.all([Option.some(1), Option.some("a")]); // Some([1, "a"])
   * Option.all({ a: Option.some(1), b: Option.none() }); // None
   */
  readonly all: <T extends Collection<T, Option<unknown>>>(options: T) => Option<ValuesOf<T>>;
  /**
   * Calls `f` on each item, and stops at the first None.
   * @example
   * Option.traverse([1, 2], (n) => Option.some(n * 10)); // Some([10, 20])
   */
  readonly traverse: <Item, T extends Option<unknown>>(
    items: Many<Item>,
    f: (item: Item, index: number) => T,
  ) => Option<ValueOf<T>[]>;
  /**
   * The first Some, or None.
   * @example
   * Option.any([Option.none(), Option.some(2)]); // Some(2)
   */
  readonly any: <T extends Option<unknown> = never>(options: Many<T>) => Option<ValueOf<T>>;
}

/** A value that may be absent. It catches no throws. */
export const Option = /* @__PURE__ */ publish<OptionConstructors>(optionConstructors);
