import type { ClassOf } from "../../core/types.js";
import type { OutputOf, StandardSchema } from "../../validated/schema.js";

/** An error's own data: no method, and nothing that every error has. */
type FieldsOf<E> = {
  [
    Key in keyof E as Key extends keyof Error | "_tag" | "cause"
      ? never
      : E[Key] extends (...args: never) => unknown
        ? never
        : Key
  ]: E[Key];
};

type WithOnly<E, Sent> = [keyof FieldsOf<E>] extends [never]
  ? E
  : [Sent] extends [FieldsOf<E>]
    ? E
    : Error & Pick<E, keyof E & "_tag"> & Readonly<Sent>;

/** What `Codec.reply` reads for an entry: its class's type if all the fields are sent, and else an Error with its tag and those that are. */
export type SentError<Entry> = Entry extends readonly [
  ClassOf<infer E>,
  infer Member extends StandardSchema,
]
  ? WithOnly<E, OutputOf<Member>>
  : Entry extends ClassOf<infer E>
    ? WithOnly<E, object>
    : never;
