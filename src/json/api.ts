// The codecs as users see them.
import { publish } from "../core/constructors/publish.js";
import type { ClassOf, NonEmptyArray } from "../core/types.js";
import type { Either } from "../either/api.js";
import type { Option } from "../option/api.js";
import type { Try } from "../try/api.js";
import type { Validated } from "../validated/api.js";
import type { Issue, OutputOf, StandardSchema } from "../validated/schema.js";
import * as compactConstructors from "./compact-constructors.js";
import * as codecConstructors from "./constructors.js";
import type { SentError } from "./reply/sent-error.js";

/** Writes an `A` as plain data, and reads it back, checked. It is also a Standard Schema. */
export interface Codec<A> extends StandardSchema<A> {
  /** The value as plain data. One that could not be read back is a UsageError. */
  readonly encode: (value: A) => unknown;
  /** The value as JSON text. One that JSON cannot hold, such as NaN or a Map, is a UsageError. */
  readonly stringify: (value: A) => string;
  /** Reads what `JSON.parse` or `structuredClone` gives. Bad data gives issues, never a throw. */
  readonly decode: (data: unknown) => Validated<Issue, A>;
  /** Reads JSON text, with or without a byte-order mark. Bad text gives issues, never a throw. */
  readonly parse: (text: string) => Validated<Issue, A>;
}

/** The option of the codecs that write errors. */
export interface CauseOptions {
  /** With `false`, no `cause` and no other link to an error is written. For a client, use `Codec.reply`. */
  readonly cause?: boolean | undefined;
}

/** An error class, alone or with a member that checks its fields. */
export type ErrorEntry = ClassOf<Error> | readonly [Class: ClassOf<Error>, fields: StandardSchema];

/** The instances of the class in an entry. */
export type EntryError<Entry> = Entry extends
  ClassOf<infer E> | readonly [ClassOf<infer E>, unknown]
  ? E
  : never;

/** The values of a tuple or a record of members, in that shape. */
export type OutputsOf<Members> = {
  -readonly [Key in keyof Members]: Members[Key] extends StandardSchema
    ? OutputOf<Members[Key]>
    : never;
};

/** The codecs of trygen's own format. A member is another codec, or any sync Standard Schema. */
export interface CodecConstructors {
  /** A Try. An error of a class that is neither listed nor built in comes back as a plain Error. */
  readonly try: <A extends StandardSchema>(
    value: A,
    options?: CauseOptions & {
      /** Your error classes, whose errors are then read back as instances of them. */
      readonly errors?: readonly ErrorEntry[] | undefined;
    },
  ) => Codec<Try<OutputOf<A>>>;
  /** An Either. */
  readonly either: <L extends StandardSchema, R extends StandardSchema>(
    left: L,
    right: R,
  ) => Codec<Either<OutputOf<L>, OutputOf<R>>>;
  /**
   * An Either for a client that you do not trust: nothing is written that you did not name. An error
   * is its tag and the fields that its member names. What a schema refuses is a UsageError.
   *
   * @example
   * class NotFound extends TaggedError("NotFound")<{ sql: string }> {}
   * const Reply = Codec.reply([NotFound], Codec.string);
   * Reply.stringify(Either.left(new NotFound({ sql: "select 1" }))).includes("select"); // false
   */
  readonly reply: <const Entries extends readonly ErrorEntry[], A extends StandardSchema>(
    errors: Entries,
    value: A,
  ) => Codec<Either<SentError<Entries[number]>, OutputOf<A>>>;
  /** An Option. `Some(null)` and `Some(None)` stay apart from None. */
  readonly option: <A extends StandardSchema>(value: A) => Codec<Option<OutputOf<A>>>;
  /** A Validated. The first member reads one error. */
  readonly validated: <E extends StandardSchema, A extends StandardSchema>(
    error: E,
    value: A,
  ) => Codec<Validated<OutputOf<E>, OutputOf<A>>>;
  /** An instance of one of the classes, with its causes. `[Class, member]` also checks the fields. */
  readonly error: <const Entries extends readonly ErrorEntry[]>(
    classes: Entries,
    options?: CauseOptions,
  ) => Codec<Entries extends readonly [] ? Error : EntryError<Entries[number]>>;
  /** An array of any length. */
  readonly array: <A extends StandardSchema>(item: A) => Codec<OutputOf<A>[]>;
  /** An array with at least one item. */
  readonly nonEmptyArray: <A extends StandardSchema>(item: A) => Codec<NonEmptyArray<OutputOf<A>>>;
  /** An array with exactly one item for each member. */
  readonly tuple: <const Members extends readonly StandardSchema[]>(
    items: Members,
  ) => Codec<OutputsOf<Members>>;
  /** An object with these fields. Others are left out, both ways. */
  readonly struct: <Members extends Record<string, StandardSchema>>(
    fields: Members,
  ) => Codec<OutputsOf<Members>>;
  /** Converts a member's values, for dates and the like. A throw from `decode` becomes an issue. */
  readonly transform: <A extends StandardSchema, B>(
    member: A,
    functions: { decode: (data: OutputOf<A>) => B; encode: (value: B) => OutputOf<A> },
  ) => Codec<B>;
  /** A string. */
  readonly string: Codec<string>;
  /** A finite number. */
  readonly number: Codec<number>;
  /** A boolean. */
  readonly boolean: Codec<boolean>;
  /** Anything, unchecked. A result or an error in it comes back as plain data. */
  readonly unknown: Codec<unknown>;
}

/**
 * Checked JSON for results, in the format of `toJSON()`.
 *
 * @example
 * const Reply = Codec.reply([TimeoutError], Codec.string);
 * Reply.parse(Reply.stringify(Either.right("Ada"))); // Valid(Right("Ada"))
 */
export const Codec = /* @__PURE__ */ publish<CodecConstructors>(codecConstructors);

/** The codecs of the Java format. A value that it would read back as another is a UsageError. */
export interface CompactConstructors {
  /** The bare value, or `{"error": message}`. Only the error's message crosses. */
  readonly try: <A extends StandardSchema>(value: A) => Codec<Try<OutputOf<A>>>;
  /** `{"left": …}` or `{"right": …}`. */
  readonly either: CodecConstructors["either"];
  /** An Either as `{"err": …}` or `{"ok": …}`. The error's member comes first. */
  readonly result: CodecConstructors["either"];
  /** The bare value, or `null`. */
  readonly option: CodecConstructors["option"];
  /** `{"valid": …}`, or `{"invalid": …}` with a list, or with one error if `single` is set. */
  readonly validated: <E extends StandardSchema, A extends StandardSchema>(
    error: E,
    value: A,
    options?: {
      /** Whether an Invalid has one bare error in place of a list. */
      readonly single?: boolean | undefined;
    },
  ) => Codec<Validated<OutputOf<E>, OutputOf<A>>>;
}

/** Checked JSON for results, in the shapes that Java services write with dmx-fun's Jackson module. */
export const Compact = /* @__PURE__ */ publish<CompactConstructors>(compactConstructors);
