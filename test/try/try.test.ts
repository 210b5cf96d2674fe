import {
  Either,
  FatalError,
  NonError,
  NoSuchElementError,
  Option,
  Try,
  UsageError,
  Validated,
} from "trygen";
import { describe, expect, it, vi } from "vitest";
import { bang, boom, FUTURE, throwing, thrownBy, TRY, unreachable } from "../support/types.js";

describe.each([TRY, FUTURE])("$name", ({ name, Type, ok, no }) => {
  it("runs a function in of, and captures its throw", async () => {
    expect(await Type.of(() => 1)).toStrictEqual(Try.success(1));
    expect((await Type.of(throwing(boom))).error).toBe(boom);
  });

  it("lifts a function, with its this, name and length", async () => {
    function divide(a, b) {
      if (b === 0) throw bang;
      return (this.scale * a) / b;
    }
    const object = { scale: 10, divide: Type.lift(divide) };
    expect(await object.divide(1, 2)).toStrictEqual(Try.success(5));
    expect((await object.divide(1, 0)).error).toBe(bang);
    expect([object.divide.name, object.divide.length]).toEqual(["divide", 2]);
  });

  it.each(["of", "lift"])("refuses a value in %s", (method) => {
    expect(() => Type[method](42)).toThrow(
      new UsageError(`${name}.${method} got 42. Pass a function: () => value.`),
    );
  });

  it("maps the error, and wraps what is no Error", async () => {
    expect((await no(boom).mapFailure((cause) => new Error("x", { cause }))).error.cause).toBe(
      boom,
    );
    expect((await no(boom).mapFailure(() => "text")).error).toStrictEqual(new NonError("text"));
    expect(await ok(1).mapFailure(unreachable)).toStrictEqual(Try.success(1));
  });

  it("taps the error, and keeps both if the tap throws", async () => {
    const f = vi.fn();
    expect((await no(boom).tapFailure(f)).error).toBe(boom);
    expect(await ok(1).tapFailure(f)).toStrictEqual(Try.success(1));
    await thrownBy(() => no(new FatalError()).tapFailure(f));
    expect(f.mock.calls).toEqual([[boom]]);
    expect((await no(boom).tapFailure(throwing(bang))).error).toMatchObject({
      error: bang,
      suppressed: boom,
    });
  });

  it("fails a filter with a NoSuchElementError by default", async () => {
    const { error } = await ok(7).filter(() => false);
    expect(error).toStrictEqual(new NoSuchElementError("filter() refused the value", { cause: 7 }));
    expect(error.cause).toBe(7);
  });

  it("transforms either case, and does not hand one function's failure to the other", async () => {
    expect(await ok(1).transform((x) => ok(x + 1), unreachable)).toStrictEqual(Try.success(2));
    expect(await no(boom).transform(unreachable, ok)).toStrictEqual(Try.success(boom));
    expect((await ok(1).transform(throwing(boom), unreachable)).error).toBe(boom);
  });

  it("inverts in failed", async () => {
    expect(await no(boom).failed()).toStrictEqual(Try.success(boom));
    expect((await ok(1).failed()).error).toStrictEqual(
      new NoSuchElementError("failed() on a Success", { cause: 1 }),
    );
  });

  it("hands a throw in fold to the failure's function", async () => {
    expect(await ok(1).fold((error) => [error], throwing(boom))).toEqual([boom]);
  });

  it.each([boom, { digest: "REDIRECT" }])("lets %s out of rethrow unchanged", async (thrown) => {
    const failure = Type.of(throwing(thrown));
    expect(await thrownBy(() => failure.rethrow((x) => x === thrown))).toBe(thrown);
    expect(
      await thrownBy(() =>
        failure
          .rethrow(() => true)
          .recover(unreachable)
          .finally(() => {}),
      ),
    ).toBe(thrown);
    expect(await failure.rethrow(() => false)).toBe(await failure);
    expect(await ok(1).rethrow(unreachable)).toStrictEqual(Try.success(1));
  });

  const callbacks = [
    ["mapFailure", (f) => no(bang).mapFailure(f)],
    ["transform", (f) => no(bang).transform(unreachable, f)],
    ["transform", (f) => ok(1).transform(f, unreachable)],
    ["rethrow", (f) => no(bang).rethrow(f)],
  ];

  it.each(callbacks)("captures a throw in %s", async (_, call) => {
    expect((await call(throwing(boom))).error).toBe(boom);
  });

  const more = [
    ["tapFailure", (f) => no(bang).tapFailure(f)],
    ["fold", (f) => ok(1).fold(unreachable, f)],
    ["of", (f) => Type.of(f)],
  ];

  it.each([...callbacks, ...more])(
    "lets a FatalError through %s, and refuses a value there",
    async (method, call) => {
      const fatal = new FatalError();
      expect(await thrownBy(() => call(throwing(fatal)))).toBe(fatal);
      expect(() => call(42)).toThrow(`${name}.${method} got 42.`);
    },
  );

  it("checks both of transform's functions, and that they give a result", async () => {
    expect(() => ok(1).transform(ok, 42)).toThrow(`${name}.transform got 42.`);
    expect(() => no(boom).transform(42, ok)).toThrow(`${name}.transform got 42.`);
    expect((await thrownBy(() => ok(1).transform(() => 42, ok))).message).toMatch(
      `${name}.transform got 42.`,
    );
  });

  it("converts to and from Either", async () => {
    expect(await ok(1).toEither()).toStrictEqual(Either.right(1));
    expect(await no(boom).toEither()).toStrictEqual(Either.left(boom));
    expect(await Type.fromEither(Either.right(1))).toStrictEqual(Try.success(1));
    expect((await Type.fromEither(Either.left(boom))).error).toBe(boom);
    expect((await Type.fromEither(Either.left("gone"))).error).toStrictEqual(new NonError("gone"));
    expect((await thrownBy(() => Type.fromEither(ok(1)))).message).toMatch(
      `${name}.fromEither got Success(…).`,
    );
  });
});

describe("Try", () => {
  it("does not look at a promise that of's function returns", () => {
    const promise = Promise.resolve(1);
    expect(Try.of(() => promise).value).toBe(promise);
  });

  it("fails with a NoSuchElementError for a missing value by default", () => {
    const missing = new NoSuchElementError("Expected a value, found none");
    expect(Try.fromNullable(null).error).toStrictEqual(missing);
    expect(Try.fromOption(Option.none()).error).toStrictEqual(missing);
  });

  it("converts to Option and from Validated", () => {
    expect(Try.success(null).toOption()).toStrictEqual(Option.some(null));
    expect(Try.failure(boom).toOption()).toStrictEqual(Option.none());
    expect(Try.fromValidated(Validated.valid(1))).toStrictEqual(Try.success(1));
    expect(Try.fromValidated(Validated.invalid(boom, 2)).error.errors).toEqual([boom, 2]);
  });
});
