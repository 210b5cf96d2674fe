import { types } from "node:util";
import {
  FatalError,
  NonError,
  NoSuchElementError,
  TaggedError,
  TimeoutError,
  Try,
  UsageError,
} from "trygen";
import { Codec } from "trygen/json";
import * as v from "valibot";
import { afterEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { boom } from "../support/types.js";
import { DateCodec, Expired, issuesOf, nest, NotFound, roundTrip } from "./support.js";

const tryOf = (...errors) => Codec.try(Codec.unknown, { errors });
const viaTry = (error, ...classes) => roundTrip(tryOf(...classes), Try.failure(error)).error;
const readError = (error, ...classes) =>
  tryOf(...classes)
    .decode({ _tag: "Failure", error })
    .get().error;

afterEach(() => vi.unstubAllGlobals());

describe("an error through a codec", () => {
  it("comes back as a real instance of its class, with its fields and causes", () => {
    const error = new NotFound({
      id: "7",
      message: "gone",
      cause: new Expired({ days: 2, cause: new URIError("bad") }),
    });
    const back = roundTrip(Codec.error([NotFound, Expired]), error);
    expect([back, back.cause, back.cause.cause]).toStrictEqual([
      error,
      error.cause,
      error.cause.cause,
    ]);
    expect([types.isNativeError(back), Object.keys(back)]).toEqual([true, ["_tag", "id"]]);
    expect(Object.getOwnPropertyDescriptor(back, "id")).toEqual(
      Object.getOwnPropertyDescriptor(error, "id"),
    );
  });

  it.each([
    ...[Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError].map(
      (Class) => new Class("x"),
    ),
    new AggregateError([boom, 1], "x"),
    new NonError({ name: "looks like", message: "an error" }),
    new NoSuchElementError("x"),
    new TimeoutError(5),
  ])("needs no listing for $name", (error) => {
    for (const back of [
      viaTry(error),
      roundTrip(Codec.error([]), error),
      roundTrip(Codec.error([Error]), error),
    ]) {
      expect([back, back.cause, back.errors, Object.keys(back)]).toStrictEqual([
        error,
        error.cause,
        error.errors,
        Object.keys(error),
      ]);
    }
  });

  it("is a SuppressedError of the platform's class where there is one", () => {
    class SuppressedError extends Error {}
    SuppressedError.prototype.name = "SuppressedError";
    vi.stubGlobal("SuppressedError", SuppressedError);
    const back = viaTry(Object.assign(new SuppressedError(), { error: boom, suppressed: 1 }));
    expect([back.constructor, back.error, back.suppressed, Object.keys(back)]).toStrictEqual([
      SuppressedError,
      boom,
      1,
      [],
    ]);
  });

  it("is a plain Error with its name and fields under Codec.try, if its class is not listed", () => {
    const back = viaTry(new NotFound({ id: "7" }));
    expect([back.constructor, { ...back }]).toEqual([
      Error,
      { name: "NotFound", _tag: "NotFound", id: "7" },
    ]);
    expect(viaTry(new DOMException("late", "TimeoutError"))).not.toBeInstanceOf(TimeoutError);
    expect(viaTry(new (TaggedError("TimeoutError"))()).constructor).toBe(Error);
    expect(readError({ name: "AggregateError", message: "no list" }).constructor).toBe(Error);
  });

  it("must be of a listed class under Codec.error, though its causes need not be", () => {
    const codec = Codec.error([NotFound, Expired]);
    expect(issuesOf(codec.decode({ name: "TypeError", message: "" }))).toEqual([
      'name: Expected NotFound or Expired, got "TypeError"',
    ]);
    expect(issuesOf(codec.decode({ _tag: "Other", name: "NotFound", message: "" }))).toEqual([
      '_tag: Expected NotFound or Expired, got "Other"',
    ]);
    expect(issuesOf(Codec.error([]).decode({ name: "Other", message: "" }))).toEqual([
      'name: Expected a built-in error, got "Other"',
    ]);
    expect(
      codec.decode({ name: "NotFound", message: "", cause: { name: "Other", message: "" } }).get(),
    ).toMatchObject({ _tag: "NotFound", cause: { name: "Other" } });
    for (const wrong of [boom, "text"])
      expect(() => codec.encode(wrong)).toThrow(
        /^Codec.error's .*Pass NotFound or Expired, or list its class/,
      );
  });

  it("is found by its tag after a minifier has renamed its class", () => {
    class t extends TaggedError("Gone") {}
    expect(viaTry(new t({ name: "Ada" }), t)).toStrictEqual(new t({ name: "Ada" }));
  });

  it("is found by its name if it has no tag, and its constructor is not run", () => {
    const constructed = vi.fn();
    class Named extends Error {
      name = (constructed(), "Named");
    }
    class Nameless extends Error {}
    class OnPrototype extends Error {}
    OnPrototype.prototype.name = "Other";
    class HandTagged extends Error {
      _tag = "Hand";
    }
    const classes = [Named, Nameless, OnPrototype, HandTagged];
    expect(classes.map((Class) => viaTry(new Class(), ...classes).constructor)).toEqual(classes);
    expect(constructed).toHaveBeenCalledOnce();
    expect(viaTry(Object.assign(new Nameless(), { name: "Own" }), Nameless).name).toBe("Own");
    expect(viaTry(new OnPrototype(), OnPrototype).name).toBe("Other");
  });

  it("is never fatal, even if listed", () => {
    class Crash extends FatalError {}
    for (const name of ["FatalError", "UsageError", "Crash"]) {
      const data = { name: "SuppressedError", message: "", error: { name, message: "" } };
      expect(readError(data, FatalError, UsageError, Crash).error).not.toBeInstanceOf(FatalError);
      expect(Codec.error([Crash]).decode({ name, message: "" }).isInvalid()).toBe(true);
    }
    expect(Codec.error([Crash]).decode({ name: "TypeError", message: "" }).isInvalid()).toBe(true);
  });

  it("cannot pick a class, a prototype or a stack", () => {
    for (const name of ["Function", "constructor", "__proto__"])
      expect(readError({ name, message: "" }).constructor).toBe(Error);
    const back = readError(
      JSON.parse(
        '{"name":"NotFound","message":"","stack":"forged","__proto__":{"x":1},"constructor":1}',
      ),
      NotFound,
    );
    expect([Object.getPrototypeOf(back), back.x, back.constructor]).toEqual([
      NotFound.prototype,
      undefined,
      1,
    ]);
    expect(back.stack).not.toBe("forged");
  });

  it.each([
    ["text", 'error: Expected an object for an error, got "text"'],
    [{ message: "" }, "error.name: Expected a string, got nothing"],
    [{ name: "Error", message: 1 }, "error.message: Expected a string, got 1"],
    [{ name: "Error", message: "", _tag: 1 }, "error._tag: Expected a string, got 1"],
    [
      { name: "AggregateError", message: "", errors: [{ name: "Expired", message: "" }] },
      "error.errors.0.at: Expected a string, got nothing",
    ],
  ])("is refused as %j", (error, issue) => {
    expect(
      issuesOf(
        tryOf([Expired, Codec.struct({ at: DateCodec })]).decode({ _tag: "Failure", error }),
      ),
    ).toEqual([issue]);
  });

  it("keeps its built-in class and its cause through a structuredClone of the result", () => {
    const back = tryOf()
      .decode(structuredClone(Try.failure(new TypeError("x", { cause: boom }))))
      .get().error;
    expect([back, back.cause]).toStrictEqual([new TypeError("x"), boom]);
  });

  it("writes no stack and no untagged field", () => {
    const http = Object.assign(new Error("refused"), { token: "SECRET" });
    const text = tryOf(NotFound).stringify(
      Try.failure(new NotFound({ inner: [http], cause: new Error("", { cause: { http } }) })),
    );
    expect(text.match(/refused/g)).toHaveLength(2);
    expect(text).not.toMatch(/SECRET|stack|errors\.test/);
  });

  it.each([{ name: "Ada", message: "hi", id: 1 }, { name: "Ada" }, { message: "hi" }, [1], null])(
    "keeps the cause %j as data",
    (cause) => {
      expect(viaTry(new Error("", { cause })).cause).toStrictEqual(cause);
    },
  );

  it("revives a cause that has a code, and nothing inside a cause that is a list", () => {
    const [coded, like] = [
      Object.assign(new TypeError("x"), { code: 1 }),
      { name: "Error", message: "x" },
    ];
    expect(viaTry(new Error("", { cause: coded })).cause).toStrictEqual(coded);
    expect(viaTry(new Error("", { cause: [like] })).cause).toStrictEqual([like]);
    expect(readError({ ...like, errors: "none" }).errors).toBe("none");
  });

  it("keeps a tagged error's fields as data, whatever they are called", () => {
    const like = { name: "Error", message: "x" };
    expect(viaTry(new NotFound({ error: like, errors: [like] }), NotFound)).toStrictEqual(
      new NotFound({ error: like, errors: [like] }),
    );
  });

  it("sends a cause that JSON cannot hold as text, and cuts a cycle", () => {
    const cyclic = new AggregateError([]);
    cyclic.errors.push((cyclic.cause = cyclic));
    expect([viaTry(10n).cause, viaTry(new Map()).cause]).toEqual(["10", "[object Map]"]);
    expect(tryOf().encode(Try.failure(cyclic)).error).toStrictEqual({
      name: "AggregateError",
      message: "",
      errors: [null],
    });
    expect(viaTry(new AggregateError([boom, boom])).errors).toEqual([boom, boom]);
  });

  it("refuses a chain of causes past the limit, in both directions", () => {
    const failure = Try.failure(nest(20_000, (cause) => new Error("", { cause }), boom));
    expect(() => tryOf().encode(failure)).toThrow(/256 levels/);
    expect(tryOf().decode(failure).errors[0].message).toMatch("256 levels");
  });

  it("refuses two classes of one name", () => {
    class Twin extends TaggedError("NotFound") {}
    expect(() => Codec.error([NotFound, Twin])).toThrow(
      'Codec.error got "NotFound". Two classes have that name',
    );
  });
});

describe("[Class, member]", () => {
  it.each([
    Codec.struct({ id: Codec.string }),
    z.strictObject({ id: z.string() }),
    v.strictObject({ id: v.string() }),
  ])("checks the fields", (member) => {
    const [codec, error] = [
      Codec.error([[NotFound, member]]),
      new NotFound({ id: "7", message: "gone", cause: boom }),
    ];
    expect([roundTrip(codec, error), roundTrip(codec, error).cause]).toStrictEqual([error, boom]);
    expect(codec.decode({ ...codec.encode(error), id: 7 }).errors.map(({ path }) => path)).toEqual([
      ["id"],
    ]);
  });

  it("converts them, in a cause too, and may name the common ones", () => {
    const error = new NotFound({
      cause: new Expired({ at: new Date(0), message: "old", code: 1 }),
    });
    const member = Codec.struct({ at: DateCodec, message: Codec.string });
    expect(viaTry(error, NotFound, [Expired, member]).cause).toStrictEqual(error.cause);
  });

  it("does not make an untagged error write its fields, and says so", () => {
    class Http extends Error {
      code = "E";
      status = 500;
    }
    expect(viaTry(new Http(), [Http, z.object({ code: z.string() })]).code).toBe("E");
    expect(() => viaTry(new Http(), [Http, z.object({ status: z.number() })])).toThrow(
      "declare it with TaggedError",
    );
  });

  it("finds a library class that is listed by its tag alone", () => {
    const { decode } = Codec.error([NoSuchElementError]);
    expect(decode({ name: "NoSuchElementError", message: "" }).isInvalid()).toBe(true);
    expect(issuesOf(decode(1))).toEqual([": Expected an object for an error, got 1"]);
    expect(roundTrip(Codec.error([TimeoutError]), new TimeoutError(5))).toStrictEqual(
      new TimeoutError(5),
    );
    expect(
      Codec.error([TimeoutError]).decode({ name: "TimeoutError", message: "" }).isInvalid(),
    ).toBe(true);
  });
});
