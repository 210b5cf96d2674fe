// A secret is planted in every place that was not named. It must be in no output and in no UsageError.
import { inspect } from "node:util";
import { type } from "arktype";
import fc from "fast-check";
import { Either, Option, TaggedError, UsageError } from "trygen";
import { Codec } from "trygen/json";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const SECRET = "hunter2";

class Listed extends TaggedError("Listed", () => SECRET) {}
class Alone extends TaggedError("Alone", () => SECRET) {}
class Unlisted extends TaggedError("Unlisted", () => SECRET) {}

/** Each library's schemas that leave out unknown keys, and those that refuse them. */
const LIBRARIES = {
  zod: { number: z.number(), list: z.array, strip: z.object, strict: z.strictObject },
  valibot: { number: v.number(), list: v.array, strip: v.object, strict: v.strictObject },
  arktype: {
    number: type("number"),
    list: (item) => item.array(),
    strip: (fields) => type({ ...fields, "+": "delete" }),
    strict: (fields) => type({ ...fields, "+": "reject" }),
  },
};

const secrets = fc.constantFrom(
  () => SECRET,
  () => ({ [SECRET]: [SECRET], name: SECRET, message: SECRET }),
  () => new Error(SECRET, { cause: SECRET }),
  () => new Unlisted({ hash: SECRET }),
  () => new Map([[SECRET, SECRET]]),
  () => Option.some(SECRET),
);

const { shape: shapes } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      kind: fc.constant("number"),
      isWrong: fc.nat(5).map((n) => n === 0),
      secret: secrets,
    }),
    fc.record({ kind: fc.constant("list"), inner: tie("shape") }),
    fc.record({
      kind: fc.constantFrom("strip", "strip", "strip", "strict"),
      extra: fc.constantFrom("hash", "cause", SECRET, "toJSON", undefined),
      secret: secrets,
      inner: tie("shape"),
    }),
  ),
}));

/** A row as an ORM has it, whose toJSON brings out what its keys do not show. */
class Row {
  toJSON() {
    return { a: this.a, hash: SECRET };
  }
}

function valueOf({ kind, isWrong, secret, extra, inner }) {
  if (kind === "number") return isWrong ? secret() : 1;
  if (kind === "list") return [valueOf(inner)];
  if (extra === "toJSON") return Object.assign(new Row(), { a: valueOf(inner) });
  return { a: valueOf(inner), ...(extra && { [extra]: secret() }) };
}

const namedIn = ({ kind, inner }) =>
  kind === "number" ? 1 : kind === "list" ? [namedIn(inner)] : { a: namedIn(inner) };

describe.each(Object.entries(LIBRARIES))("%s", (_, library) => {
  const schemaOf = ({ kind, inner }) =>
    kind === "number"
      ? library.number
      : library[kind](kind === "list" ? schemaOf(inner) : { a: schemaOf(inner) });

  /** Each has a schema and a value, and gives the codec's member, the result, and where the value is in the output. */
  const PLACES = [
    (schema, value) => [schema, Either.right(value), (data) => data.right],
    (schema, value) => [
      Codec.array(Codec.struct({ b: Codec.option(schema) })),
      Either.right([{ b: Option.some(value), hash: SECRET }]),
      (data) => data.right[0].b.value,
    ],
    (schema, a, cause) => [
      schema,
      Either.left(new Listed({ a, name: SECRET, code: SECRET, cause })),
      (data) => data.left.a,
    ],
    (schema, a, cause) => [
      Codec.error([[Listed, library.strip({ a: schema })]]),
      Either.right(new Listed({ a, cause })),
      (data) => data.right.a,
    ],
    (schema, a, cause) => [schema, Either.left(new Alone({ a, cause }))],
    (schema, a, cause) => [schema, Either.left(new Unlisted({ a, cause }))],
    (_, a, cause) => [Codec.unknown, Either.right({ deep: [new Alone({ a, cause })] })],
    (schema, _, cause) => [schema, Either.left(cause)],
  ];

  it("writes what was named, or refuses, and shows no secret either way", () => {
    const counts = { written: 0, refused: 0 };
    const property = fc.property(
      shapes,
      fc.constantFrom(...PLACES),
      secrets,
      (shape, place, cause) => {
        const schema = schemaOf(shape);
        const [member, result, find] = place(schema, valueOf(shape), cause());
        const Reply = Codec.reply([[Listed, library.strip({ a: schema })], Alone], member);
        let shown;
        try {
          const [data, text] = [Reply.encode(result), Reply.stringify(result)];
          shown = inspect(data, { depth: null, showHidden: true }) + text;
          if (find) expect(find(JSON.parse(text))).toEqual(namedIn(shape));
          expect(Reply.parse(text).isValid()).toBe(true);
          counts.written++;
        } catch (thrown) {
          if (!(thrown instanceof UsageError)) throw thrown;
          shown = inspect(thrown, { depth: null, showHidden: true });
          counts.refused++;
        }
        expect(shown).not.toContain(SECRET);
      },
    );
    fc.assert(property, { numRuns: 1500 });
    expect(Math.min(counts.written, counts.refused)).toBeGreaterThan(300);
  });

  it("writes a message that the member names", () => {
    const string = { zod: z.string(), valibot: v.string(), arktype: "string" }[_];
    const Reply = Codec.reply([[Listed, library.strip({ message: string })]], Codec.string);
    const text = Reply.stringify(Either.left(new Listed({ message: "Sold out", hash: SECRET })));
    expect([Reply.parse(text).get().left.message, text]).toEqual([
      "Sold out",
      expect.not.stringContaining(SECRET),
    ]);
  });
});
