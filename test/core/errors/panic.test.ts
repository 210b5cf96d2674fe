import { FatalError, Future, panic, Try } from "trygen";
import { expect, it } from "vitest";
import { framesOf } from "../../support/stacks.js";
import { boom, thrownBy } from "../../support/types.js";

it("throws a FatalError with the message and the cause, whose stack starts at the caller", async () => {
  const error = await thrownBy(function firstRow() {
    return [][0] ?? panic("no row", { cause: boom });
  });
  expect([error.constructor, error.message, error.cause]).toEqual([FatalError, "no row", boom]);
  expect(framesOf(error)[0]).toBe("firstRow");
});

it("has no cause unless one is given", async () => {
  expect(await thrownBy(() => panic("no row"))).not.toHaveProperty("cause");
});

it.each([Try, Future])("is not captured", async (Type) => {
  expect(await thrownBy(() => Type.of(() => panic("no row")))).toBeInstanceOf(FatalError);
});
