// What a reply writes, the same reply reads back, or else it says why not.
import { Either, Option, TaggedError, Try, UsageError } from "trygen";
import { Codec, Compact } from "trygen/json";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { issuesOf, roundTrip } from "./support.js";

const at = new Date(1e12);
const text = at.toISOString();
const sent = (schema, value) => roundTrip(Codec.reply([], schema), Either.right(value)).get();
const read = (schema, right) => Codec.reply([], schema).decode({ _tag: "Right", right });

describe.each([
  ["zod", z, z.union],
  ["valibot", v, v.union],
])(
  "Dates in %s",
  (_, { array, date, literal, null: nothing, number, object, string, unknown }, union) => {
    const kinds = union([
      object({ kind: literal("a"), x: date(), y: string() }),
      object({ kind: literal("b"), x: string(), y: date() }),
    ]);
    const rows = [
      { kind: "b", x: text, y: at },
      { kind: "a", x: at, y: text },
    ];

    it.each([
      [date(), at],
      [date(), new Date(-1e15)],
      [object({ at: date(), note: string(), any: unknown() }), { at, note: text, any: text }],
      [array(union([nothing(), date()])), [at, null]],
      [
        union([number(), object({ rows: array(object({ at: date(), note: string() })) })]),
        { rows: Array(50).fill({ at, note: text }) },
      ],
      [array(kinds), rows],
      [union([nothing(), object({ rows: array(kinds) })]), { rows: Array(100).fill(rows).flat() }],
    ])("come back as Dates, and text as text, in every codec: %#", (schema, value) => {
      expect(sent(schema, value)).toEqual(value);
      expect(roundTrip(Codec.try(schema), Try.success(value)).get()).toEqual(value);
      expect(roundTrip(Compact.option(schema), Option.some(value)).get()).toEqual(value);
    });

    it("come back in an error's fields, beside its message", () => {
      class Late extends TaggedError("Late") {}
      const listed = [[Late, object({ due: date(), message: string() })]];
      const error = new Late({ due: at, message: "Too late" });
      for (const codec of [
        Codec.reply(listed, Codec.string),
        Codec.either(Codec.error(listed), Codec.string),
      ])
        expect(roundTrip(codec, Either.left(error)).left).toMatchObject({
          due: at,
          message: "Too late",
        });
    });

    it.each(["2001-09-09", "2001-09-09T01:46:40Z", "2001-02-31T01:46:40.000Z", 1e12])(
      "are not made of %s",
      (other) => {
        expect(read(object({ at: date() }), { at: other }).errors).toMatchObject([
          { path: ["right", "at"] },
        ]);
      },
    );
  },
);

it("leaves the data that it was given as it is", () => {
  const data = Object.freeze(JSON.parse(`{ "__proto__": "${text}", "list": ["${text}"] }`));
  expect(
    Codec.array(z.object({ list: z.array(z.date()) }))
      .decode([data])
      .get(),
  ).toEqual([{ list: [at] }]);
  expect(data.list).toEqual([text]);
});

it("reports a Date that is refused as a Date, and text that is refused as text", () => {
  const schema = z.object({ at: z.date().max(new Date(0)), n: z.number() });
  expect(issuesOf(read(schema, { at: text, n: text }))).toEqual([
    expect.stringMatching(/^right.at: Too big/),
    expect.stringMatching(/^right.n: .*received string/),
  ]);
});

it("gives up with the schema's own issue if no mix of texts and Dates fits a union", () => {
  const schema = z.union([
    z.object({ at: z.date(), n: z.number() }),
    z.object({ at: z.string(), n: z.number() }),
  ]);
  expect(read(schema, { at: text }).errors).toMatchObject([{ path: ["right"] }]);
});

it("soon stops guessing about large data that fits no branch", () => {
  let runs = 0;
  const row = z.union([
    z.object({ at: z.date(), n: z.number() }),
    z.object({ at: z.string(), n: z.number() }),
  ]);
  const schema = z.preprocess((data) => (runs++, data), z.array(row));
  expect([read(schema, Array(3000).fill({ at: text })).isInvalid(), runs < 8]).toEqual([
    true,
    true,
  ]);
});

it("does not take a fallback for a Date that was sent", () => {
  expect(sent(z.object({ at: z.date().catch(new Date(0)) }), { at })).toEqual({ at });
  expect(sent(z.object({ at: z.date() }).catch(null), { at })).toEqual({ at });
});

describe("a transform", () => {
  const cents = z.number().transform((n) => n / 100);

  it.each([
    [cents, 450, []],
    [z.codec(z.number(), z.number(), { decode: (n) => n / 100, encode: (n) => n * 100 }), 450, []],
    [
      v.array(
        v.object({
          total: v.pipe(
            v.number(),
            v.transform((n) => n / 100),
          ),
        }),
      ),
      [{ total: 0 }, { total: 450 }],
      [1, "total"],
    ],
    [z.object({ at: z.date(), total: cents }), { at, total: 450 }, ["total"]],
    [
      z.object({ at: z.iso.datetime().transform((iso) => new Date(iso)), total: cents }),
      { at, total: 450 },
      ["total"],
    ],
    [z.array(z.number()).transform((list) => [...list, 0]), [], []],
    [z.date().transform((date) => new Date(+date + 1)), at, []],
  ])("that would run twice is an issue at its path: %#", (schema, value, path) => {
    const Reply = Codec.reply([], schema);
    expect(Reply.parse(Reply.stringify(Either.right(value))).errors).toEqual([
      { path: ["right", ...path], message: expect.stringContaining("Codec.transform") },
    ]);
  });

  it("is an issue in an error's field too, and still runs once when the reply is written", () => {
    class Short extends TaggedError("Short") {}
    const Reply = Codec.reply([[Short, z.object({ by: cents })]], cents);
    expect(Reply.encode(Either.right(450)).right).toBe(4.5);
    expect(Reply.decode(Reply.encode(Either.left(new Short({ by: 450 })))).errors).toMatchObject([
      { path: ["left", "by"] },
    ]);
  });

  it("works through Codec.transform, as the issue advises", () => {
    const Euros = Codec.transform(z.int(), { decode: (n) => n / 100, encode: (n) => n * 100 });
    expect(sent(Euros, 4.5)).toBe(4.5);
  });

  it("passes if a second run changes nothing, or could not take its output", () => {
    const schema = z.object({
      name: z.string().trim(),
      id: z.number().default(Math.random),
      n: z.string().transform(BigInt),
    });
    expect(read(schema, { name: " Ada ", n: "1", more: 1 }).get().right).toEqual({
      name: "Ada",
      id: expect.any(Number),
      n: 1n,
    });
  });

  it("is found beside one whose output the schema refuses", () => {
    const schema = z.object({ n: z.string().transform(BigInt), total: cents });
    expect(read(schema, { n: "1", total: 450 }).errors).toMatchObject([
      { path: ["right", "total"] },
    ]);
  });

  it("is not seen if it comes to rest after the run that spoils the value", () => {
    expect(
      sent(
        z.number().transform((n) => Math.floor(n / 100)),
        450,
      ),
    ).toBe(0);
  });

  it("is the other codecs' own business", () => {
    expect(Codec.option(cents).decode({ _tag: "Some", value: 450 }).get()).toEqual(
      Option.some(4.5),
    );
  });

  it("whose output the schema refuses is a UsageError that says so", () => {
    const Reply = Codec.reply([], z.object({ n: z.string().transform(Number) }));
    expect(() => Reply.encode(Either.right({ n: "1" }))).toThrow(
      /\["right","n"\].*Codec\.transform/,
    );
  });
});

describe("an error's message", () => {
  const messageOf = (make, member, fields = { left: 1, sql: "x" }) => {
    class Short extends TaggedError("Short", make) {}
    const Reply = Codec.reply([member ? [Short, member] : Short], Codec.string);
    const data = Reply.encode(Either.left(new Short(fields)));
    expect(data.left.message).toBe("Short");
    return Reply.decode(data).get().left.message;
  };
  const Left = z.object({ left: z.number() });

  it("is its class's own, if that reads only what was sent", () => {
    expect(messageOf(({ left }) => `Only ${left} left`, Left)).toBe("Only 1 left");
    expect(messageOf(() => "Sold out")).toBe("Sold out");
  });

  it.each([
    ({ left, sql }) => `${left} ${sql}`,
    ({ sql }) => sql.trim(),
    ({ sql = "none" }) => sql,
    (fields) => ("sql" in fields ? "With" : "Without"),
    (fields) => JSON.stringify({ ...fields }),
  ])("is the tag, if it reads any more: %s", (make) => {
    expect(messageOf(make, Left)).toBe("Short");
  });
});

describe("a member of an error", () => {
  class Failed extends TaggedError("Failed") {
    get status() {
      return 404;
    }
    get secret() {
      throw new Error("It was not named");
    }
  }
  const leftOf = (member, fields) =>
    Codec.reply([[Failed, member]], Codec.string).encode(Either.left(new Failed(fields))).left;

  it("may name a getter, and runs no other", () => {
    for (const member of [z.object({ status: z.number() }), Codec.struct({ status: Codec.number })])
      expect(leftOf(member)).toEqual({
        name: "Failed",
        message: "Failed",
        _tag: "Failed",
        status: 404,
      });
    expect(leftOf(z.looseObject({})).status).toBeUndefined();
  });

  it.each([
    z.object({ errors: z.array(z.any()) }),
    Codec.struct({ errors: Codec.array(Codec.unknown) }),
  ])("is told that a link is never sent", (member) => {
    expect(() => leftOf(member, { errors: [new Failed()] })).toThrow(
      /\["left","errors"\].*links are never sent/,
    );
  });

  const id = { id: z.number() };
  const insisting = (error) => (typeof error.message === "string" ? error : null);
  const looking = (error) => (error.message.includes("sql") && error.name.length, error);
  it.each([
    z.union([z.object({ message: z.string(), code: z.literal(1) }), z.object(id)]),
    v.union([v.object({ message: v.string(), code: v.literal(1) }), v.looseObject({})]),
    z.preprocess(looking, z.object(id)),
    z.preprocess(insisting, z.object(id)),
    z.preprocess(looking, z.looseObject(id)),
    Codec.transform(z.object(id), { encode: looking, decode: looking }),
    Codec.transform(Codec.unknown, { encode: looking, decode: looking }),
  ])("does not name the message by looking at it: %#", (member) => {
    expect(leftOf(member, { id: 1, message: "sql", name: "sql" })).toEqual({
      name: "Failed",
      message: "Failed",
      _tag: "Failed",
      id: 1,
    });
  });
});

describe("what a toJSON gives", () => {
  class Gone extends TaggedError("Gone") {}
  const gone = Either.left(new Gone({ sql: "secret", message: "secret", cause: "secret" }));
  const named = { _tag: "Left", left: { name: "Gone", message: "Gone", _tag: "Gone" } };
  const rightOf = (schema, value) =>
    JSON.parse(Codec.reply([Gone], schema).stringify(Either.right(value))).right;

  it.each([
    [{ toJSON: () => [gone] }, [named]],
    [{ toJSON: () => gone }, named],
    [{ toJSON: () => gone.left }, named.left],
    [{ toJSON: () => ({ deep: { toJSON: () => [gone] } }) }, { deep: [named] }],
    [
      {
        gone,
        toJSON() {
          return this;
        },
      },
      { gone: named },
    ],
    [Object.assign(() => {}, { toJSON: () => [gone] }), [named]],
    [Object.assign(new Date(), { toJSON: () => [gone] }), [named]],
  ])("is held to the rule: %#", (value, written) => {
    for (const schema of [z.unknown(), Codec.unknown]) {
      expect(rightOf(schema, value)).toEqual(written);
      expect(rightOf(schema, [{ value }])).toEqual([{ value: written }]);
    }
  });

  it("leaves a method out, and refuses a cycle", () => {
    const cycle = [];
    cycle.push(cycle);
    expect(rightOf(Codec.unknown, { id: 1, describe() {} })).toEqual({ id: 1 });
    expect(() => rightOf(Codec.unknown, cycle)).toThrow("levels deep");
  });

  it("has no error in it where the schema is written for JSON", () => {
    const schema = z.object({ at: z.string(), more: z.unknown() });
    expect(rightOf(schema, { at, more: { toJSON: () => [gone] } })).toEqual({
      at: text,
      more: [{ _tag: "Left" }],
    });
  });

  const endless = { toJSON: () => [endless] };
  it.each([endless, { toJSON: () => JSON.parse("secret") }])(
    "is refused if it never ends, or throws",
    (value) => {
      expect(() => rightOf(Codec.unknown, value)).toThrow(/^(?!.*secret)/);
      expect(() => rightOf(Codec.unknown, value)).toThrow(UsageError);
    },
  );
});
