import fc from "fast-check";
import { Either, Option, Try, UsageError } from "trygen";
import { Codec, Compact } from "trygen/json";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { friends, graphs, Linked, nest } from "../support/graphs.js";
import { boom, throwing } from "../support/types.js";
import { issuesOf, roundTrip } from "./support.js";

const { unknown } = Codec;
const AnyTry = Codec.try(unknown, { errors: [Linked] });
const doubled = (depth, leaf = 1) => nest(depth, (inner) => [inner, inner], leaf);

/** A leaf that counts how often it is read. */
function counter() {
  const seen = { visits: 0 };
  return [
    seen,
    {
      get visit() {
        return seen.visits++ && 1;
      },
    },
  ];
}

describe("any graph", () => {
  it.each([
    ["toJSON", (value) => Option.some(value).toJSON()],
    ["encode", (value) => unknown.encode(value)],
    ["stringify", (value) => unknown.stringify(value)],
    ["stringify, as an error", (value) => AnyTry.stringify(Try.failure(value))],
  ])(
    "gets a result or a refusal from %s, and no leaf is read more than a few times for each that is written",
    (_, write) => {
      const outcomes = new Set();
      const property = fc.property(graphs, (build) => {
        const [seen, leaf] = counter();
        let output;
        try {
          output = write(build(leaf));
        } catch (error) {
          expect([error.name, error.message]).toEqual([
            "UsageError",
            expect.stringMatching(/too large or too deep|levels deep|more than 16000000 values/),
          ]);
          expect(seen.visits).toBeLessThan(200_000);
          return void outcomes.add("refused");
        }
        outcomes.add("written");
        const written = typeof output === "string" ? output.split('"visit"').length : 20_000;
        expect(seen.visits).toBeLessThanOrEqual(2 * written + 300);
      });
      fc.assert(property, { numRuns: 100 });
      expect([...outcomes].sort()).toEqual(["refused", "written"]);
    },
  );

  it("gets a value or issues from decode, with each object read once or twice", () => {
    const codecs = fc.constantFrom(
      unknown,
      AnyTry,
      Codec.error([Linked, AggregateError]),
      Codec.array(Codec.array(unknown)),
    );
    const property = fc.property(graphs, codecs, (build, codec) => {
      const [seen, leaf] = counter();
      expect(issuesOf(codec.decode(build(leaf)))?.join() ?? "").not.toContain("RangeError");
      expect(seen.visits).toBeLessThanOrEqual(2);
    });
    fc.assert(property);
  });
});

describe("writing", () => {
  it.each([7, 40])("refuses %i users who list each other", (count) => {
    expect(() => unknown.stringify(friends(count))).toThrow(UsageError);
  });

  it("leaves a cycle through a result for JSON.stringify to refuse", () => {
    const holder = {};
    holder.result = Option.some(holder);
    expect(() => JSON.stringify(holder.result)).toThrow("circular");
  });

  it("refuses deep data, and cuts a long chain of causes where a codec can still read it", () => {
    const deep = nest(3000, (inner) => [inner], 1);
    expect(() => unknown.encode(deep)).toThrow(/256 levels deep/);
    expect(() => Option.some(deep).toJSON()).toThrow(
      /^Option.toJSON got Some\(…\). It is too large or too deep/,
    );
    const text = JSON.stringify(
      Try.failure(nest(2000, (cause) => new Error("link", { cause }), boom)),
    );
    expect([text.match(/link/g).length, AnyTry.parse(text).isValid()]).toEqual([255, true]);
  });

  it("refuses shared members that would explode, and takes those that would not", () => {
    const [seen, leaf] = counter();
    expect(() => unknown.encode(doubled(60, leaf))).toThrow("more than 16000000 values");
    expect(seen.visits).toBe(1);
    expect(unknown.stringify(doubled(10))).toBe(JSON.stringify(doubled(10)));
    expect(() => unknown.stringify(Array(1000).fill("x".repeat(1_000_000)))).toThrow(
      "more than 16000000 values",
    );
    const cube = Array(1000).fill(Array(1000).fill(Array(1000).fill(1)));
    expect(() => Codec.array(Codec.array(Codec.array(Codec.number))).encode(cube)).toThrow(
      "more than 16000000 values",
    );
  });

  it.each([
    [{ at: new Date(NaN) }, 'JSON cannot hold it, at ["at"]'],
    [{ toJSON() {} }, "a toJSON in it"],
    [[{ toJSON: () => 1n }], "a toJSON in it"],
    [
      {
        toJSON() {
          return [this];
        },
      },
      "a toJSON in it",
    ],
  ])("refuses to stringify value %#, which JSON would change", (value, fix) => {
    expect(() => unknown.stringify(value)).toThrow(UsageError);
    expect(() => unknown.stringify(value)).toThrow(fix);
  });

  it("lets the error of a user's toJSON out", () => {
    expect(() => unknown.stringify({ toJSON: throwing(boom) })).toThrow(boom);
  });

  it("gives the digits of a BigInt in an error, unless a member takes it as it is", () => {
    const error = new Linked({ id: 2n ** 64n, more: [1n] });
    const written = { id: "18446744073709551616", more: ["1"] };
    expect(JSON.parse(JSON.stringify(Either.left(error))).left).toMatchObject(written);
    expect(roundTrip(Codec.error([Linked]), error)).toMatchObject(written);
    expect(JSON.stringify(Try.failure(Object.assign(new Error(), { code: 7n })))).toContain(
      '"code":"7"',
    );
    const exact = Codec.error([[Linked, z.object({ id: z.bigint() })]]);
    expect(exact.decode(exact.encode(error)).get().id).toBe(2n ** 64n);
  });

  it.each([
    [Compact.try(unknown), Try.success({ error: "x", retry() {} })],
    [Compact.try(unknown), Try.success({ error: new Date(0) })],
    [Compact.try(unknown), Try.success({ toJSON: () => ({ error: "x" }) })],
    [Compact.option(unknown), Option.some({ toJSON: () => null })],
    [Compact.either(unknown, unknown), Either.right(() => 1)],
  ])(
    "refuses value %#, which Compact would read back as another once it is JSON",
    (codec, value) => {
      expect(() => codec.stringify(value)).toThrow("read it back as something else");
    },
  );

  it("works where there is no AggregateError", () => {
    // Vitest needs the class itself to report a failure.
    vi.stubGlobal("AggregateError", undefined);
    const outputs = Try.of(() => [
      Try.failure(boom).toJSON().error,
      AnyTry.parse(AnyTry.stringify(Try.any([Try.failure(boom)]))).get().error,
    ]);
    vi.unstubAllGlobals();
    const [plain, readBack] = outputs.get();
    expect(plain).toEqual({ name: "Error", message: "boom" });
    expect(readBack).toMatchObject({ name: "AggregateError", errors: [boom] });
  });
});

describe("reading", () => {
  it("makes one error of data that a clone shares", () => {
    const data = nest(
      60,
      (inner) => ({ name: "AggregateError", message: "", errors: [inner, inner] }),
      1,
    );
    const { errors } = Codec.error([]).decode(structuredClone(data)).get();
    expect([errors[0] instanceof AggregateError, errors[0] === errors[1]]).toEqual([true, true]);
  });

  it.each(
    [
      [Codec.array(z.json()), doubled(60)],
      [
        Codec.array(Codec.array(Codec.array(Codec.number))),
        Array(1000).fill(Array(1000).fill(Array(1000).fill(1))),
      ],
    ].map(([codec, data]) => [() => codec.decode(data)]),
  )("gives an issue for shared data that would explode, in case %#", (decode) => {
    expect(issuesOf(decode())).toEqual([
      ": Too much to read: it unfolds to more than 16000000 values",
    ]);
  });

  it("passes over the holes of a huge array", () => {
    expect(unknown.decode(Array(2 ** 32 - 1)).isValid()).toBe(true);
  });

  it("quotes little of a large input, whoever wrote the message", () => {
    for (const member of [Codec.number, v.number()]) {
      expect(
        Codec.array(member).decode(["x".repeat(1_000_000)]).errors[0].message.length,
      ).toBeLessThan(1100);
    }
  });
});
