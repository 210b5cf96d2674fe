// Validated as users see it. A name that is both a type and a value has to be declared in one file.
import { publish } from "../core/constructors/publish.js";
import type { ReasonMethods } from "../core/methods/signatures.js";
import type {
  Branded,
  Collection,
  ConstructorsOf,
  Literal,
  Many,
  MemberOf,
  NonEmptyArray,
  Plain,
  ReasonOf,
  ValueOf,
  ValuesOf,
} from "../core/types.js";
import type { AnyEither, Either } from "../either/api.js";
import type { Option } from "../option/api.js";
import * as validatedConstructors from "./constructors.js";
import type { Issue, OutputOf, StandardSchema } from "./schema.js";

/** A value `A`, or all the errors `E` that were found. It catches no throws. */
export type Validated<E, A> = Invalid<E> | Valid<A>;

/** Any Validated at all. */
export type AnyValidated = Validated<unknown, unknown>;

/** The type of one error in a Validated, or in a union of them. */
export type ErrorOf<S> = S extends { readonly errors: NonEmptyArray<infer E> } ? E : never;

/** The succeeding case of Validated. */
export interface Valid<out A> extends ValidatedMethods, Branded<"Validated", never, A> {
  /** The name of the case. */
  readonly _tag: "Valid";
  /** The value. */
  readonly value: A;
  /** Plain data, which `Codec.validated` reads back. */
  toJSON(): { _tag: "Valid"; value: Plain<A> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, A, unknown>;
}

/** The failing case of Validated. */
export interface Invalid<out E>
  extends ValidatedMethods, Branded<"Validated", NonEmptyArray<E>, never> {
  /** The name of the case. */
  readonly _tag: "Invalid";
  /** The errors, in the order in which they were found. */
  readonly errors: NonEmptyArray<E>;
  /** Plain data, which `Codec.validated` reads back. */
  toJSON(): { _tag: "Invalid"; errors: NonEmptyArray<Plain<E>> };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<Invalid<E>, never, unknown>;
}

/** The methods of both cases of Validated. None of them catches a throw. */
export interface ValidatedMethods extends ReasonMethods {
  /** Narrows to Valid. */
  isValid(): this is { readonly _tag: "Valid" };
  /** Narrows to Invalid. */
  isInvalid(): this is { readonly _tag: "Invalid" };
  /**
   * Transforms the value.
   * @example
   * Validated.valid(2).map((n) => n * 10); // Valid(20)
   */
  map<S extends Branded<"Validated">, B>(
    this: S,
    f: (value: ValueOf<S>) => B,
  ): Validated<ErrorOf<S>, B>;
  /**
   * Transforms each error.
   * @example
   * Validated.invalid("a", "b").mapInvalid((key) => `no ${key}`); // Invalid(["no a", "no b"])
   */
  mapInvalid<S extends Branded<"Validated">, F>(
    this: S,
    f: (error: ErrorOf<S>) => F,
  ): Validated<F, ValueOf<S>>;
  /**
   * Goes on with a check that needs the value. It cannot gather errors: `Validated.all` does.
   * @example
   * Validated.valid(2).flatMap((n) => Validated.valid(n * 10)); // Valid(20)
   */
  flatMap<S extends Branded<"Validated">, F = never, B = never>(
    this: S,
    f: (value: ValueOf<S>) => Validated<F, B>,
  ): Validated<ErrorOf<S> | F, B>;
  /**
   * Goes on with whichever of several Validateds `f` gives.
   * @example
   * Validated.valid(2).flatMap((n) => Validated.valid(n * 10)); // Valid(20)
   */
  flatMap<S extends Branded<"Validated">, T extends AnyValidated>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Validated<ErrorOf<S> | ErrorOf<T>, ValueOf<T>>;
  /**
   * Removes one level of nesting.
   * @example
   * Validated.valid(Validated.valid(2)).flatten(); // Valid(2)
   */
  flatten<S extends Branded<"Validated", unknown, Branded<"Validated">>>(
    this: S,
  ): Validated<ErrorOf<S> | ErrorOf<ValueOf<S>>, ValueOf<ValueOf<S>>>;
  /**
   * Keeps the value, narrowed, if the guard accepts it, and else fails with one error.
   * @example
   * Validated.valid(-1).filter((n) => n > 0, () => "negative"); // Invalid(["negative"])
   */
  filter<S extends Branded<"Validated">, B extends ValueOf<S>, const F extends Literal>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toError: (value: ValueOf<S>) => F,
  ): Validated<ErrorOf<S> | F, B>;
  /**
   * Keeps the value if the predicate accepts it, and else fails with one error.
   * @example
   * Validated.valid(-1).filter((n) => n > 0, () => "negative"); // Invalid(["negative"])
   */
  filter<S extends Branded<"Validated">, const F extends Literal>(
    this: S,
    predicate: (value: ValueOf<S>) => boolean,
    toError: (value: ValueOf<S>) => F,
  ): Validated<ErrorOf<S> | F, ValueOf<S>>;
  /**
   * This Validated if it is Valid, and else the other.
   * @example
   * Validated.invalid("no").orElse(() => Validated.valid(0)); // Valid(0)
   */
  orElse<S extends Branded<"Validated">, F = never, B = never>(
    this: S,
    other: () => Validated<F, B>,
  ): Validated<F, ValueOf<S> | B>;
  /**
   * The same, for a function that gives one of several results.
   * @example
   * Validated.invalid("no").orElse(() => Validated.valid(0)); // Valid(0)
   */
  orElse<S extends Branded<"Validated">, T extends AnyValidated>(
    this: S,
    other: () => T,
  ): Validated<ErrorOf<T>, ValueOf<S> | ValueOf<T>>;
  /**
   * Calls `f` with the value, and ignores what it returns.
   * @example
   * Validated.valid(2).tap((n) => console.log(n)); // Valid(2)
   */
  tap<S extends Branded<"Validated">>(
    this: S,
    f: (value: ValueOf<S>) => unknown,
  ): Validated<ErrorOf<S>, ValueOf<S>>;
  /**
   * Runs `f`, which gives a Validated, and keeps the value unless that fails.
   * @example
   * Validated.valid(2).flatTap(() => Validated.valid("saved")); // Valid(2)
   */
  flatTap<S extends Branded<"Validated">, T extends AnyValidated>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Validated<ErrorOf<S> | ErrorOf<T>, ValueOf<S>>;
  /**
   * Calls `f` once, with all the errors, and ignores what it returns.
   * @example
   * Validated.invalid("no").tapInvalid((errors) => console.log(errors)); // Invalid(["no"])
   */
  tapInvalid<S extends Branded<"Validated">>(
    this: S,
    f: (errors: ReasonOf<S>) => unknown,
  ): Validated<ErrorOf<S>, ValueOf<S>>;
  /**
   * Calls the handler named for this case.
   * @example
   * Validated.invalid("no").match({ Valid: () => 0, Invalid: (errors) => errors.length }); // 1
   */
  match<S extends Branded<"Validated">, B, C>(
    this: S,
    handlers: { Valid: (value: ValueOf<S>) => B; Invalid: (errors: ReasonOf<S>) => C },
  ): B | C;
  /**
   * A Right with the value, or a Left with the list of errors.
   * @example
   * Validated.invalid("no").toEither(); // Left(["no"])
   */
  toEither<S extends Branded<"Validated">>(this: S): Either<ReasonOf<S>, ValueOf<S>>;
  /**
   * A Some with the value, or None. The errors are dropped.
   * @example
   * Validated.invalid("no").toOption(); // None
   */
  toOption<S extends Branded<"Validated">>(this: S): Option<ValueOf<S>>;
}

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

/** A value, or all the errors that were found. It catches no throws. */
export const Validated = /* @__PURE__ */ publish<ValidatedConstructors>(validatedConstructors);
