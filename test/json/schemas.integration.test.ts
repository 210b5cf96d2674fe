// Codecs beside the real schema libraries, and inside the real tRPC.
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { type } from "arktype";
import { Schema } from "effect";
import { Either, Option, Validated } from "trygen";
import { Codec } from "trygen/json";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { boom, thrownBy } from "../support/types.js";
import { DateCodec, NotFound, roundTrip } from "./support.js";

describe.each([
  ["zod 4", z.strictObject({ id: z.string() })],
  ["zod 3", z3.object({ id: z3.string() }).strict()],
  ["valibot", v.strictObject({ id: v.string() })],
  ["arktype", type({ id: "string", "+": "reject" })],
  [
    "Effect",
    Schema.toStandardSchemaV1(Schema.Struct({ id: Schema.String }), {
      parseOptions: { onExcessProperty: "error" },
    }),
  ],
])("a strict schema of %s", (_, schema) => {
  it("serves as a member, with its paths", () => {
    const codec = Codec.option(schema);
    expect(roundTrip(codec, Option.some({ id: "7" }))).toStrictEqual(Option.some({ id: "7" }));
    expect(codec.decode({ _tag: "Some", value: { id: 7 } }).errors.map(({ path }) => path)).toEqual(
      [["value", "id"]],
    );
  });

  it("checks an error's fields, and lets the common ones be", () => {
    const [codec, error] = [
      Codec.error([[NotFound, schema]]),
      new NotFound({ id: "7", message: "gone", cause: boom }),
    ];
    expect(roundTrip(codec, error)).toStrictEqual(error);
    expect(codec.decode({ ...codec.encode(error), extra: 1 }).isInvalid()).toBe(true);
  });
});

it("an issue's path has only keys, for the items of a Set or a Map too", () => {
  const schema = v.object({ tags: v.set(v.string()), counts: v.map(v.object({}), v.number()) });
  const { errors } = Validated.parse(schema, { tags: new Set([1]), counts: new Map([[{}, "x"]]) });
  expect(errors.map(({ path }) => path)).toEqual([["tags"], ["counts"]]);
});

it("Validated.parse says that a schema may have thrown, and parseAsync shows what", async () => {
  const schema = z.string().transform((text) => new URL(text));
  expect(() => Validated.parse(schema, "nope")).toThrow(/may have thrown.*parseAsync/);
  expect((await thrownBy(() => Validated.parseAsync(schema, "nope"))).message).toBe("Invalid URL");
});

describe("in tRPC", () => {
  const Input = Codec.struct({ at: DateCodec, note: Codec.option(Codec.string) });
  const Output = Codec.either(
    Codec.error([NotFound], { cause: false }),
    z.object({ name: z.string() }),
  );
  const replies = {
    row: Either.right({ name: "Ada", hash: "SECRET" }),
    error: Either.left(new NotFound({ cause: new Error("SECRET") })),
    wrong: Either.right(42),
  };
  const t = initTRPC.create();
  const router = t.router({
    echo: t.procedure.input(Input).query(({ input }) => input),
    find: t.procedure
      .input(Codec.string)
      .output(Output)
      .query(({ input }) => replies[input]),
  });
  const caller = t.createCallerFactory(router)({});

  it("good input arrives decoded", async () => {
    const input = { at: new Date(0), note: Option.some("hi") };
    expect(await caller.echo(Input.encode(input))).toStrictEqual(input);
  });

  it("bad input is refused, with its issues", async () => {
    const error = await thrownBy(() => caller.echo({ at: 1, note: { _tag: "None" } }));
    expect([error.code, error.message, error.cause.issues]).toEqual([
      "BAD_REQUEST",
      'Expected a string, got 1, at ["at"]',
      Input.decode({ at: 1, note: Option.none() }).errors,
    ]);
  });

  it("output is checked, and only what the codec names goes over HTTP", async () => {
    const get = (input) =>
      fetchRequestHandler({
        router,
        endpoint: "",
        req: new Request(`http://127.0.0.1/find?input="${input}"`),
      });
    expect((await get("wrong")).status).toBe(500);
    for (const input of ["row", "error"]) {
      const text = await (await get(input)).text();
      expect([
        text.includes("SECRET"),
        Output.decode(JSON.parse(text).result.data).get()._tag,
      ]).toEqual([false, replies[input]._tag]);
    }
  });
});
