// Constructors that several sync types share. Each takes a kind and gives that type's version.
import { guard } from "../errors/capture.js";
import { checkFunction, misuse } from "../errors/misuse.js";
import { CONTENT, isResult, type Kind, OK, type Result, typeOf } from "../protocol.js";

/** A success with the value if the condition holds, and else a failure with what `reason` makes. */
function check(
  kind: Kind,
  method: string,
  condition: unknown,
  value: unknown,
  reason: unknown,
): Result {
  checkFunction(kind, method, reason);
  return condition ? kind.succeed(value) : guard(kind, method, () => kind.fail(reason()));
}

/** Returns the argument of a conversion, if it is of the type named. */
export function checkSource(kind: Kind, type: string, source: unknown): Result {
  if (isResult(source) && typeOf(source) === type) return source;
  throw misuse(kind, `from${type}`, source, `Pass a value of type ${type}.`);
}

export const ensure =
  (kind: Kind) =>
  (condition: unknown, reason: unknown): Result =>
    check(kind, "ensure", condition, undefined, reason);

export const fromNullable =
  (kind: Kind, defaultReason?: () => unknown) =>
  (value: unknown, reason: unknown = defaultReason): Result =>
    check(kind, "fromNullable", value !== null && value !== undefined, value, reason);

export const fromOption =
  (kind: Kind, defaultReason?: () => unknown) =>
  (source: unknown, reason: unknown = defaultReason): Result => {
    const option = checkSource(kind, "Option", source);
    return check(kind, "fromOption", option[OK], option[CONTENT], reason);
  };

/** A result of any type as one of this kind, with the reason that the kind sees in it. */
export const convert = (kind: Kind, result: Result): Result =>
  result[OK] ? kind.succeed(result[CONTENT]) : kind.fail(kind.reasonOf(result));

/** Makes `fromEither` or `fromValidated`. */
export const from =
  (kind: Kind, type: string) =>
  (source: unknown): Result =>
    convert(kind, checkSource(kind, type, source));
