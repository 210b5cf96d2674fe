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
