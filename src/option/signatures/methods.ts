import type { SyncMethods } from "../../core/methods/signatures.js";
import type { Branded, ValueOf } from "../../core/types.js";
import type { None, Option } from "../api.js";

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
