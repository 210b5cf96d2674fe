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
  /** Transforms the value. */
  map<S extends Branded<"Validated">, B>(
    this: S,
    f: (value: ValueOf<S>) => B,
  ): Validated<ErrorOf<S>, B>;
  /** Transforms each error. */
  mapInvalid<S extends Branded<"Validated">, F>(
    this: S,
    f: (error: ErrorOf<S>) => F,
  ): Validated<F, ValueOf<S>>;
  /** Goes on with a check that needs the value. It cannot gather errors: `Validated.all` does. */
  flatMap<S extends Branded<"Validated">, F = never, B = never>(
    this: S,
    f: (value: ValueOf<S>) => Validated<F, B>,
  ): Validated<ErrorOf<S> | F, B>;
  /** Goes on with whichever of several Validateds `f` gives. */
  flatMap<S extends Branded<"Validated">, T extends AnyValidated>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Validated<ErrorOf<S> | ErrorOf<T>, ValueOf<T>>;
  /** Removes one level of nesting. */
  flatten<S extends Branded<"Validated", unknown, Branded<"Validated">>>(
    this: S,
  ): Validated<ErrorOf<S> | ErrorOf<ValueOf<S>>, ValueOf<ValueOf<S>>>;
  /** Keeps the value, narrowed, if the guard accepts it, and else fails with one error. */
  filter<S extends Branded<"Validated">, B extends ValueOf<S>, const F extends Literal>(
    this: S,
    guard: (value: ValueOf<S>) => value is B,
    toError: (value: ValueOf<S>) => F,
  ): Validated<ErrorOf<S> | F, B>;
  /** Keeps the value if the predicate accepts it, and else fails with one error. */
  filter<S extends Branded<"Validated">, const F extends Literal>(
    this: S,
    predicate: (value: ValueOf<S>) => boolean,
    toError: (value: ValueOf<S>) => F,
  ): Validated<ErrorOf<S> | F, ValueOf<S>>;
  /** This Validated if it is Valid, and else the other. */
  orElse<S extends Branded<"Validated">, F = never, B = never>(
    this: S,
    other: () => Validated<F, B>,
  ): Validated<F, ValueOf<S> | B>;
  /** The same, for a function that gives one of several results. */
  orElse<S extends Branded<"Validated">, T extends AnyValidated>(
    this: S,
    other: () => T,
  ): Validated<ErrorOf<T>, ValueOf<S> | ValueOf<T>>;
  /** Calls `f` with the value, and ignores what it returns. */
  tap<S extends Branded<"Validated">>(
    this: S,
    f: (value: ValueOf<S>) => unknown,
  ): Validated<ErrorOf<S>, ValueOf<S>>;
  /** Runs `f`, which gives a Validated, and keeps the value unless that fails. */
  flatTap<S extends Branded<"Validated">, T extends AnyValidated>(
    this: S,
    f: (value: ValueOf<S>) => T,
  ): Validated<ErrorOf<S> | ErrorOf<T>, ValueOf<S>>;
  /** Calls `f` once, with all the errors, and ignores what it returns. */
  tapInvalid<S extends Branded<"Validated">>(
    this: S,
    f: (errors: ReasonOf<S>) => unknown,
  ): Validated<ErrorOf<S>, ValueOf<S>>;
  /** Calls the handler named for this case. */
  match<S extends Branded<"Validated">, B, C>(
    this: S,
    handlers: { Valid: (value: ValueOf<S>) => B; Invalid: (errors: ReasonOf<S>) => C },
  ): B | C;
  /** A Right with the value, or a Left with the list of errors. */
  toEither<S extends Branded<"Validated">>(this: S): Either<ReasonOf<S>, ValueOf<S>>;
  /** A Some with the value, or None. The errors are dropped. */
  toOption<S extends Branded<"Validated">>(this: S): Option<ValueOf<S>>;
}

/** The ways to make a Validated. */
export interface ValidatedConstructors extends ConstructorsOf<"Validated"> {
  /** Whether a value is a Validated, from any copy of the package. */
  readonly is: (value: unknown) => value is Validated<unknown, unknown>;
  /** A Valid with the value, or with none. */
  readonly valid: {
    /** A Valid with no value. */
    (): Validated<never, void>;
    /** A Valid with the value, which is never inspected or awaited. */
    <A>(value: A): Validated<never, A>;
  };
  /** An Invalid with one error or more. */
  readonly invalid: <const E, const More extends unknown[] = E[]>(
    error: E,
    ...more: More
  ) => Validated<E | More[number], never>;
  /** An empty Valid if the condition holds, and else one error. */
  readonly ensure: <const E extends Literal>(
    condition: boolean,
    error: () => E,
  ) => Validated<E, void>;
  /** One error for `null` and `undefined`, and a Valid for all else. */
  readonly fromNullable: <A, const E extends Literal>(
    value: A,
    error: () => E,
  ) => Validated<E, NonNullable<A>>;
  /** A Valid for a Some, and one error for None. */
  readonly fromOption: <S extends Option<unknown>, const E extends Literal>(
    option: S,
    error: () => E,
  ) => Validated<E, ValueOf<S>>;
  /** A Valid for a Right, and one error for a Left. */
  readonly fromEither: <S extends AnyEither>(either: S) => Validated<ReasonOf<S>, ValueOf<S>>;
  /** Checks input with a Standard Schema (zod, valibot, arktype). An async one needs `parseAsync`. */
  readonly parse: <Schema extends StandardSchema>(
    schema: Schema,
    input: unknown,
  ) => Validated<Issue, OutputOf<Schema>>;
  /** As `parse`, for a schema that may be async. */
  readonly parseAsync: <Schema extends StandardSchema>(
    schema: Schema,
    input: unknown,
  ) => Promise<Validated<Issue, OutputOf<Schema>>>;
  /** The values of a tuple, an iterable or a record, in that shape, or every error in input order. */
  readonly all: <T extends Collection<T, AnyValidated>>(
    results: T,
  ) => Validated<ErrorOf<MemberOf<T>>, ValuesOf<T>>;
  /** Calls `f` on every item, and gives all the values, or every error in input order. */
  readonly traverse: <Item, T extends AnyValidated>(
    items: Many<Item>,
    f: (item: Item, index: number) => T,
  ) => Validated<ErrorOf<T>, ValueOf<T>[]>;
}

/** A value, or all the errors that were found. It catches no throws. */
export const Validated = /* @__PURE__ */ publish<ValidatedConstructors>(validatedConstructors);
