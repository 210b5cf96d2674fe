// Replies over random schemas of three libraries.
import { inspect } from "node:util";
import { type } from "arktype";
import fc from "fast-check";
import { Either, TaggedError, UsageError } from "trygen";
import { Codec } from "trygen/json";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const SECRET = "hunter2";
const at = new Date(1e12);

class Listed extends TaggedError("Listed") {
  get total() {
    return this.a;
  }
  get hidden() {
    return SECRET;
  }
}
class Alone extends TaggedError("Alone") {}
const secretive = (Class, fields) =>
  new Class({ ...fields, sql: SECRET, message: SECRET, cause: new Error(SECRET) });

const LIBRARIES = {
  zod: {
    ...{
      number: z.number(),
      text: z.string(),
      date: z.date(),
      unknown: z.unknown(),
      literal: z.literal,
    },
    ...{ list: z.array, object: z.object, union: (a, b) => z.union([a, b]) },
    convert: (schema, f) => schema.transform(f),
    defaulted: z.number().default(7),
  },
  valibot: {
    ...{
      number: v.number(),
      text: v.string(),
      date: v.date(),
      unknown: v.unknown(),
      literal: v.literal,
    },
    ...{ list: v.array, object: v.object, union: (a, b) => v.union([a, b]) },
    convert: (schema, f) => v.pipe(schema, v.transform(f)),
    defaulted: v.optional(v.number(), 7),
  },
  arktype: {
    ...{
      number: type("number"),
      text: type("string"),
      date: type("Date"),
      unknown: type("unknown"),
      literal: type.unit,
    },
    ...{
      list: (item) => item.array(),
      object: (fields) => type({ ...fields, "+": "delete" }),
      union: (a, b) => a.or(b),
    },
    convert: (schema, f) => schema.pipe(f),
    defaulted: "number = 7",
  },
};

const { shape: shapes } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      kind: fc.constantFrom(
        "number",
        "text",
        "date",
        "date",
        "unknown",
        "trimmed",
        "halved",
        "counted",
      ),
    }),
    fc.record({ kind: fc.constant("list"), a: tie("shape") }),
    fc.record({
      kind: fc.constantFrom("object", "union"),
      a: tie("shape"),
      b: tie("shape"),
      form: fc.constantFrom("plain", "plain", "getters", "row", "text", "items"),
    }),
  ),
}));

function schemaOf(library, { kind, a, b }) {
  const { object, literal, convert, text, number, defaulted } = library;
  const [first, second] = [a, b].map((shape) => shape && schemaOf(library, shape));
  if (kind === "trimmed") return convert(text, (each) => each.trim());
  if (kind === "halved") return convert(number, (n) => n / 2);
  if (kind === "counted") return convert(text, (each) => each.length);
  if (kind === "list") return library.list(first);
  if (kind === "object") return object({ a: first, b: second, c: defaulted });
  if (kind === "union")
    return library.union(
      object({ is: literal(0), a: second, hash: text }),
      object({ is: literal(1), a: first, b: second }),
    );
  return library[kind];
}

const LEAVES = {
  number: 1,
  text: at.toJSON(),
  date: at,
  trimmed: " a ",
  halved: 450,
  counted: "abc",
};

/** Each object has a secret that its schema does not name. Some keep their fields behind getters, or have a toJSON. */
function valueOf({ kind, a, b, form }) {
  if (kind === "unknown") return { toJSON: () => [Either.left(secretive(Alone))] };
  if (kind === "list") return [valueOf(a), valueOf(a)];
  if (!form) return LEAVES[kind];
  const fields = { ...(kind === "union" && { is: 1 }), a: valueOf(a), b: valueOf(b), hash: SECRET };
  if (form === "getters")
    return Object.defineProperties(
      {},
      Object.fromEntries(
        Object.entries(fields).map(([key, value]) => [key, { get: () => value, enumerable: true }]),
      ),
    );
  const json = { row: { ...fields, more: SECRET }, text: SECRET, items: [SECRET] }[form];
  return json ? Object.assign(Object.create({ toJSON: () => json }), fields) : fields;
}

/** What a client should get, if the schema has run once. */
function outputOf({ kind, a, b }) {
  if (kind === "list") return [outputOf(a), outputOf(a)];
  if (a) return { a: outputOf(a), b: outputOf(b), ...(kind === "union" ? { is: 1 } : { c: 7 }) };
  const unknown = [{ _tag: "Left", left: { name: "Alone", message: "Alone", _tag: "Alone" } }];
  return { ...LEAVES, trimmed: "a", halved: 225, counted: 3, unknown }[kind];
}

const has = (shape, test) =>
  test(shape) || [shape.a, shape.b].some((inner) => inner && has(inner, test));

describe.each(Object.entries(LIBRARIES))("%s", (_, library) => {
  const { object, union, literal, text } = library;

  /** Each gives a reply, a result to write, and where the value is in what is read. */
  const PLACES = [
    (schema, value) => [
      Codec.reply([Alone], object({ a: schema })),
      Either.right({ a: value }),
      ({ right }) => right.a,
    ],
    (schema, a) => [
      Codec.reply([Alone, [Listed, object({ total: schema })]], text),
      Either.left(secretive(Listed, { a })),
      ({ left }) => left.total,
    ],
    (schema, a) => [
      Codec.reply(
        [
          Alone,
          [
            Listed,
            union(object({ message: text, is: literal(0) }), object({ a: schema, is: literal(1) })),
          ],
        ],
        text,
      ),
      Either.left(secretive(Listed, { a, is: 1 })),
      ({ left }) => left.a,
    ],
  ];

  function forRandomReplies(check) {
    const counts = { read: 0, issue: 0, refused: 0 };
    const property = fc.property(shapes, fc.constantFrom(...PLACES), (shape, place) => {
      const [Reply, result, find] = place(schemaOf(library, shape), valueOf(shape));
      let written, refusal;
      try {
        written = { data: Reply.encode(result), text: Reply.stringify(result) };
      } catch (thrown) {
        if (!(thrown instanceof UsageError)) throw thrown;
        refusal = thrown;
      }
      const read = written && Reply.parse(written.text);
      counts[
        read?.fold(
          () => "issue",
          () => "read",
        ) ?? "refused"
      ]++;
      check({ shape, written, refusal, read, find });
    });
    fc.assert(property, { numRuns: 400 });
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(10);
  }

  it("has no secret in a reply, in what is read of it, or in an error", () => {
    forRandomReplies(({ written, refusal, read }) => {
      expect(inspect([written, refusal, read], { depth: null })).not.toContain(SECRET);
    });
  });

  it("reads back what was written, or names the cause", () => {
    forRandomReplies(({ shape, refusal, read, find }) => {
      if (refusal) {
        expect(refusal.message).toMatch(/transform or a toJSON/);
        expect(
          has(shape, ({ kind, form }) => kind === "counted" || form === "text" || form === "items"),
        ).toBe(true);
      } else if (read.isInvalid()) {
        for (const { message } of read.errors) expect(message).toContain("Codec.transform");
        expect(has(shape, ({ kind }) => kind === "halved")).toBe(true);
      } else expect(find(read.get())).toEqual(outputOf(shape));
    });
  });
});
