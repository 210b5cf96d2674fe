// The constructors that make a result of a condition, a nullable or another type's result.
import { guard } from "../errors/capture.js";
import { checkFunction, misuse } from "../errors/misuse.js";
import { CONTENT, type Callee, type Kind, OK, type Result, typeOf } from "../protocol.js";
import { type Callback, named } from "../values/callbacks.js";
import { madeBy } from "../values/tracer.js";

/** Returns the argument of a conversion, if it is of the type that is wanted. */
export function checkSource(
  kind: Kind,
  method: Callee,
  type: string,
  source: unknown,
  callee = method,
): Result {
  if (typeOf(source) === type) return source as Result;
  throw misuse(kind, callee, source, `Pass a value of type ${type}.`, method.name);
}

/** A result of any type as one of this kind, with the reason that the kind sees in it. */
export const convert = (kind: Kind, callee: Callee, result: Result): Result =>
  result[OK]
    ? kind.succeed(result[CONTENT])
    : kind.fail(kind.reasonOf(result, callee), callee, result);

/** Makes the reason for a missing value, on a type that needs to be given none. */
type NoValue = (callee: Callee) => unknown;

/** A success with the value if the condition holds, and else a failure with what `reason` makes. */
function check(
  kind: Kind,
  method: Callee,
  condition: unknown,
  value: unknown,
  reason: unknown,
  noValue?: NoValue,
): Result {
  if (noValue && reason === undefined) reason = () => noValue(method);
  checkFunction(kind, method, reason);
  if (condition) return kind.succeed(value);
  return madeBy(
    method,
    guard(kind, method, () => kind.fail(reason(), method)),
  );
}

export const makeEnsure = (kind: Kind): Callback =>
  named("ensure", function ensure(condition: unknown, reason: unknown): Result {
    return check(kind, ensure, condition, undefined, reason);
  });

export const makeFromNullable = (kind: Kind, noValue?: NoValue): Callback =>
  named("fromNullable", function fromNullable(value: unknown, reason: unknown): Result {
    return check(kind, fromNullable, value !== null && value !== undefined, value, reason, noValue);
  });

export const makeFromOption = (kind: Kind, noValue?: NoValue): Callback =>
  named("fromOption", function fromOption(source: unknown, reason: unknown): Result {
    const option = checkSource(kind, fromOption, "Option", source);
    return check(kind, fromOption, option[OK], option[CONTENT], reason, noValue);
  });

/** Makes `fromEither` or `fromValidated`. */
export const makeConversion = (kind: Kind, type: "Either" | "Validated"): Callback =>
  named(`from${type}`, function from(source: unknown): Result {
    return convert(kind, from, checkSource(kind, from, type, source));
  });
