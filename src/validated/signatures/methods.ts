import type { ReasonMethods } from "../../core/methods/signatures.js";
import type { Branded, Literal, ReasonOf, ValueOf } from "../../core/types.js";
import type { Either } from "../../either/api.js";
import type { Option } from "../../option/api.js";
import type { AnyValidated, ErrorOf, Validated } from "../api.js";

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
