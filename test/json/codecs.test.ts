import { Either, FatalError, Option, Try, UsageError, Validated } from "trygen";
import { Codec, Compact } from "trygen/json";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { flush, throwing } from "../support/types.js";
import { DateCodec, issuesOf, nest, roundTrip } from "./support.js";

const { string, number, boolean, unknown } = Codec;
const Reply = Codec.either(string, number);

describe("a codec", () => {
  it.each([
    [
      Codec.try(unknown),
      [Try.success(), Try.success(null), Try.success({ error: "x" }), Try.failure(new Error("x"))],
    ],
    [Codec.option(unknown), [Option.none(), Option.some(null), Option.some(undefined)]],
    [
      Codec.option(Codec.option(unknown)),
      [Option.none(), Option.some(Option.none()), Option.some(Option.some(null))],
    ],
  ])("keeps look-alikes apart", (codec, values) => {
    expect(values.map((value) => roundTrip(codec, value))).toStrictEqual(values);
  });

  it("reads a result itself, a structuredClone of it, and text with a byte-order mark", () => {
    const value = Either.right(1);
    for (const read of [
      Reply.decode(value),
      Reply.decode(structuredClone(value)),
      Reply.parse(`\uFEFF${JSON.stringify(value)}`),
    ]) {
      expect(read.get()).toStrictEqual(value);
    }
    expect(string.parse('"\uFEFF"').get()).toBe("\uFEFF");
  });

  it.each([
    [Reply, 5, ": Expected an object for Either, got 5"],
    [Reply, [], ": Expected an object for Either, got an array of 0"],
    [Reply, { right: 1 }, '_tag: Expected the tag "Right" or "Left", got nothing'],
    [Reply, { _tag: "Success" }, '_tag: Expected the tag "Right" or "Left", got "Success"'],
    [
      Reply,
      Object.create({ _tag: "Right", right: 1 }),
      '_tag: Expected the tag "Right" or "Left", got nothing',
    ],
    [Reply, { _tag: "Right" }, "right: Expected a finite number, got nothing"],
    [
      Reply,
      { _tag: "Left", left: "a", right: 1 },
      'right: Both sides at once: Left cannot have "right"',
    ],
    [
      Codec.option(unknown),
      { _tag: "None", value: null },
      'value: Both sides at once: None cannot have "value"',
    ],
    [
      Codec.validated(string, number),
      { _tag: "Invalid", errors: [] },
      "errors: Expected an array that is not empty, got an array of 0",
    ],
    [Codec.tuple([string]), ["a", "b"], ": Expected an array of 1, got an array of 2"],
    [Codec.array(string), { length: 0 }, ": Expected an array, got an object"],
    [Codec.struct({}), null, ": Expected an object, got null"],
    [Codec.struct({ constructor: string }), {}, "constructor: Expected a string, got nothing"],
    [number, Infinity, ": Expected a finite number, got Infinity"],
    [boolean, "true", ': Expected a boolean, got "true"'],
    [Codec.array(DateCodec), ["soon"], "0: Could not be read: RangeError: Invalid time value"],
    [Compact.result(string, number), 5, ': Expected an object with "ok" or "err", got 5'],
    [Compact.either(string, number), {}, ': Expected the key "right" or "left", got neither'],
    [
      Compact.either(string, number),
      { left: "a", right: 1 },
      ': Both sides at once: expected only one of "right" or "left"',
    ],
    [
      Compact.validated(string, number),
      { invalid: "a" },
      'invalid: Expected an array that is not empty, got "a"',
    ],
  ])("names the cause and the path of fault %#", (codec, data, issue) => {
    expect(issuesOf(codec.decode(data))).toEqual([issue]);
  });

  it("reports every issue", () => {
    const codec = Codec.array(Codec.struct({ reply: Reply, at: DateCodec }));
    const paths = codec
      .decode([{ reply: { _tag: "Left" }, at: 1 }, null])
      .errors.map(({ path }) => path);
    expect(paths).toEqual([[0, "reply", "left"], [0, "at"], [1]]);
  });

  it("gives an issue for what is not JSON text", () => {
    expect(issuesOf(Reply.parse("{"))).toEqual([
      expect.stringMatching(/^: Not valid JSON: SyntaxError/),
    ]);
    expect(issuesOf(Reply.parse(null))).toEqual([": Expected JSON text, got null"]);
  });

  it("reads 256 levels, and refuses more, in both directions", () => {
    const deep = (depth) => nest(depth, (inner) => [inner], 1);
    const cyclic = { list: [] };
    cyclic.list.push(cyclic, cyclic);
    expect(roundTrip(unknown, deep(256))).toEqual(deep(256));
    expect(unknown.decode(deep(257)).errors).toEqual([
      { message: "Nested more than 256 levels deep", path: Array(256).fill(0) },
    ]);
    expect(unknown.parse("[".repeat(100_000) + "]".repeat(100_000)).errors[0].message).toMatch(
      "256 levels",
    );
    expect(unknown.decode(cyclic).isInvalid()).toBe(true);
    for (const value of [deep(257), cyclic])
      expect(() => unknown.encode(value)).toThrow(/^encode got .*256 levels deep: flatten it/);
  });

  it("walks an object that a clone shares once, unless it is also deeper down", () => {
    const shared = nest(200, (inner) => [inner, inner], 1);
    expect(unknown.decode(shared).isValid()).toBe(true);
    expect(unknown.decode([shared, nest(100, (inner) => [inner], shared)]).isValid()).toBe(false);
  });

  it("keeps __proto__ and constructor as data", () => {
    const text = '{"__proto__":{"polluted":1},"constructor":"c"}';
    for (const codec of [unknown, Codec.struct({ ["__proto__"]: unknown, constructor: string })]) {
      const value = codec.parse(text).get();
      expect([Object.getPrototypeOf(value), value.polluted, codec.stringify(value)]).toEqual([
        Object.prototype,
        undefined,
        text,
      ]);
    }
    expect(Codec.struct({ constructor: unknown }).stringify({})).toBe("{}");
  });

  it("leaves out a struct's other keys, and reads a class's getter", () => {
    class User {
      password = "secret";
      get name() {
        return "Ada";
      }
    }
    const codec = Codec.struct({ name: string });
    expect(codec.encode(new User())).toStrictEqual({ name: "Ada" });
    expect(codec.decode({ name: "Ada", admin: true }).get()).toStrictEqual({ name: "Ada" });
  });

  it("calls a transform only with good data, and lets its FatalError out", () => {
    const decode = vi.fn(throwing(new FatalError()));
    const codec = Codec.transform(string, { decode, encode: String });
    expect([codec.decode(1).isInvalid(), decode.mock.calls]).toEqual([true, []]);
    expect(() => codec.decode("a")).toThrow(FatalError);
  });

  it.each([
    [Reply, Try.success(1), "Codec.either's encode got Success(…). Pass a value of type Either."],
    [Reply, { _tag: "Right", right: 1 }, "Pass a value of type Either."],
    [Reply, Either.right(NaN), "Codec.number's encode got NaN. Pass a finite number."],
    [string, 1, "Codec.string's encode"],
    [boolean, 1, "Codec.boolean's encode"],
    [Codec.array(string), 1, "Codec.array's encode"],
    [Codec.nonEmptyArray(string), [], "Codec.nonEmptyArray's encode"],
    [Codec.tuple([string]), [], "Codec.tuple's encode"],
    [Codec.struct({}), 1, "Codec.struct's encode"],
    [Compact.option(string), 1, "Compact.option's encode got 1."],
    [Compact.try(string), 1, "Compact.try's encode got 1."],
  ])("refuses to encode wrong value %#", (codec, value, message) => {
    expect(() => codec.encode(value)).toThrow(UsageError);
    expect(() => codec.encode(value)).toThrow(message);
  });

  it.each([
    [undefined, "undefined", "[]"],
    [{ a: [1, undefined] }, "undefined", '["a",1]'],
    [{ a: NaN }, "NaN", '["a"]'],
    [{ a: 1n }, "1", '["a"]'],
    [[new Map()], "[object Map]", "[0]"],
  ])("refuses to stringify what JSON would change, as in %o", (value, shown, path) => {
    expect(() => unknown.stringify(value)).toThrow(
      new UsageError(
        `stringify got ${shown}. JSON cannot hold it, at ${path}: convert it with Codec.transform.`,
      ),
    );
  });

  it("stringifies around a method, an absent field and a toJSON", () => {
    expect(unknown.stringify({ a: undefined, b() {}, c: new Date(0), d: null })).toBe(
      '{"c":"1970-01-01T00:00:00.000Z","d":null}',
    );
  });

  it.each([
    ...[
      "array",
      "nonEmptyArray",
      "tuple",
      "struct",
      "transform",
      "error",
      "try",
      "either",
      "option",
      "validated",
    ].map((name) => [`Codec.${name}`, Codec[name]]),
    ...Object.entries(Compact).map(([name, make]) => [`Compact.${name}`, make]),
    ["Codec.try", (options) => Codec.try(string, options)],
    ["Codec.transform", (functions) => Codec.transform(string, functions)],
    ["Codec.error", (Class) => Codec.error([Class])],
  ])("is not made by %s from a wrong argument", (name, make) => {
    expect(() => make(42)).toThrow(new RegExp(`^${name} got 42. Pass .{9}`));
  });

  it("needs both of a transform's functions", () => {
    for (const half of [{ decode: String }, { encode: String }])
      expect(() => Codec.transform(string, half)).toThrow(UsageError);
  });
});

describe("Standard Schemas", () => {
  it("include every codec", () => {
    expect(Reply["~standard"]).toMatchObject({ version: 1, vendor: "trygen" });
    expect(Validated.parse(Reply, { _tag: "Right", right: 1 })).toStrictEqual(
      Validated.valid(Either.right(1)),
    );
    expect(Validated.parse(Reply, 5)).toStrictEqual(Reply.decode(5));
  });

  it.each([
    z.object({ tags: z.array(z.string("no tag")) }),
    v.object({ tags: v.array(v.string("no tag")) }),
  ])("serve as members, with their paths", (schema) => {
    const codec = Codec.option(schema);
    expect(roundTrip(codec, Option.some({ tags: ["a"] }))).toStrictEqual(
      Option.some({ tags: ["a"] }),
    );
    expect(issuesOf(codec.decode({ _tag: "Some", value: { tags: [1] } }))).toEqual([
      "value.tags.0: no tag",
    ]);
  });

  it("never make decode throw", async () => {
    const [zod, valibot] = [
      z.string().transform((text) => JSON.parse(text)),
      v.pipe(v.string(), v.transform(JSON.parse)),
    ];
    expect(issuesOf(Codec.array(zod).decode(["{"]))).toEqual([
      "0: The schema gave a promise: it is async, or it threw",
    ]);
    expect(issuesOf(Codec.array(valibot).decode(["{"]))).toEqual([
      expect.stringMatching(/^0: Could not be read: SyntaxError/),
    ]);
    await flush();
  });

  it("are refused if they say that they are async", () => {
    expect(() => Codec.array(v.pipeAsync(v.string()))).toThrow("It is async: pass a sync schema.");
  });

  it("encode if they are a codec of another copy", () => {
    expect(Codec.array({ ...DateCodec }).encode([new Date(0)])).toEqual([
      "1970-01-01T00:00:00.000Z",
    ]);
  });
});

describe("Compact", () => {
  it("reads a failure whose error is null, and a missing Option", () => {
    expect(Compact.try(unknown).decode({ error: null }).get()).toStrictEqual(
      Try.failure(new Error()),
    );
    expect(
      Codec.struct({ a: Compact.option(string) })
        .decode({})
        .get(),
    ).toStrictEqual({ a: Option.none() });
  });

  it.each([{ error: 1 }, { error: "x", more: 1 }, null])("takes %j for a success", (value) => {
    expect(roundTrip(Compact.try(unknown), Try.success(value))).toStrictEqual(Try.success(value));
  });

  it.each([
    [Compact.option(unknown), Option.some(null)],
    [Compact.option(unknown), Option.some(undefined)],
    [Compact.option(Compact.option(unknown)), Option.some(Option.none())],
    [Compact.try(unknown), Try.success()],
    [Compact.try(unknown), Try.success({ error: "x" })],
    [Compact.try(unknown), Try.success({ error: null, more: undefined })],
    [Compact.result(unknown, unknown), Either.right()],
  ])("refuses to write value %#, which would come back as another", (codec, value) => {
    expect(() => codec.encode(value)).toThrow(UsageError);
    expect(() => codec.encode(value)).toThrow(
      /^Compact\.\w+'s encode got .* read it back as something else: use Codec\.$/,
    );
  });

  it("refuses to drop errors for { single: true }", () => {
    expect(() =>
      Compact.validated(string, string, { single: true }).encode(Validated.invalid("a", "b")),
    ).toThrow(`Compact.validated's encode got ["a", "b"]. Only one error fits`);
  });
});
