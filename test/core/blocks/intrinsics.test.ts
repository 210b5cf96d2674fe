import { Try } from "trygen";
import { describe, expect, it } from "vitest";

describe.each([
  ["sync", () => function* () {}],
  ["async", () => async function* () {}],
])("a native %s body", (_, fresh) => {
  it("is pointed at the intrinsic prototype, before and after another has refused", () => {
    for (const body of [fresh(), fresh()]) {
      Try.gen(body);
      expect(body.prototype).toBe(Object.getPrototypeOf(body).prototype);
      Try.gen(Object.freeze(fresh()));
    }
  });

  it("is soon left alone if it is used again and again", () => {
    const body = fresh();
    for (let i = 0; i < 40; i++) Try.gen(body);
    const own = (body.prototype = {});
    Try.gen(body);
    expect(body.prototype).toBe(own);
  });
});

it("defining a stream changes the prototype of no other", () => {
  const native = function* () {
    yield 1;
  };
  const chainOf = (value) => (value ? [value, ...chainOf(Object.getPrototypeOf(value))] : []);
  const wrapped = Try.stream(() => {
    const inner = native();
    return { next: () => inner.next(), return: () => inner.return() };
  })();
  const before = chainOf(wrapped);

  expect(Try.stream(native)()[Symbol.toStringTag]).toBe("Generator");
  expect(chainOf(wrapped).map((each, i) => each === before[i])).toEqual(before.map(() => true));
  expect([...wrapped]).toEqual([Try.success(1)]);
});
