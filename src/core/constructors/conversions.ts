// The constructors that make a result of a condition, a nullable or another type's result.
import { guard } from "../errors/capture.js";
import { checkFunction, misuse } from "../errors/misuse.js";
import { CONTENT, type Entry, type Kind, OK, type Result, typeOf } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";

/** Returns the argument of a conversion, if it is of the type that the method is named for. */
export function checkSource(kind: Kind, method: Entry, source: unknown, entry = method): Result {
  const type = method.name.slice("from".length);
  if (typeOf(source) === type) return source as Result;
  throw misuse(kind, entry, source, `Pass a value of type ${type}.`, method.name);
}

/** A result of any type as one of this kind, with the reason that the kind sees in it. */
export const convert = (kind: Kind, entry: Entry, result: Result): Result =>
  result[OK] ? kind.succeed(result[CONTENT]) : kind.fail(kind.reasonOf(result, entry), entry);

/** Makes a type's `ensure`, `fromNullable` and `fromOption`. With `noValue`, the last two need no reason. */
export function conditions(
  kind: Kind,
  noValue?: (entry: Entry) => unknown,
): Record<"ensure" | "fromNullable" | "fromOption", Callback> {
  /** A success with the value if the condition holds, and else a failure with what `reason` makes. */
  function check(
    method: Entry,
    condition: unknown,
    value: unknown,
    reason: unknown,
    byDefault?: typeof noValue,
  ): Result {
    if (byDefault && reason === undefined)
      return condition ? kind.succeed(value) : kind.fail(byDefault(method));
    checkFunction(kind, method, reason);
    return condition ? kind.succeed(value) : guard(kind, method, () => kind.fail(reason(), method));
  }

  const made = {
    ensure: (condition: unknown, reason: unknown): Result =>
      check(made.ensure, condition, undefined, reason),

    fromNullable: (value: unknown, reason: unknown): Result =>
      check(made.fromNullable, value !== null && value !== undefined, value, reason, noValue),

    fromOption(source: unknown, reason: unknown): Result {
      const option = checkSource(kind, made.fromOption, source);
      return check(made.fromOption, option[OK], option[CONTENT], reason, noValue);
    },
  };
  return made;
}
