// A reply with the schemas of other libraries than zod 4 and valibot.
import { type } from "arktype";
import { Schema } from "effect";
import Joi from "joi";
import { Either, TaggedError } from "trygen";
import { Codec } from "trygen/json";
import { expect, it } from "vitest";
import * as yup from "yup";
import { z as z3 } from "zod3";
import { roundTrip } from "./support.js";

const at = new Date(0);
const encode = (schema, value) => () => Codec.reply([], schema).encode(Either.right(value));
const effect = (schema) =>
  Schema.toStandardSchemaV1(schema, { parseOptions: { onExcessProperty: "error" } });

it.each([
  Joi.object({ user: Joi.object({ id: Joi.number().required() }).required() }),
  effect(Schema.Struct({ user: Schema.Struct({ id: Schema.Number }) })),
])("shows a key in a path only if the schema names it: %#", (schema) => {
  expect(encode(schema, { user: { id: 1, "ada@example.com": 1, "bob@example.com": 1 } })).toThrow(
    'at ["right","user"].',
  );
  expect(encode(schema, { user: { id: {} } })).toThrow('at ["right","user","id"].');
});

it("shows an index, but no key of a record", () => {
  const schema = Joi.array().items(Joi.object().pattern(/@/, Joi.number()));
  expect(encode(schema, [{}, { "ada@example.com": {} }])).toThrow('at ["right",1].');
});

it("says that a yup schema is async, both ways", () => {
  const schema = yup.object({ id: yup.number() });
  expect(encode(schema, { id: 1 })).toThrow("Its schema is async");
  expect(
    Codec.reply([], schema).decode({ _tag: "Right", right: { id: 1 } }).errors[0].message,
  ).toContain("async");
});

it.each([() => "secret", () => ["secret"]])(
  "refuses, under arktype, an object whose toJSON gives %s",
  (toJSON) => {
    const row = Object.assign(Object.create({ toJSON }), { id: 1 });
    const Row = type({ id: "number", "+": "delete" });
    expect(encode(Row, row)).toThrow("toJSON");
    expect(encode(Row.array(), [row])).toThrow("toJSON");
  },
);

it.each([
  [
    { message: "string", status: "number", "+": "delete" },
    { message: "sql", status: 404 },
  ],
  [
    { message: "string", status: "number" },
    { message: "sql", status: 404 },
  ],
  [type({ message: "string", code: "number" }).or({ id: "number" }), { message: "Failed" }],
  [type({ id: "number" }).narrow((error) => error.message !== ""), { message: "Failed" }],
])("sends a message and a getter only if arktype names them: %#", (member, written) => {
  class Failed extends TaggedError("Failed") {
    get status() {
      return 404;
    }
  }
  const Reply = Codec.reply([[Failed, type(member)]], Codec.string);
  const { message, status } = roundTrip(
    Reply,
    Either.left(new Failed({ id: 1, message: "sql" })),
  ).left;
  expect([
    message,
    Reply.encode(Either.left(new Failed({ id: 1, message: "sql" }))).left.status,
    status,
  ]).toEqual([written.message, written.status, 404]);
});

it.each([
  type({
    page: type({ rows: type({ at: "Date", note: "string" }).array() }).or({ error: "string" }),
  }),
  z3.object({
    page: z3.union([
      z3.string(),
      z3.object({ rows: z3.array(z3.object({ at: z3.date(), note: z3.string() })) }),
    ]),
  }),
  effect(
    Schema.Struct({
      page: Schema.Struct({
        rows: Schema.Array(Schema.Struct({ at: Schema.Date, note: Schema.String })),
      }),
    }),
  ),
])("reads the Dates of many rows: %#", (schema) => {
  const value = Either.right({
    page: { rows: Array.from({ length: 200 }, () => ({ at, note: at.toJSON() })) },
  });
  expect(roundTrip(Codec.reply([], schema), value)).toEqual(value);
});
