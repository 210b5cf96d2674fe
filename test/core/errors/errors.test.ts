import { runInNewContext } from "node:vm";
import {
  FatalError,
  matchTag,
  NonError,
  NoSuchElementError,
  TaggedError,
  TimeoutError,
  Try,
  UsageError,
} from "trygen";
import { describe, expect, it } from "vitest";
import { boom, throwing, thrownBy } from "../../support/types.js";

describe("the library's errors", () => {
  const CLASSES = [NonError, NoSuchElementError, TimeoutError, FatalError, UsageError];

  it.each(CLASSES)("$name has its name, and is an instance of its own classes only", (Class) => {
    const error = new Class(5);
    expect(error.stack).toMatch(new RegExp(`^${Class.name}: `));
    expect(error._tag).toBe(error instanceof FatalError ? undefined : Class.name);
    expect(CLASSES.filter((Other) => error instanceof Other)).toEqual(
      Class === UsageError ? [FatalError, UsageError] : [Class],
    );
    for (const other of [boom, null, 1, { name: Class.name, _tag: Class.name }])
      expect(other instanceof Class).toBe(false);
  });

  it("leave instanceof as it is for a user's subclasses, which may set a name", () => {
    class Crash extends FatalError {
      name = "Crash";
    }
    expect([new Crash() instanceof Crash, new Crash() instanceof FatalError]).toEqual([true, true]);
    expect(new FatalError() instanceof Crash).toBe(false);
    expect(new Crash().name).toBe("Crash");
  });

  it("TimeoutError holds the milliseconds", () => {
    expect(new TimeoutError(50)).toMatchObject({ timeout: 50, message: "Timed out after 50 ms" });
  });
});

describe("a Failure", () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();

  it.each([
    ["text", '"text"'],
    [undefined, "undefined"],
    [null, "null"],
    [1n, "1"],
    [Symbol("s"), "Symbol(s)"],
    [{ status: 500 }, "{status}"],
    [Object.create(null), "{}"],
    [{ toJSON: throwing(boom) }, "{toJSON}"],
    [{ _tag: "Gone", code: 410, message: "for good", id: 7 }, "{Gone: for good: 410}"],
    [{ inner: Object.assign(new Error("x"), { token: "SECRET" }) }, "{inner}"],
    [{ [Symbol.toStringTag]: "NoError" }, "[object NoError]"],
    [{ [Symbol.toStringTag]: "Errors" }, "[object Errors]"],
    ["x".repeat(500), `"${"x".repeat(199)}…`],
  ])("wraps non-error %#, and get throws the original", async (thrown, shown) => {
    const result = Try.of(throwing(thrown));
    expect(result.error).toBeInstanceOf(NonError);
    expect(result.error.cause).toBe(thrown);
    expect(result.error.message).toBe(`Failed with ${shown}, which is not an Error`);
    expect(await thrownBy(() => result.get())).toBe(thrown);
  });

  it("wraps a value that throws when it is looked at", () => {
    expect(Try.failure(revoked).error.cause === revoked).toBe(true);
  });

  it.each([
    runInNewContext("new TypeError('far')"),
    new DOMException("stop", "AbortError"),
    { [Symbol.toStringTag]: "DOMException" },
    Object.create(Error.prototype),
    Object.freeze(new Error("frozen")),
  ])("holds error %# itself, with its stack as it was", (error) => {
    const { stack } = error;
    expect(Try.of(throwing(error)).error).toBe(error);
    expect(error.stack).toBe(stack);
  });

  it("never holds a FatalError, however deep in SuppressedErrors", async () => {
    const join = (error, suppressed) =>
      Object.assign(new Error(), { name: "SuppressedError", error, suppressed });
    let deep = new FatalError();
    for (let i = 0; i < 20_000; i++) deep = join(boom, deep);
    for (const fatal of [new FatalError(), new UsageError(), join(new FatalError(), boom), deep]) {
      expect((await thrownBy(() => Try.failure(fatal))) === fatal).toBe(true);
    }

    const cyclic = join(boom, boom);
    cyclic.suppressed = cyclic;
    const holder = Object.assign(new Error("", { cause: new FatalError() }), {
      error: new FatalError(),
    });
    for (const harmless of [cyclic, holder]) expect(Try.failure(harmless).error).toBe(harmless);
  });
});

describe("TaggedError", () => {
  class NotFound extends TaggedError("NotFound") {}

  it("declares a real Error with its tag, name and fields", () => {
    const error = new NotFound({ id: "7", message: "no such user", cause: boom });
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "NotFound", message: "no such user", cause: boom });
    expect({ ...error }).toEqual({ _tag: "NotFound", id: "7" });
    expect(error.stack).toMatch(/^NotFound: no such user\n.*errors\.test/);
  });

  it("needs no argument", () => {
    expect(new NotFound()).toMatchObject({ _tag: "NotFound", message: "" });
    expect("cause" in new NotFound({})).toBe(false);
  });

  it("keeps its own tag, stack and prototype whatever the fields say", () => {
    const error = new NotFound(JSON.parse('{"_tag":"Other","stack":"forged","__proto__":{"x":1}}'));
    expect(error).toBeInstanceOf(NotFound);
    expect(error._tag).toBe("NotFound");
    expect(error.stack).not.toBe("forged");
    expect(Object.keys(error)).toEqual(["_tag", "__proto__"]);
  });

  it("lets a field or a subclass set the name", () => {
    expect(new NotFound({ name: "Ada" }).name).toBe("Ada");
    expect(Object.assign(new NotFound(), { name: "Other" }).name).toBe("Other");
  });

  it("refuses a message in place of its fields", () => {
    expect(() => new NotFound("gone")).toThrow(
      new UsageError('new NotFound got "gone". Pass an object, such as { message }.'),
    );
  });

  it("refuses a tag that is no string", () => {
    expect(() => TaggedError()).toThrow(
      new UsageError("TaggedError got undefined. Pass the tag as a string."),
    );
  });
});

describe("matchTag", () => {
  const handlers = { A: (error) => ["a", error], B: undefined };

  it("calls the handler for the tag, before the fallback", () => {
    expect(matchTag({ _tag: "A" }, handlers, () => "rest")).toEqual(["a", { _tag: "A" }]);
  });

  it.each([{ _tag: "B" }, { _tag: "constructor" }, { _tag: ["A"] }, boom, null])(
    "sends %s to the fallback",
    (error) => {
      expect(matchTag(error, handlers, (rest) => [rest])).toEqual([error]);
    },
  );

  it("names a tag that has no handler", () => {
    expect(() => matchTag({ _tag: "C" }, handlers)).toThrow(
      new UsageError('matchTag got "C". Add a handler for its tag, or a third argument.'),
    );
    expect(() => matchTag(boom, handlers)).toThrow("got Error: boom");
  });
});
