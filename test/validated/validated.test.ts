import { Either, Option, UsageError, Validated } from "trygen";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { boom, flush, thrownBy, unreachable } from "../support/types.js";

const { invalid, valid } = Validated;

describe("Validated", () => {
  it("gathers every error in input order, in one flat list", () => {
    const results = [invalid("a", "b"), valid(1), invalid(["c"])];
    expect(Validated.all(results)).toStrictEqual(invalid("a", "b", ["c"]));
    expect(Validated.all({ x: results[2], y: results[0] })).toStrictEqual(invalid(["c"], "a", "b"));
    expect(Validated.traverse(results, (result) => result)).toStrictEqual(invalid("a", "b", ["c"]));
  });

  it("maps each error, and taps them all at once", () => {
    const f = vi.fn();
    expect(invalid(1, 2).mapInvalid((...args) => args)).toStrictEqual(invalid([1], [2]));
    expect(valid(1).mapInvalid(unreachable).tapInvalid(unreachable)).toStrictEqual(valid(1));
    expect(invalid(1, 2).tapInvalid(f)).toStrictEqual(invalid(1, 2));
    expect(f.mock.calls).toEqual([[[1, 2]]]);
    for (const method of ["mapInvalid", "tapInvalid"])
      expect(() => valid(1)[method](42)).toThrow(`Validated.${method} got 42.`);
  });

  it("needs at least one error", () => {
    expect(() => invalid()).toThrow(
      new UsageError("Validated.invalid got []. Pass at least one error."),
    );
  });

  it("converts", () => {
    expect([valid(1).toEither(), invalid(1, 2).toEither()]).toStrictEqual([
      Either.right(1),
      Either.left([1, 2]),
    ]);
    expect([valid(1).toOption(), invalid(1).toOption()]).toStrictEqual([
      Option.some(1),
      Option.none(),
    ]);
    expect(Validated.fromEither(Either.right(1))).toStrictEqual(valid(1));
    expect(Validated.fromEither(Either.left([1, 2]))).toStrictEqual(invalid([1, 2]));
  });

  it("throws from get with the errors as the cause", async () => {
    expect(await thrownBy(() => invalid(1, 2).get())).toMatchObject({
      message: "get() on Invalid([1, 2])",
      cause: [1, 2],
    });
  });
});

describe.each([
  {
    vendor: "zod",
    form: z.object(
      { name: z.string("no name").trim(), tags: z.array(z.string("no tag")) },
      "no form",
    ),
    later: z.string().refine(async (name) => name !== "taken", "in use"),
  },
  {
    vendor: "valibot",
    form: v.object(
      { name: v.pipe(v.string("no name"), v.trim()), tags: v.array(v.string("no tag")) },
      "no form",
    ),
    later: v.pipeAsync(
      v.string(),
      v.checkAsync(async (name) => name !== "taken", "in use"),
    ),
  },
])("a $vendor schema", ({ form, later }) => {
  it.each(["parse", "parseAsync"])("gives its output or all its issues in %s", async (method) => {
    const parse = (input) => Validated[method](form, input);
    expect(await parse({ name: " Ada ", tags: [] })).toStrictEqual(
      valid({ name: "Ada", tags: [] }),
    );
    expect(await parse(null)).toStrictEqual(invalid({ message: "no form", path: [] }));
    expect(await parse({ name: 1, tags: ["a", 2] })).toStrictEqual(
      invalid({ message: "no name", path: ["name"] }, { message: "no tag", path: ["tags", 1] }),
    );
  });

  it("needs parseAsync if it is async", async () => {
    expect(() => Validated.parse(later, "free")).toThrow(UsageError);
    expect(() => Validated.parse(later, "free")).toThrow(
      /^Validated.parse got .*Validated.parseAsync/,
    );
    expect(await Validated.parseAsync(later, "free")).toStrictEqual(valid("free"));
    expect(await Validated.parseAsync(later, "taken")).toStrictEqual(
      invalid({ message: "in use", path: [] }),
    );
  });
});

describe("any other Standard Schema", () => {
  const schema = (validate) =>
    Object.assign(() => {}, { "~standard": { version: 1, vendor: "test", validate } });

  it("gives an issue even if it refuses without one", () => {
    expect(
      Validated.parse(
        schema(() => ({ issues: [] })),
        1,
      ),
    ).toStrictEqual(invalid({ message: "The schema refused the value", path: [] }));
  });

  it("leaves no stray rejection when parse drops its promise", async () => {
    expect(() =>
      Validated.parse(
        schema(() => Promise.reject(boom)),
        1,
      ),
    ).toThrow(UsageError);
    await flush();
  });

  it.each(["parse", "parseAsync"])("is required by %s", async (method) => {
    expect(await thrownBy(() => Validated[method]({}, 1))).toStrictEqual(
      new UsageError(
        `Validated.${method} got {}. Pass a Standard Schema, such as one from zod or valibot.`,
      ),
    );
  });
});
