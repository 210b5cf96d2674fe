import { Either, Option, UsageError } from "trygen";
import { describe, expect, it } from "vitest";
import {
  boom,
  EITHER,
  errorOf,
  SYNC,
  throwing,
  TRY,
  unreachable,
  VALIDATED,
} from "../../support/types.js";

describe.each(SYNC)("$name.fromNullable", ({ Type, ok, no }) => {
  it.each([0, "", false, NaN])("keeps %s", (value) => {
    expect(Type.fromNullable(value, unreachable)).toStrictEqual(ok(value));
  });

  it.each([null, undefined])("fails for %s", (value) => {
    expect(Type.fromNullable(value, () => boom)).toStrictEqual(no(boom));
  });
});

describe.each([TRY, EITHER, VALIDATED])("$name", (type) => {
  const { name, Type, ok, no } = type;
  const failing = [
    ["ensure", false],
    ["fromNullable", null],
    ["fromOption", Option.none()],
  ];

  it("succeeds without making a reason", () => {
    expect(ok()).toStrictEqual(ok(undefined));
    expect(Type.ensure(true, unreachable)).toStrictEqual(ok());
    expect(Type.fromOption(Option.some(null), unreachable)).toStrictEqual(ok(null));
  });

  it.each(failing)("fails in %s with the reason made", async (method, input) => {
    expect(Type[method](input, () => boom)).toStrictEqual(no(boom));
    expect(await errorOf(type, () => Type[method](input, throwing(boom)))).toBe(boom);
    expect(() => Type[method](input, boom)).toThrow(
      `${name}.${method} got Error: boom. Pass a function`,
    );
  });

  it.each([Either.left(1), null])("refuses %s as an Option", (wrong) => {
    expect(() => Type.fromOption(wrong, () => boom)).toThrow(
      new UsageError(`${name}.fromOption got ${wrong}. Pass a value of type Option.`),
    );
  });
});
