// Users have stored these documents. A fixture file never changes: a new format gets a new one.
import { readFileSync } from "node:fs";
import { Either, Option, TimeoutError, Try, Validated } from "trygen";
import { Codec, Compact } from "trygen/json";
import { describe, expect, it } from "vitest";
import { throwing } from "../support/types.js";
import { NotFound } from "./support.js";

const { string, number, boolean, unknown } = Codec;
const AnyTry = Codec.try(unknown);
const Reply = Codec.either(Codec.error([NotFound]), Codec.option(unknown));

describe.each([
  [
    "v1.json",
    {
      success: [AnyTry, Try.success({ id: 7, tags: ["a"] })],
      "empty success": [AnyTry, Try.success()],
      failure: [AnyTry, Try.failure(Object.assign(new RangeError("too far"), { code: "E_FAR" }))],
      "non-error": [AnyTry, Try.failure(42)],
      timeout: [AnyTry, Try.failure(new TimeoutError(50))],
      suppressed: [
        AnyTry,
        Try.failure(new Error("work")).finally(throwing(new TypeError("close"))),
      ],
      aggregate: [AnyTry, Try.failure(new AggregateError([new Error("a"), "b"], "both"))],
      "tagged left": [
        Reply,
        Either.left(new NotFound({ id: "7", message: "no such user", cause: new Error("no row") })),
      ],
      "right none": [Reply, Either.right(Option.none())],
      "right some null": [Reply, Either.right(Option.some(null))],
      valid: [Codec.validated(string, number), Validated.valid(1.5)],
      invalid: [Codec.validated(string, number), Validated.invalid("short", "no digit")],
    },
  ],
  [
    "v1-compact.json",
    {
      some: [Compact.option(string), Option.some("hello")],
      none: [Compact.option(string), Option.none()],
      ok: [Compact.result(string, number), Either.right(42)],
      err: [Compact.result(string, number), Either.left("oops")],
      success: [Compact.try(string), Try.success("data")],
      failure: [Compact.try(string), Try.failure(new Error("bad input"))],
      valid: [Compact.validated(string, number), Validated.valid(42)],
      invalid: [Compact.validated(string, number), Validated.invalid("bad", "worse")],
      "single invalid": [
        Compact.validated(string, number, { single: true }),
        Validated.invalid("bad"),
      ],
      right: [Compact.either(string, number), Either.right(42)],
      left: [Compact.either(string, number), Either.left("oops")],
      pair: [Codec.tuple([string, number]), ["Ada", 30]],
      triple: [Codec.tuple([string, number, boolean]), ["Ada", 30, true]],
      quadruple: [Codec.tuple([string, number, boolean, number]), ["Ada", 30, true, 1.75]],
      "non-empty list": [Codec.nonEmptyArray(string), ["a", "b", "c"]],
    },
  ],
])("%s", (file, cases) => {
  const stored = JSON.parse(readFileSync(new URL(`fixtures/${file}`, import.meta.url), "utf8"));

  it.each(Object.entries(stored))("reads and writes %s", (name, data) => {
    const [codec, value] = cases[name];
    expect(codec.decode(data).get()).toStrictEqual(value);
    expect(codec.stringify(value)).toBe(JSON.stringify(data));
    if (file === "v1.json") expect(JSON.stringify(value)).toBe(JSON.stringify(data));
  });
});
