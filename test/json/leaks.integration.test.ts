// Nothing leaves the process that a codec was not told to write.
import { type } from "arktype";
import { Schema } from "effect";
import fc from "fast-check";
import { Either, Option, TaggedError, Try, Validated } from "trygen";
import { Codec, Compact } from "trygen/json";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { throwing } from "../support/types.js";
import { NotFound, roundTrip } from "./support.js";

const MARKER = "MARKER";
const standard = Schema.toStandardSchemaV1;

class DbError extends TaggedError("DbError") {}
class Guarded extends TaggedError("Guarded") {
  toJSON() {
    return { id: this.id };
  }
}

/** How each library spells a string, a list and an object that drops unknown keys. */
const LIBRARIES = {
  trygen: { string: Codec.string, list: Codec.array, object: Codec.struct },
  zod: { string: z.string(), list: z.array, object: z.object },
  "zod 3": { string: z3.string(), list: z3.array, object: z3.object },
  valibot: { string: v.string(), list: v.array, object: v.object },
  arktype: {
    string: type("string"),
    list: (item) => item.array(),
    object: (fields) => type({ ...fields, "+": "delete" }),
  },
  effect: { string: Schema.String, list: Schema.Array, object: Schema.Struct, finish: standard },
};

// A sample is a member, a value with markers planted in it, and what must remain of a success.
const { plan } = fc.letrec((tie) => ({
  plan: fc.oneof(
    { maxDepth: 3 },
    fc.constant("string"),
    fc.tuple(fc.constantFrom("list", "object", "object"), tie("plan")),
  ),
}));
const HIDEOUTS = [
  (fields) => ({ ...fields, hash: MARKER }),
  (fields) => ({ ...fields, more: { deep: [MARKER] } }),
  (fields) =>
    Object.assign(
      new (class Row {
        hash = MARKER;
      })(),
      fields,
    ),
];

function build(library, plan, hide) {
  if (plan === "string") return { member: library.string, value: "kept", kept: "kept" };
  const { member, value, kept } = build(library, plan[1], hide);
  return plan[0] === "list"
    ? { member: library.list(member), value: [value, value], kept: [kept, kept] }
    : { member: library.object({ a: member }), value: hide({ a: value }), kept: { a: kept } };
}

const samples = fc
  .tuple(fc.constantFrom(...Object.values(LIBRARIES)), plan, fc.constantFrom(...HIDEOUTS))
  .map(([library, plan, hide]) => {
    const sample = build(library, plan, hide);
    return { ...sample, member: library.finish?.(sample.member) ?? sample.member };
  });

/** Errors that hide the marker from every codec. */
const harmless = fc.constantFrom(
  () => Object.assign(new Error("refused"), { config: { token: MARKER }, toJSON: () => MARKER }),
  () => new Guarded({ id: 1, token: MARKER, cause: MARKER }),
  () => Try.success({ name: MARKER }).filter(() => false).error,
  () => Try.success(MARKER).failed().error,
  () => Try.of(() => Either.right([MARKER]).getLeft()).error,
);

/** Each puts an error behind a link. */
const LINKS = [
  (cause) => new Error("outer", { cause }),
  (cause) => new DbError({ cause }),
  (cause) => new DbError({ cause: { wrapped: [cause] } }),
  (cause) => new DbError({ details: { inner: new Error("inner", { cause }) } }),
  (error) => new DbError({ error }),
  (error) => new DbError({ errors: [error] }),
  (error) => new AggregateError([error], "many"),
  (error) => Try.any([Try.failure(error)]).error,
  (error) => Try.failure(error).finally(throwing(new Error("close"))).error,
  (error) => Try.failure(new Error("work")).finally(throwing(error)).error,
  (error) => Try.failure([error]).error,
  (error) => Try.of(() => Either.left([error]).get()).error,
];
const links = (minLength) => fc.array(fc.constantFrom(...LINKS), { minLength, maxLength: 3 });
const behind = (links, error) => links.reduce((inner, link) => link(inner), error);

describe("a marker never reaches the text", () => {
  it("from a key that a member does not declare, at any depth", () => {
    const holders = fc.constantFrom(
      (member, value) => [Codec.option(member), Option.some(value)],
      (member, value) => [Codec.try(member), Try.success(value)],
      (member, value) => [Codec.either(member, member), Either.left(value)],
      (member, value) => [Codec.validated(member, member), Validated.invalid(value)],
      (member, value) => [Codec.tuple([member]), [value]],
      (member, value) => [Compact.result(member, member), Either.right(value)],
      (member, value) => [
        Codec.error([[DbError, Codec.struct({ row: member })]]),
        new DbError({ row: value, hash: MARKER }),
      ],
    );
    const property = fc.property(samples, holders, ({ member, value, kept }, hold) => {
      const [codec, held] = hold(member, value);
      expect(codec.stringify(held)).not.toContain(MARKER);
      expect(codec.stringify(held)).toContain(JSON.stringify(kept));
      expect(codec.parse(codec.stringify(held)).isValid()).toBe(true);
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it("from an untagged error's fields, a field that toJSON hides, or a success's payload, behind any links", () => {
    const property = fc.property(harmless, links(0), (make, links) => {
      const failure = Try.failure(behind(links, make()));
      for (const write of [
        JSON.stringify,
        Codec.try(Codec.string).stringify,
        Codec.unknown.stringify,
      ])
        expect(write(failure)).not.toContain(MARKER);
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it("from a cause under { cause: false }, nor from a message of ours that quotes one", () => {
    const property = fc.property(links(1), (links) => {
      const error = behind(links, new Error(MARKER));
      const cases = [
        [Codec.try(Codec.string, { errors: [DbError], cause: false }), Try.failure(error)],
        [Codec.error([DbError, Error], { cause: false }), error],
      ];
      for (const [codec, value] of cases) {
        expect(codec.stringify(value)).not.toMatch(/MARKER|"(cause|suppressed|errors)"/);
        expect(codec.parse(codec.stringify(value)).isValid()).toBe(true);
        expect(
          JSON.stringify(codec.decode(value).get().toJSON?.() ?? codec.decode(value)),
        ).not.toContain(MARKER);
      }
      expect(Codec.try(Codec.string).stringify(Try.failure(error))).toContain(MARKER);
    });
    fc.assert(property, { numRuns: 500 });
  });
});

describe("{ cause: false }", () => {
  const codec = Codec.error([NotFound, AggregateError], { cause: false });

  it("keeps the error's own message and data, even under a link's name", () => {
    const fields = { message: "gone", errors: ["too short"], error: "E1" };
    expect(roundTrip(codec, new NotFound({ ...fields, cause: 1 }))).toStrictEqual(
      new NotFound(fields),
    );
    expect(roundTrip(codec, new AggregateError([1], "many"))).toStrictEqual(
      new AggregateError([], "many"),
    );
  });

  it("ends with its error, and is checked", () => {
    const both = Codec.tuple([codec, Codec.error([NotFound])]);
    expect(
      both.encode(Array(2).fill(new NotFound({ cause: 1 }))).map(({ cause }) => cause),
    ).toEqual([undefined, 1]);
    expect(() => Codec.error([], { cause: "no" })).toThrow("Set cause to true or false.");
    expect(() => Codec.error([], false)).toThrow("{ cause: false }");
  });
});

it("a tagged error's toJSON decides its fields, and it still comes back as its class", () => {
  const left = Either.left(new Guarded({ id: 7, token: MARKER, message: "gone" }));
  expect(left.toJSON().left).toStrictEqual({
    name: "Guarded",
    message: "gone",
    _tag: "Guarded",
    id: 7,
  });
  expect(roundTrip(Codec.error([Guarded]), left.left)).toStrictEqual(
    new Guarded({ id: 7, message: "gone" }),
  );
  for (const toJSON of [
    () => MARKER,
    () => null,
    function () {
      return { toJSON: () => MARKER, stack: MARKER };
    },
  ]) {
    expect(JSON.parse(JSON.stringify(Either.left(new NotFound({ toJSON })))).left).toEqual({
      name: "NotFound",
      message: "",
      _tag: "NotFound",
    });
  }
});

describe("a schema member", () => {
  const write = (schema, value) => Codec.option(schema).encode(Option.some(value)).value;

  it("writes the values as they are, and the keys that it lets through", () => {
    expect(
      write(z.object({ name: z.string().trim(), role: z.string().default("guest") }), {
        name: " Ada ",
        hash: 1,
      }),
    ).toStrictEqual({ name: " Ada " });
    expect(write(z.looseObject({}), { a: { b: 1 } })).toEqual({ a: { b: 1 } });
    expect(write(v.tuple([v.number()]), [1, MARKER])).toEqual([1]);
    expect(
      write(
        z.object({ a: z.number() }).transform(({ a }) => [a]),
        { a: 1 },
      ),
    ).toEqual({ a: 1 });
    expect(
      write(
        z.array(z.number()).transform(({ length }) => ({ length })),
        [1],
      ),
    ).toEqual([1]);
  });

  it("also trims a row behind a toJSON, a row with a cycle, and one that it knows only as JSON or as it is", () => {
    const row = { name: "Ada", hash: MARKER };
    const cyclic = { ...row };
    cyclic.self = cyclic;
    const at = new Date(0);
    expect(write(z.object({ name: z.string() }), { name: "Ada", toJSON: () => row })).toEqual({
      name: "Ada",
    });
    expect(write(z.object({ name: z.string() }), cyclic)).toEqual({ name: "Ada" });
    expect(
      write(z.object({ at: z.iso.datetime().transform((text) => new Date(text)) }), { at, ...row }),
    ).toEqual({ at });
    expect(write(z.object({ e: z.instanceof(Error) }), { e: new Error("e"), ...row })).toEqual({
      e: { name: "Error", message: "e" },
    });
  });

  it("writes a value that it refuses, or throws at, as it is", () => {
    const value = { renamed: "Ada" };
    expect(
      write(
        z.object({ name: z.string() }).transform(({ name }) => ({ renamed: name })),
        value,
      ),
    ).toEqual(value);
    expect(write(v.pipe(v.unknown(), v.transform(throwing(new Error()))), value)).toEqual(value);
  });
});

it.each([
  [Codec.option(Codec.number), Option.some(MARKER), "a string"],
  [Codec.option(Codec.number), Option.some(Either.left(MARKER)), "a Left"],
  [Codec.option(Codec.number), Option.some(Either.right(MARKER)), "Right(…)"],
  [Codec.try(Codec.array(Codec.string)), Try.success([{ name: MARKER }]), "[object Object]"],
  [
    Compact.result(Codec.string, Codec.option(Codec.string)),
    Either.right([MARKER]),
    "[object Array]",
  ],
])("a refusal shows a success's payload by its type alone, in case %#", (codec, value, shown) => {
  expect(() => codec.encode(value)).toThrow(`'s encode got ${shown}. Pass`);
});
