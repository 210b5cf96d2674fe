import type { ClassOf } from "../../core/types.js";
import type { OutputOf, StandardSchema } from "../../validated/schema.js";

/** A `readonly` function is a field, and no method. Types cannot tell any other from a method. */
type IsReadonly<E, Key extends keyof E> =
  (<T>() => T extends Pick<E, Key> ? 1 : 2) extends <T>() => T extends Readonly<Pick<E, Key>>
    ? 1
    : 2
    ? true
    : false;

/** An error's own data: no method, and nothing that every error has. A `cause` counts if it is required. */
type FieldsOf<E> = {
  [
    Key in keyof E as Key extends "cause"
      ? E extends { readonly cause: unknown }
        ? Key
        : never
      : Key extends keyof Error | "_tag"
        ? never
        : E[Key] extends (...args: never) => unknown
          ? IsReadonly<E, Key> extends true
            ? Key
            : never
          : Key
  ]: E[Key];
};

/** A class with a private member is more than its public keys, and a private field is never sent. */
type IsWhole<E, Sent> =
  Pick<E, keyof E> extends E
    ? [keyof FieldsOf<E>] extends [never]
      ? true
      : [Sent] extends [FieldsOf<E>]
        ? true
        : false
    : false;

type WithOnly<E, Sent> =
  IsWhole<E, Sent> extends true ? E : Error & Pick<E, keyof E & "_tag"> & Readonly<Sent>;

/** What `Codec.reply` reads for an entry: its class's type if all the fields are sent, and else an Error with its tag and those that are. */
export type SentError<Entry> = Entry extends readonly [
  ClassOf<infer E>,
  infer Member extends StandardSchema,
]
  ? WithOnly<E, OutputOf<Member>>
  : Entry extends ClassOf<infer E>
    ? WithOnly<E, object>
    : never;
