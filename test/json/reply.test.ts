import { Either, FatalError, Option, TaggedError, TimeoutError, Try, UsageError } from "trygen";
import { Codec, Compact } from "trygen/json";
import { expect, it } from "vitest";
import { z } from "zod";

class Gone extends TaggedError("Gone", ({ id }) => `No user ${id}`) {}
class Late extends TaggedError("Late") {}
class Plain extends Error {}
class OwnTag extends Error {
  _tag = "Own";
}

const Reply = Codec.reply(
  [
    Gone,
    [Late, z.object({ due: z.coerce.date() })],
    [Plain, z.object({ status: z.number() })],
    OwnTag,
    TimeoutError,
  ],
  z.object({ name: z.string() }),
);
const roundTrip = (codec, value) => codec.parse(codec.stringify(value)).get();

it("writes format 1, which the other codecs read", () => {
  const text = Reply.stringify(Either.left(new Gone({ id: 7, cause: new Error("sql") })));
  expect(text).toBe('{"_tag":"Left","left":{"name":"Gone","message":"Gone","_tag":"Gone"}}');
  expect(
    Codec.either(Codec.error([Gone]), Codec.string)
      .parse(text)
      .get().left,
  ).toBeInstanceOf(Gone);
  expect(Reply.encode(Either.right({ name: "Ada", hash: "x" }))).toStrictEqual({
    _tag: "Right",
    right: { name: "Ada" },
  });
});

it.each([
  [new Late({ due: new Date(0), sql: "x" }), Late, { message: "Late", due: new Date(0) }],
  [
    Object.assign(new Plain("x"), { status: 404, sql: "x" }),
    Plain,
    { message: "Plain", status: 404 },
  ],
  [new OwnTag("x"), OwnTag, { message: "Own", _tag: "Own" }],
  [new TimeoutError(5), TimeoutError, { message: "TimeoutError", timeout: undefined }],
  [new (class extends Gone {})({ id: 1 }), Gone, { message: "Gone", id: undefined }],
])("reads %s back as its class, with the named fields alone", (error, Class, fields) => {
  for (const { left } of [
    roundTrip(Reply, Either.left(error)),
    Reply.decode(Either.left(error)).get(),
  ]) {
    expect([Object.getPrototypeOf(left), left.sql]).toEqual([Class.prototype, undefined]);
    for (const [key, value] of Object.entries(fields)) expect(left[key], key).toEqual(value);
  }
});

it("writes an error by the nearest of its classes that is listed, in any order", () => {
  class Moved extends Plain {
    id = 7;
  }
  const members = [Plain, [Moved, z.object({ id: z.number() })]];
  for (const errors of [members, members.toReversed()]) {
    const { left } = Codec.reply(errors, Codec.string).encode(Either.left(new Moved()));
    expect(left.id).toBe(7);
  }
});

it("holds a codec of another copy of the package to its rule", () => {
  const inner = Codec.struct({ name: Codec.string });
  const foreign = { "~standard": inner["~standard"], encode: (user) => user };
  const user = Either.right({ name: "Ada", hash: "x" });
  expect(Codec.reply([], foreign).encode(user).right).toEqual({ name: "Ada" });
});

it("says that it expected no error, if none is listed", () => {
  const { errors } = Codec.reply([], Codec.string).decode({ _tag: "Left", left: { _tag: "Gone" } });
  expect(errors).toMatchObject([{ message: expect.stringContaining("no error") }]);
});

it("writes the message only if the member names it, and no link even then", () => {
  const error = new Gone({ id: 7, cause: "sql" });
  const leftOf = (member) =>
    roundTrip(Codec.reply([[Gone, member]], Codec.string), Either.left(error)).left;
  expect(leftOf(z.object({ message: z.string().optional() })).message).toBe("No user 7");
  expect(leftOf(Codec.struct({ message: Codec.string })).message).toBe("No user 7");
  const Loose = Codec.reply([[Gone, z.looseObject({})]], Codec.string);
  expect(Loose.encode(Either.left(error)).left).toMatchObject({ message: "Gone", id: 7 });
  expect(leftOf(z.object({ cause: z.string().optional() })).cause).toBeUndefined();
});

it("writes what a schema gives, so a fallback and a mask hold", () => {
  const Card = z.object({
    digits: z.string().transform((text) => text.slice(-2)),
    level: z.number().catch(0),
  });
  expect(Codec.reply([], Card).encode(Either.right({ digits: "1234", level: "x" })).right).toEqual({
    digits: "34",
    level: 0,
  });
});

it("takes a schema that is written for JSON, and a value of nothing", () => {
  const Dated = Codec.reply(
    [],
    z.object({ at: z.iso.datetime().transform((text) => new Date(text)) }),
  );
  expect(roundTrip(Dated, Either.right({ at: new Date(0) }))).toEqual(
    Either.right({ at: new Date(0) }),
  );
  expect(roundTrip(Codec.reply([], z.void()), Either.right())).toEqual(Either.right());
});

it("holds the codecs inside it to its rule, and no others", () => {
  const Inner = Codec.option(Codec.try(Codec.string, { errors: [Gone] }));
  const inner = Option.some(Try.failure(new Gone({ id: 7 })));
  const [inside, outside] = roundTrip(Codec.tuple([Codec.reply([], Inner), Inner]), [
    Either.right(inner),
    inner,
  ]);
  expect([inside.get().get().error.id, outside.get().error.id]).toEqual([undefined, 7]);
});

it.each([
  [Reply, Either.left(new RangeError("x")), '["left"]. Its class is not listed'],
  [Reply, Either.left("x"), '["left"]. Its class is not listed'],
  [Reply, Either.left(new Late({ due: "never" })), '["left","due"]. Its schema refuses'],
  [Reply, Try.success(1), "[]. Pass a value of type Either"],
  [
    Codec.reply([], Codec.array(Codec.struct({ a: z.number() }))),
    Either.right([{ a: 1 }, {}]),
    '["right",1,"a"]',
  ],
  [
    Codec.reply([], Codec.unknown),
    Either.right({ a: new Map() }),
    '["right","a"]. JSON cannot hold it',
  ],
  [Codec.reply([], z.any()), Either.right([new Error("x")]), '["right"]. Its class is not listed'],
  [
    Codec.reply([], Compact.try(Codec.string)),
    Either.right(Try.failure(new Error("x"))),
    "use Codec.try",
  ],
])("refuses what was not named, with its path: %#", (codec, value, words) => {
  expect(() => codec.encode(value)).toThrow(UsageError);
  expect(() => codec.encode(value)).toThrow(words);
});

it.each([
  [{ _tag: "Other" }, ["left", "_tag"]],
  [{ name: "FatalError" }, ["left", "name"]],
  [{ _tag: "Late", due: "never" }, ["left", "due"]],
  ["Gone", ["left"]],
])("gives an issue for the error %j", (left, path) => {
  const Lenient = Codec.reply(
    [FatalError, [Late, z.object({ due: z.coerce.date() })]],
    Codec.string,
  );
  expect(Lenient.decode({ _tag: "Left", left }).errors).toMatchObject([{ path }]);
});
