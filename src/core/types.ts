// The type machinery that the public signatures share.

/**
 * What the compiler and the ESLint plugin know a value by. The key exists in the types alone. It is
 * a string, since a `unique symbol` would differ between the ESM and the CJS declarations.
 */
export interface Branded<Type extends string = string, Reason = unknown, A = unknown> {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen": { readonly type: Type; readonly reason: Reason; readonly value: A };
}

/** What the ESLint plugin knows an object of constructors by. */
export interface ConstructorsOf<Type extends string> {
  /** For the compiler only: there is no such property at run time. */
  readonly "~trygen.constructors"?: Type;
}

/** The type of the success in a result, or in a union of results. */
export type ValueOf<S extends Branded> = S["~trygen"]["value"];

/** The type of the reason in a result, or in a union of results. */
export type ReasonOf<S extends Branded> = S["~trygen"]["reason"];

/** As `ValueOf`, for a result, a promise of one, or a task that gives either. */
export type StepValue<T> = T extends Branded
  ? ValueOf<T>
  : T extends PromiseLike<infer S extends Branded>
    ? ValueOf<S>
    : T extends (context: never) => infer S
      ? StepValue<S>
      : never;

/** As `ReasonOf`, for a result, a promise of one, or a task that gives either. */
export type StepReason<T> = T extends Branded
  ? ReasonOf<T>
  : T extends PromiseLike<infer S extends Branded>
    ? ReasonOf<S>
    : T extends (context: never) => infer S
      ? StepReason<S>
      : never;

/** The value of the item that a stream gives when its body yields `Y`. */
export type ItemValue<Y> = Y extends Branded ? ValueOf<Y> : Y;

/** The reason with which a stream ends when its body yields `Y`. */
export type ItemReason<Y> = Y extends Branded ? ReasonOf<Y> : never;

/** `T` itself. In a return type, it keeps the compiler from inferring `T` from the type that is expected. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** A value, or a promise of it. */
export type Awaitable<A> = A | PromiseLike<A>;

/** Any type at all. As a constraint it keeps a callback's literal, which `const` alone does not in TypeScript 5.4. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Literal = string | number | boolean | {} | null | undefined;

/** An array with at least one item. */
export type NonEmptyArray<A> = readonly [A, ...A[]];

/** A failing case of any type: what `yield*` hands to a Try or an Either block. */
export interface FailingCase extends Branded {
  /** The name of the case. */
  readonly _tag: "Failure" | "Left" | "None" | "Invalid";
}

/** A class whose instances are `E`. */
export type ClassOf<E> = abstract new (...args: never[]) => E;

/** The reasons left when class `E` is handled. Without a literal `_tag`, its shape could match others. */
export type Unhandled<L, E> = [E] extends [{ readonly _tag: infer Tag }]
  ? string extends Tag
    ? L
    : Exclude<L, E>
  : L;

/** What a sync constructor gives for a function that returns a promise: a type with no use. */
export interface UseInstead<Constructor extends string> {
  /** The constructor that takes async functions. */
  readonly "~use instead": Constructor;
}

/** An iterable that is a collection: a result is iterable too, but only for `yield*`. */
export type Many<Item> = Iterable<Item> & { readonly "~trygen"?: never };

/** What the async `traverse` takes. */
export type ManyAsync<Item> = Many<Item> | (AsyncIterable<Item> & { readonly "~trygen"?: never });

/** What `all` takes: a tuple, an iterable or a record `T`, of `Item`s. */
export type Collection<T, Item> =
  readonly [] | readonly Item[] | Many<Item> | (object & { readonly [Key in keyof T]: Item });

/** The union of a collection's members. */
export type MemberOf<T> = T extends Iterable<infer Item> | AsyncIterable<infer Item>
  ? Item
  : T[keyof T];

/** A collection's shape, with each result replaced by its value. */
export type ValuesOf<T> = T extends readonly unknown[]
  ? { -readonly [Key in keyof T]: StepValue<T[Key]> }
  : T extends Iterable<infer Item> | AsyncIterable<infer Item>
    ? StepValue<Item>[]
    : { -readonly [Key in keyof T]: StepValue<T[Key]> };

/** What `equals` hands to its function: a value, a reason, or one of an Invalid's errors. */
export type PayloadOf<S> = S extends { readonly errors: NonEmptyArray<infer E> }
  ? E
  : S extends { readonly _tag: "None" }
    ? never
    : StepValue<S> | StepReason<S>;

/** An Error as `toJSON()` writes it. A tagged error adds its `_tag` and its own fields. */
export interface PlainError {
  /** The error's name. */
  readonly name: string;
  /** The error's message. */
  readonly message: string;
  readonly [field: string]: unknown;
}

/** A payload as `toJSON()` writes it. */
export type Plain<A> = A extends Error
  ? PlainError
  : A extends Branded & { toJSON(): infer Data }
    ? Data
    : A extends
          | { toJSON(): unknown }
          | ((...args: never[]) => unknown)
          | ReadonlySet<unknown>
          | ReadonlyMap<unknown, unknown>
      ? A
      : { [Key in keyof A]: Plain<A[Key]> };

// The compiler fixes a generator's return type while it tries the first overload of `gen` or `fn`.
// So that overload takes both kinds of generator, and both kinds of expected type, and then fails.

/** What the body of a sync or an async block returns. */
export type AnyGenerator<Y, A> = Generator<Y, A, unknown> | AsyncGenerator<Y, A, unknown>;

/** Refuses any function that gives an object, once the compiler has looked at it. */
export type OnlyAHint<F> = F & (F extends (...args: never[]) => object ? never : unknown);

// Where four overloads or more refuse a call, the compiler reports only the last that it tried. So
// some methods have overloads that are never chosen, and only make up that number. A method has them
// only if some message would pass eight lines without. They are generic, so that a release without them
// still has an assignable method, and they have a real doc comment, since signature help shows it.
//
// The compiler tries an interface's later declaration first, but infers from the last overload that
// is written. So `gen` and `fn` have an earlier declaration, whose overloads only say what to do.
// They spell out `ConstructorsOf`, since with a base type each call takes a quarter more instantiations.
// An interface of methods must not be declared twice: comparing two copies of it would never end.

/** A parameter that only says what to do. It is an alias, since an overload with a literal is tried first. */
export type Fix<Text extends string> = Text;
