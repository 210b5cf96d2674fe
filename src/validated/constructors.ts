import { sequencing } from "../core/constructors/collections.js";
import { checkSource, conditions, convert } from "../core/constructors/conversions.js";
import { misuse } from "../core/errors/misuse.js";
import { type Entry, is, type Result } from "../core/protocol.js";
import { noop } from "../core/values/callbacks.js";
import { invalid, valid, VALIDATED } from "./cases.js";
import { isSchema, issuesOf, NOT_A_SCHEMA, type SchemaResult } from "./schema.js";

const fromSchemaResult = (result: SchemaResult<unknown>): Result =>
  result.issues ? invalid(issuesOf(result)) : valid(result.value);

function validate(
  method: Entry,
  schema: unknown,
  input: unknown,
): SchemaResult<unknown> | Promise<SchemaResult<unknown>> {
  if (isSchema(schema)) return schema["~standard"].validate(input);
  throw misuse(VALIDATED, method, schema, NOT_A_SCHEMA);
}

export const validatedConstructors = {
  ...sequencing(VALIDATED, (lists) => invalid(lists.flat())),
  ...conditions(VALIDATED),
  is: is(VALIDATED),
  valid,

  fromEither(source: unknown): Result {
    const { fromEither } = validatedConstructors;
    return convert(VALIDATED, fromEither, checkSource(VALIDATED, fromEither, source));
  },

  invalid(...errors: unknown[]): Result {
    if (errors.length === 0)
      throw misuse(VALIDATED, validatedConstructors.invalid, errors, "Pass at least one error.");
    return invalid(errors);
  },

  parse(schema: unknown, input: unknown): Result {
    const result = validate(validatedConstructors.parse, schema, input);
    if (!("then" in result)) return fromSchemaResult(result);
    result.then(noop, noop);
    throw misuse(
      VALIDATED,
      validatedConstructors.parse,
      result,
      "The schema is async, or it may have thrown: use Validated.parseAsync, which shows what.",
    );
  },

  parseAsync: async (schema: unknown, input: unknown): Promise<Result> =>
    fromSchemaResult(await validate(validatedConstructors.parseAsync, schema, input)),
};
