// The constructors of Validated. Each is an export of its own, so that a bundler can leave it out.
import { type Combine, makeAll, makeTraverse } from "../core/constructors/collections.js";
import {
  makeConversion,
  makeEnsure,
  makeFromNullable,
  makeFromOption,
} from "../core/constructors/conversions.js";
import { misuse } from "../core/errors/misuse.js";
import { type Callee, makeIs, type Result } from "../core/protocol.js";
import { named, noop } from "../core/values/callbacks.js";
import { carry, tracer } from "../core/values/tracer.js";
import { invalid as invalidOf, valid, VALIDATED } from "./cases.js";
import { isSchema, issuesOf, NOT_A_SCHEMA, type SchemaResult } from "./schema.js";

export { valid };

const gather: Combine = (lists, _callee, first) => carry(invalidOf(lists.flat()), first);

export const is = /* @__PURE__ */ makeIs(VALIDATED);
export const all = /* @__PURE__ */ makeAll(VALIDATED, gather);
export const traverse = /* @__PURE__ */ makeTraverse(VALIDATED, gather);
export const ensure = /* @__PURE__ */ makeEnsure(VALIDATED);
export const fromNullable = /* @__PURE__ */ makeFromNullable(VALIDATED);
export const fromOption = /* @__PURE__ */ makeFromOption(VALIDATED);
export const fromEither = /* @__PURE__ */ makeConversion(VALIDATED, "Either");

export const invalid = /* @__PURE__ */ named("invalid", (...errors: unknown[]): Result => {
  if (errors.length === 0) throw misuse(VALIDATED, invalid, errors, "Pass at least one error.");
  const made = invalidOf(errors);
  tracer.made?.(made, invalid);
  return made;
});

const fromSchemaResult = (result: SchemaResult<unknown>): Result =>
  result.issues ? invalidOf(issuesOf(result)) : valid(result.value);

function validate(
  method: Callee,
  schema: unknown,
  input: unknown,
): SchemaResult<unknown> | Promise<SchemaResult<unknown>> {
  if (isSchema(schema)) return schema["~standard"].validate(input);
  throw misuse(VALIDATED, method, schema, NOT_A_SCHEMA);
}

export const parse = /* @__PURE__ */ named("parse", (schema: unknown, input: unknown): Result => {
  const result = validate(parse, schema, input);
  if (!("then" in result)) return fromSchemaResult(result);
  result.then(noop, noop);
  const fix =
    "The schema is async, or it may have thrown: use Validated.parseAsync, which shows what.";
  throw misuse(VALIDATED, parse, result, fix);
});

export const parseAsync = /* @__PURE__ */ named(
  "parseAsync",
  async (schema: unknown, input: unknown): Promise<Result> =>
    fromSchemaResult(await validate(parseAsync, schema, input)),
);
