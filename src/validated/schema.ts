import { fieldsOf } from "../core/values/fields.js";
import { clip } from "../core/values/text.js";

/** One thing that is wrong with some data, and where. */
export interface Issue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead from the root of the data to the fault. */
  readonly path: readonly PropertyKey[];
}

/** What a Standard Schema says of a value. */
export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** The part of version 1 of Standard Schema that we use. zod, valibot and arktype all have it. */
export interface StandardSchema<Output = unknown> {
  /** The interface that schema libraries have agreed on. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

/** The type of the values that a schema or a codec gives. */
export type OutputOf<Schema extends StandardSchema> = NonNullable<
  Schema["~standard"]["types"]
>["output"];

export const isSchema = (value: unknown): value is StandardSchema =>
  typeof fieldsOf(fieldsOf(value)["~standard"]).validate === "function";

export const NOT_A_SCHEMA = "Pass a Standard Schema, such as one from zod or valibot.";

const isKey = (key: unknown): key is PropertyKey =>
  typeof key === "string" || typeof key === "number" || typeof key === "symbol";

/** A schema's issues with plain keys for paths. A refusal always has at least one. */
export function issuesOf({ issues = [] }: SchemaResult<unknown>): Issue[] {
  const found = Array.from(issues, ({ message, path = [] }) => ({
    // Some quote all of their input.
    message: clip(message, 1000),
    // An item of a Set has no key, and one of a Map may have any.
    path: Array.from(path, (step) => fieldsOf(step).key ?? step).filter(isKey),
  }));
  return found.length ? found : [{ message: "The schema refused the value", path: [] }];
}
