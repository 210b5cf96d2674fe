import { err, errAsync } from "neverthrow";
import { Either, TaggedError, Try, UsageError } from "trygen";
import { Codec } from "trygen/json";
import { describe, expect, it } from "vitest";
import { ASYNC, bang, EITHER, thrownBy, TRY } from "../../support/types.js";

class NotFound extends TaggedError("NotFound", ({ id }) => `No user ${id}`) {}
class Bare extends TaggedError("Bare") {}

describe("a TaggedError with a message function", () => {
  it("makes the message from the fields, for the stack too, unless one is given", () => {
    class Deeper extends NotFound {}
    class Busy extends TaggedError("Busy", () => "Try later") {}
    expect(new Deeper({ id: 7 }).stack).toMatch(/^NotFound: No user 7\n/);
    expect(
      [new Busy(), new NotFound({ id: 7, message: "" }), new Bare({ id: 7 })].map(
        ({ message }) => message,
      ),
    ).toEqual(["Try later", "", ""]);
  });

  it("keeps it through a codec", () => {
    const codec = Codec.error([NotFound]);
    expect(codec.parse(codec.stringify(new NotFound({ id: 7 }))).get()).toStrictEqual(
      new NotFound({ id: 7 }),
    );
  });

  it("refuses a message that is no function, but not the index that map passes", () => {
    expect(() => TaggedError("A", "text")).toThrow(
      new UsageError('TaggedError got "text". Pass a function: (fields) => message.'),
    );
    expect(["A", "B"].map(TaggedError).map((Class) => String(new Class()))).toEqual(["A", "B"]);
  });
});

describe.each([TRY, EITHER, ...ASYNC])("a list on $name", ({ no, sync }) => {
  it.each([
    ["recover", () => 1],
    ["recoverWith", () => sync.ok(1)],
  ])("makes %s take any of its tags and classes", async (method, f) => {
    for (const error of [new Bare(), new NotFound({ id: 1 })])
      expect(await no(error)[method](["Bare", NotFound], f)).toStrictEqual(sync.ok(1));
    for (const list of [["Bare", NotFound], []])
      expect(await no(bang)[method](list, f)).toStrictEqual(sync.no(bang));
    expect(() => no(bang)[method](["Bare", 42], f)).toThrow(UsageError);
  });
});

it.each([Try, Either])("a block says that neverthrow's err is not ours", async ({ gen }) => {
  for (const body of [
    function* () {
      yield* err("e");
    },
    async function* () {
      yield* errAsync("e");
    },
  ])
    expect((await thrownBy(() => gen(body))).message).toMatch(/not trygen's: convert it/);
});

describe("a clone of what encode gives", () => {
  const fields = () => ({
    url: new URL("http://127.0.0.1/a"),
    retry() {},
    inner: [{ url: new URL("http://127.0.0.1/b"), close() {} }],
  });
  const refusing = { "~standard": { validate: () => ({ issues: [] }) } };

  it.each([
    ["an error's fields", Codec.error([Bare]), new Bare(fields())],
    ["a cause", Codec.error([]), new Error("", { cause: fields() })],
    [
      "an unknown payload",
      Codec.option(Codec.unknown),
      Either.right([fields(), new Bare(fields()), { toJSON() {} }]).toOption(),
    ],
    ["a payload that its schema refuses", Codec.array(refusing), [fields()]],
  ])("is the data that stringify writes, for %s", (_, codec, value) => {
    expect(structuredClone(codec.encode(value))).toStrictEqual(JSON.parse(codec.stringify(value)));
    expect(codec.stringify(value)).toContain('{"url":"http://127.0.0.1/b"}');
  });

  it("keeps a Date, which a clone can hold", () => {
    expect(structuredClone(Codec.error([Bare]).encode(new Bare({ at: new Date(0) }))).at).toEqual(
      new Date(0),
    );
  });
});
