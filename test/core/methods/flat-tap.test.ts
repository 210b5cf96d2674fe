import { AsyncEither, Either, Future, Option, Try } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { ALL, bang, boom, errorOf, throwing, thrownBy, unreachable } from "../../support/types.js";

describe.each(ALL)("$name.flatTap", (type) => {
  const { name, ok, no, sync } = type;

  it("keeps the value if the function succeeds, and else gives its failure", async () => {
    const f = vi.fn(() => ok(2));
    expect([await ok(1).flatTap(f), f.mock.calls]).toStrictEqual([sync.ok(1), [[1]]]);
    expect(await ok(1).flatTap(() => no(bang))).toStrictEqual(sync.no(bang));
    expect(await no(boom).flatTap(unreachable)).toStrictEqual(sync.no(boom));
  });

  it("treats a throw as the type does, and needs a result of its own type", async () => {
    expect(await errorOf(type, () => ok(1).flatTap(throwing(boom)))).toBe(boom);
    for (const wrong of [undefined, name === "Option" ? Try.success(1) : Option.some(1)]) {
      expect((await thrownBy(() => ok(1).flatTap(() => wrong))).message).toMatch(
        `${name}.flatTap got`,
      );
    }
  });
});

it.each([
  [Try.success(1), Future],
  [Try.failure(boom), Future],
  [Either.right(1), AsyncEither],
  [Either.left(1), AsyncEither],
])("toAsync makes an async type of %s", async (result, Twin) => {
  expect(Twin.is(result.toAsync())).toBe(true);
  expect(await result.toAsync()).toBe(result);
});
