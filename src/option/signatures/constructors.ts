import type { Collection, ConstructorsOf, Many, ValueOf, ValuesOf } from "../../core/types.js";
import type { Option } from "../api.js";
import type { OptionFn, OptionGen } from "./blocks.js";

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
