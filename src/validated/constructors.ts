import { sequencing } from "../core/constructors/collections.js";
import { ensure, from, fromNullable, fromOption } from "../core/constructors/conversions.js";
import { misuse } from "../core/errors/misuse.js";
import { is, type Result } from "../core/protocol.js";
import { noop } from "../core/values/callbacks.js";
import { invalid, valid, VALIDATED } from "./cases.js";
import { checkSchema, issuesOf, type SchemaResult } from "./schema.js";

const fromSchemaResult = (result: SchemaResult<unknown>): Result =>
  result.issues ? invalid(issuesOf(result)) : valid(result.value);

export const validatedConstructors = {
  ...sequencing(VALIDATED, (lists) => invalid(lists.flat())),
  is: is(VALIDATED),
  valid,
  ensure: ensure(VALIDATED),
  fromNullable: fromNullable(VALIDATED),
  fromOption: fromOption(VALIDATED),
  fromEither: from(VALIDATED, "Either"),

  invalid(...errors: unknown[]): Result {
    if (errors.length === 0) throw misuse(VALIDATED, "invalid", errors, "Pass at least one error.");
    return invalid(errors);
  },

  parse(schema: unknown, input: unknown): Result {
    const result = checkSchema("Validated.parse", schema)["~standard"].validate(input);
    if (!("then" in result)) return fromSchemaResult(result);
    result.then(noop, noop);
    throw misuse(VALIDATED, "parse", result, "The schema is async: use Validated.parseAsync.");
  },

  parseAsync: async (schema: unknown, input: unknown): Promise<Result> =>
    fromSchemaResult(
      await checkSchema("Validated.parseAsync", schema)["~standard"].validate(input),
    ),
};
