import { AsyncEither, Either, FatalError, NoSuchElementError, Option } from "trygen";
import { describe, expect, it, vi } from "vitest";
import {
  ASYNC_EITHER,
  bang,
  boom,
  delay,
  EITHER,
  throwing,
  thrownBy,
  unreachable,
} from "../support/types.js";

const { left, right } = Either;
const inList = (value) => [value];

describe.each([EITHER, ASYNC_EITHER])("$name", ({ name, Type, ok, no }) => {
  it("maps either side", async () => {
    expect(await no(1).mapLeft(inList)).toStrictEqual(left([1]));
    expect(await ok(1).mapLeft(unreachable)).toStrictEqual(right(1));
    expect(await no(1).bimap(inList, unreachable)).toStrictEqual(left([1]));
    expect(await ok(1).bimap(unreachable, inList)).toStrictEqual(right([1]));
  });

  it("taps the left", async () => {
    const f = vi.fn();
    expect([await no(1).tapLeft(f), await ok(2).tapLeft(f)]).toStrictEqual([left(1), right(2)]);
    expect(f.mock.calls).toEqual([[1]]);
  });

  it("swaps and merges", async () => {
    expect([await no(1).swap(), await ok(2).swap()]).toStrictEqual([right(1), left(2)]);
    expect([await no(1).merge(), await ok(2).merge()]).toEqual([1, 2]);
  });

  it("throws a NoSuchElementError for the wrong side, with the payload as its cause", async () => {
    expect(await no(1).getLeft()).toBe(1);
    for (const [call, message] of [
      [() => ok("a").getLeft(), "getLeft() on a Right"],
      [() => no("a").get(), 'get() on Left("a")'],
    ]) {
      const error = await thrownBy(call);
      expect(error).toBeInstanceOf(NoSuchElementError);
      expect(error).toMatchObject({ message, cause: "a" });
    }
  });

  it.each([
    ["mapLeft", (f) => no(1).mapLeft(f)],
    ["tapLeft", (f) => no(1).tapLeft(f)],
    ["bimap", (f) => no(1).bimap(f, unreachable)],
    ["bimap", (f) => ok(1).bimap(unreachable, f)],
    ["fold", (f) => ok(1).fold(unreachable, f)],
    ["attempt", (f) => Type.attempt(throwing(bang), f)],
  ])("lets a throw out of %s, and refuses a value there", async (method, call) => {
    expect(await thrownBy(() => call(throwing(boom)))).toBe(boom);
    expect(() => call(42)).toThrow(`${name}.${method} got 42.`);
  });

  it("maps exactly what attempt's function throws, unless it is fatal", async () => {
    const fatal = new FatalError();
    expect(await Type.attempt(() => 1, unreachable)).toStrictEqual(right(1));
    expect(await Type.attempt(throwing("text"), inList)).toStrictEqual(left(["text"]));
    expect(await thrownBy(() => Type.attempt(throwing(fatal), inList))).toBe(fatal);
    expect(() => Type.attempt(42, inList)).toThrow(`${name}.attempt got 42.`);
  });
});

describe("Either", () => {
  it("calls one of cond's functions", () => {
    expect(Either.cond(true, () => 1, unreachable)).toStrictEqual(right(1));
    expect(Either.cond(false, unreachable, () => 2)).toStrictEqual(left(2));
    expect(() => Either.cond(true, 42, unreachable)).toThrow("Either.cond got 42.");
    expect(() => Either.cond(true, unreachable, 42)).toThrow("Either.cond got 42.");
  });

  it("converts to Option", () => {
    expect([right(1).toOption(), left(1).toOption()]).toStrictEqual([
      Option.some(1),
      Option.none(),
    ]);
  });
});

describe("AsyncEither", () => {
  it("comes from a promise, and awaits the mapper", async () => {
    expect(await AsyncEither.fromPromise(delay(1, 1), unreachable)).toStrictEqual(right(1));
    expect(await AsyncEither.fromPromise(Promise.reject(boom), async (e) => [e])).toStrictEqual(
      left([boom]),
    );
    expect(
      await thrownBy(() => AsyncEither.fromPromise(Promise.reject(boom), throwing(bang))),
    ).toBe(bang);
    expect(() => AsyncEither.fromPromise(42, inList)).toThrow("AsyncEither.fromPromise got 42.");
    expect(() => AsyncEither.fromPromise(delay(0))).toThrow(
      "AsyncEither.fromPromise got undefined.",
    );
  });

  it("lifts a function, with its this, name and length", async () => {
    async function read(key) {
      return this[key] ?? Promise.reject(boom);
    }
    const object = { a: 1, read: AsyncEither.lift(read, inList) };
    expect([await object.read("a"), await object.read("b")]).toStrictEqual([
      right(1),
      left([boom]),
    ]);
    expect([object.read.name, object.read.length]).toEqual(["read", 1]);
    expect(() => AsyncEither.lift(42, inList)).toThrow("AsyncEither.lift got 42.");
    expect(() => AsyncEither.lift(read, 42)).toThrow("AsyncEither.lift got 42.");
  });
});

it("Either.lift keeps the function's shape, and maps what it throws", () => {
  function divide(a, b) {
    if (b === 0) throw this.error;
    return a / b;
  }
  const lifted = Either.lift(divide, (thrown) => [thrown]);
  expect([lifted.name, lifted.length, lifted(4, 2)]).toEqual(["divide", 2, Either.right(2)]);
  expect(lifted.call({ error: "zero" }, 1, 0)).toStrictEqual(Either.left(["zero"]));
  expect(() => lifted.call({ error: new FatalError() }, 1, 0)).toThrow(FatalError);
  expect(() => Either.lift(divide)).toThrow("Either.lift got undefined.");
});
