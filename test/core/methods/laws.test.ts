import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ALL, bang, boom } from "../../support/types.js";

describe.each(ALL)("$name", ({ Type, ok, no }) => {
  const results = fc.oneof(fc.integer().map(ok), fc.constantFrom(boom, bang).map(no));
  const [plain, steps] = [
    fc.func(fc.integer()),
    fc.func(fc.oneof(fc.integer(), fc.constantFrom(boom, bang))),
  ];
  const kleisli = steps.map((f) => (x) => (typeof f(x) === "number" ? ok : no)(f(x)));

  const holds = (name, arbitraries, sides) =>
    it(`obeys ${name}`, () =>
      fc.assert(
        fc.asyncProperty(fc.record(arbitraries), async (args) => {
          const [left, right] = await Promise.all(sides(args));
          expect(left).toStrictEqual(right);
        }),
      ));

  holds("functor identity", { m: results }, ({ m }) => [m.map((x) => x), m]);
  holds("functor composition", { m: results, f: plain, g: plain }, ({ m, f, g }) => [
    m.map(f).map(g),
    m.map((x) => g(f(x))),
  ]);
  holds("left identity", { x: fc.integer(), f: kleisli }, ({ x, f }) => [ok(x).flatMap(f), f(x)]);
  holds("right identity", { m: results }, ({ m }) => [m.flatMap(ok), m]);
  holds("associativity", { m: results, f: kleisli, g: kleisli }, ({ m, f, g }) => [
    m.flatMap(f).flatMap(g),
    m.flatMap((x) => f(x).flatMap(g)),
  ]);
  if (Type.gen) {
    holds("the equality of a block and flatMap", { m: results, f: kleisli }, ({ m, f }) => [
      Type.gen(function* () {
        return yield* f(yield* m);
      }),
      m.flatMap(f),
    ]);
  }
});
