// The signatures of the methods that leave a type, which read the same on several of them. Methods
// are typed through `this`, so that they also work on a union of results.
import type { Awaitable, Branded, PayloadOf, ReasonOf, ValueOf } from "../types.js";

/** The methods of all four sync types. */
export interface SyncMethods {
  /**
   * The value, or a throw. A Failure throws exactly what was thrown, a Left that holds an Error
   * throws that, and any other failing case throws a NoSuchElementError.
   * @example
   * Either.right(2).get(); // 2
   */
  get<S extends Branded>(this: S): ValueOf<S>;
  /**
   * The value, or the fallback.
   * @example
   * Either.left("no").getOrElse(0); // 0
   */
  getOrElse<S extends Branded, B>(this: S, fallback: B): ValueOf<S> | B;
  /** The value, or `null`. */
  getOrNull<S extends Branded>(this: S): ValueOf<S> | null;
  /** The value, or `undefined`. */
  getOrUndefined<S extends Branded>(this: S): ValueOf<S> | undefined;
  /**
   * Whether there is a value and the predicate accepts it.
   * @example
   * Either.right(2).exists((n) => n > 1); // true
   */
  exists<S extends Branded>(this: S, predicate: (value: ValueOf<S>) => boolean): boolean;
  /**
   * Whether the predicate accepts the value. True for a failing case.
   * @example
   * Either.left("no").forall((n) => n > 1); // true
   */
  forall<S extends Branded>(this: S, predicate: (value: ValueOf<S>) => boolean): boolean;
  /**
   * Whether the value equals `wanted`: as `Object.is` says, looking into results, or as `equal` does.
   * @example
   * Either.right(2).contains(2); // true
   */
  contains<S extends Branded, B>(
    this: S,
    wanted: B,
    equal?: (value: ValueOf<S>, wanted: B) => boolean,
  ): boolean;
  /**
   * `[value]`, or `[]`. Spreading a result does not give its value: this does.
   * @example
   * Either.right(2).toArray(); // [2]
   */
  toArray<S extends Branded>(this: S): ValueOf<S>[];
  /**
   * Whether both are the same case with equal payloads: as `Object.is` says, looking into results,
   * or as `equal` does. An Invalid's errors are compared one by one.
   * @example
   * Either.right(2).equals(Either.right(2)); // true
   */
  equals<S extends Branded, T>(
    this: S,
    other: T,
    equal?: (ours: PayloadOf<S>, theirs: PayloadOf<T>) => boolean,
  ): boolean;
  /** One line of text, such as `Success(2)` or `None`. */
  toString(): string;
}

/** The methods of Try, Either and Validated, whose failing cases have a reason. */
export interface ReasonMethods extends SyncMethods {
  /**
   * The value, or what `f` makes of the reason.
   * @example
   * Either.left("no").getOrElseGet((reason) => `failed: ${reason}`); // "failed: no"
   */
  getOrElseGet<S extends Branded, B>(this: S, f: (reason: ReasonOf<S>) => B): ValueOf<S> | B;
  /**
   * The value, or throws what `toError` makes of the reason. Without it, the same as `get()`.
   * @example
   * Either.right(2).getOrThrow((cause) => new Error("cannot load", { cause })); // 2
   */
  getOrThrow<S extends Branded>(this: S, toError?: (reason: ReasonOf<S>) => unknown): ValueOf<S>;
  /**
   * Calls the function for this case. Try alone hands a throw from `onSuccess` to `onFailure`.
   * @example
   * Either.right(2).fold(() => "failed", (n) => `got ${n}`); // "got 2"
   */
  fold<S extends Branded, B, C>(
    this: S,
    onFailure: (reason: ReasonOf<S>) => B,
    onSuccess: (value: ValueOf<S>) => C,
  ): B | C;
}

/** The methods of Future and AsyncEither that give a promise. */
export interface AsyncMethods {
  /**
   * The value, or a rejection with what the sync type's `get()` throws.
   * @example
   * await AsyncEither.right(2).get(); // 2
   */
  get<S extends Branded>(this: S): Promise<ValueOf<S>>;
  /**
   * The value, or the fallback.
   * @example
   * await AsyncEither.left("no").getOrElse(0); // 0
   */
  getOrElse<S extends Branded, B>(this: S, fallback: Awaitable<B>): Promise<ValueOf<S> | B>;
  /**
   * The value, or what `f` makes of the reason.
   * @example
   * await AsyncEither.left("no").getOrElseGet((reason) => `failed: ${reason}`); // "failed: no"
   */
  getOrElseGet<S extends Branded, B>(
    this: S,
    f: (reason: ReasonOf<S>) => Awaitable<B>,
  ): Promise<ValueOf<S> | B>;
  /** The value, or `null`. */
  getOrNull<S extends Branded>(this: S): Promise<ValueOf<S> | null>;
  /** The value, or `undefined`. */
  getOrUndefined<S extends Branded>(this: S): Promise<ValueOf<S> | undefined>;
  /**
   * The value, or a rejection with what `toError` makes of the reason. Without it, as `get()`.
   * @example
   * await AsyncEither.right(2).getOrThrow((cause) => new Error("cannot load", { cause })); // 2
   */
  getOrThrow<S extends Branded>(
    this: S,
    toError?: (reason: ReasonOf<S>) => unknown,
  ): Promise<ValueOf<S>>;
  /**
   * Calls the function for the outcome. Future alone hands a throw from `onSuccess` to `onFailure`.
   * @example
   * await AsyncEither.right(2).fold(() => "failed", (n) => `got ${n}`); // "got 2"
   */
  fold<S extends Branded, B, C>(
    this: S,
    onFailure: (reason: ReasonOf<S>) => Awaitable<B>,
    onSuccess: (value: ValueOf<S>) => Awaitable<C>,
  ): Promise<B | C>;
  /**
   * Whether there is a value and the predicate accepts it.
   * @example
   * await AsyncEither.right(2).exists((n) => n > 1); // true
   */
  exists<S extends Branded>(
    this: S,
    predicate: (value: ValueOf<S>) => Awaitable<boolean>,
  ): Promise<boolean>;
  /**
   * Whether the predicate accepts the value. True for a failure.
   * @example
   * await AsyncEither.left("no").forall((n) => n > 1); // true
   */
  forall<S extends Branded>(
    this: S,
    predicate: (value: ValueOf<S>) => Awaitable<boolean>,
  ): Promise<boolean>;
  /**
   * Whether the value equals `wanted`: as `Object.is` says, looking into results, or as `equal` does.
   * @example
   * await AsyncEither.right(2).contains(2); // true
   */
  contains<S extends Branded, B>(
    this: S,
    wanted: B,
    equal?: (value: ValueOf<S>, wanted: B) => Awaitable<boolean>,
  ): Promise<boolean>;
  /**
   * `[value]`, or `[]`.
   * @example
   * await AsyncEither.right(2).toArray(); // [2]
   */
  toArray<S extends Branded>(this: S): Promise<ValueOf<S>[]>;
  /** The name of the type. Await the result first to show what it holds. */
  toString(): string;
}
