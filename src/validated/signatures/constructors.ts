import type {
  Collection,
  ConstructorsOf,
  Literal,
  Many,
  MemberOf,
  ReasonOf,
  ValueOf,
  ValuesOf,
} from "../../core/types.js";
import type { AnyEither } from "../../either/api.js";
import type { Option } from "../../option/api.js";
import type { AnyValidated, ErrorOf, Validated } from "../api.js";
import type { Issue, OutputOf, StandardSchema } from "../schema.js";

/** The ways to make a Validated. */
export interface ValidatedConstructors extends ConstructorsOf<"Validated"> {
  /**
   * Whether a value is a Validated, from any copy of the package.
   * @example
   * Validated.is(Validated.valid(2)); // true
   */
  readonly is: (value: unknown) => value is Validated<unknown, unknown>;
  /**
   * A Valid with the value, or with none.
   * @example
   * Validated.valid(2); // Valid(2)
   */
  readonly valid: {
    /**
     * A Valid with no value.
     * @example
     * Validated.valid(); // Valid(undefined)
     */
    (): Validated<never, void>;
    /**
     * A Valid with the value, which is never inspected or awaited.
     * @example
     * Validated.valid(2); // Valid(2)
     */
    <A>(value: A): Validated<never, A>;
  };
  /**
   * An Invalid with one error or more.
   * @example
   * Validated.invalid("no name", "no age"); // Invalid(["no name", "no age"])
   */
  readonly invalid: <const E, const More extends unknown[] = E[]>(
    error: E,
    ...more: More
  ) => Validated<E | More[number], never>;
  /**
   * An empty Valid if the condition holds, and else one error.
   * @example
   * Validated.ensure(1 > 2, () => "too small"); // Invalid(["too small"])
   */
  readonly ensure: <const E extends Literal>(
    condition: boolean,
    error: () => E,
  ) => Validated<E, void>;
  /**
   * One error for `null` and `undefined`, and a Valid for all else.
   * @example
   * Validated.fromNullable(null, () => "no name"); // Invalid(["no name"])
   */
  readonly fromNullable: <A, const E extends Literal>(
    value: A,
    error: () => E,
  ) => Validated<E, NonNullable<A>>;
  /**
   * A Valid for a Some, and one error for None.
   * @example
   * Validated.fromOption(Option.none(), () => "no name"); // Invalid(["no name"])
   */
  readonly fromOption: <S extends Option<unknown>, const E extends Literal>(
    option: S,
    error: () => E,
  ) => Validated<E, ValueOf<S>>;
  /**
   * A Valid for a Right, and one error for a Left.
   * @example
   * Validated.fromEither(Either.left("no")); // Invalid(["no"])
   */
  readonly fromEither: <S extends AnyEither>(either: S) => Validated<ReasonOf<S>, ValueOf<S>>;
  /**
   * Checks input with a Standard Schema (zod, valibot, arktype). An async one needs `parseAsync`.
   * @example
   * import { z } from "zod";
   * Validated.parse(z.number(), 2); // Valid(2)
   */
  readonly parse: <Schema extends StandardSchema>(
    schema: Schema,
    input: unknown,
  ) => Validated<Issue, OutputOf<Schema>>;
  /**
   * As `parse`, for a schema that may be async.
   * @example
   * import { z } from "zod";
   * await Validated.parseAsync(z.string().refine(async (name) => name !== "root"), "ada");
   * // Valid("ada")
   */
  readonly parseAsync: <Schema extends StandardSchema>(
    schema: Schema,
    input: unknown,
  ) => Promise<Validated<Issue, OutputOf<Schema>>>;
  /**
   * The values of a tuple, an iterable or a record, in that shape, or every error in input order.
   * @example
   * Validated.all({ name: Validated.invalid("no name"), age: Validated.invalid("no age") });
   * // Invalid(["no name", "no age"])
   */
  readonly all: <T extends Collection<T, AnyValidated>>(
    results: T,
  ) => Validated<ErrorOf<MemberOf<T>>, ValuesOf<T>>;
  /**
   * Calls `f` on every item, and gives all the values, or every error in input order.
   * @example
   * Validated.traverse([1, 2], (n) => Validated.valid(n * 10)); // Valid([10, 20])
   */
  readonly traverse: <Item, T extends AnyValidated>(
    items: Many<Item>,
    f: (item: Item, index: number) => T,
  ) => Validated<ErrorOf<T>, ValueOf<T>[]>;
}
