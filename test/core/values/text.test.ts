import { inspect } from "node:util";
import fc from "fast-check";
import { AsyncEither, Either, Future, Option, TaggedError, Try, Validated } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { friends, graphs, nest } from "../../support/graphs.js";
import { boom, SYNC, throwing, thrownBy } from "../../support/types.js";

class NotFound extends TaggedError("NotFound") {}
const messageOf = (value) =>
  Try.failure([value])
    .error.message.slice("Failed with [".length)
    .replace(/]?, which is not an Error$/, "");

describe("a message", () => {
  describe.each([{ name: "SECRET", passwordHash: "SECRET" }, "SECRET"])(
    "shows nothing of the payload %j",
    (payload) => {
      it.each([
        () =>
          Try.success(payload)
            .filter(() => false)
            .get(),
        () =>
          Future.success(payload)
            .filter(() => false)
            .get(),
        () => Try.success(payload).failed().get(),
        () => Future.success(payload).failed().get(),
        () => Either.right(payload).getLeft(),
        () => AsyncEither.right(payload).getLeft(),
        () => Option.some(payload).flatten(),
        () => Future.success(payload).flatten(),
        () => Try.success(1).flatMap(() => Either.right(payload)),
        () => Try.all(Validated.valid(payload)),
        () =>
          Try.gen(function* () {
            yield Try.success(payload);
          }),
        () => Either.left([Option.some(payload)]).get(),
      ])("in %s", async (call) => {
        const error = await thrownBy(call);
        expect(error.name).toMatch(/NoSuchElementError|UsageError/);
        expect(error.stack).not.toContain("SECRET");
      });

      it("keeps it as the cause, which a log and a clone leave out", () => {
        const { error } = Try.success(payload).filter(() => false);
        expect(error.cause).toBe(payload);
        expect(inspect([error, structuredClone(error)], { depth: null })).not.toContain("SECRET");
        expect(Object.assign(error, { cause: 1 }).cause).toBe(1);
      });
    },
  );

  it.each([
    [new NotFound({ id: "SECRET", message: "no such user" }), "NotFound: no such user"],
    [Object.assign(new Error("refused"), { code: "E1", token: "SECRET" }), "Error: refused: E1"],
    [{ _tag: "Gone", token: "SECRET" }, "{Gone}"],
    [{ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 }, "{a, b, c, d, e}"],
    [{ message: { token: "SECRET" } }, "{message}"],
    [new URL("https://user:SECRET@example.com"), "[object URL]"],
    [Buffer.from("SECRET"), "[object Uint8Array]"],
    [() => "SECRET", "[object Function]"],
    [Either.left({ token: "SECRET" }), "Left({token})"],
    [Option.none(), "None"],
    [friends(11), "{id, friends}"],
  ])("shows value %# by what it calls itself, or by its keys", (value, shown) => {
    expect(messageOf(value)).toBe(shown);
  });

  it("calls no toJSON and no toString", () => {
    const spy = vi.fn();
    messageOf({ toJSON: spy, toString: spy });
    messageOf(Object.assign(new Error(), { toJSON: spy, toString: spy }));
    expect(spy).not.toHaveBeenCalled();
  });

  it("reads as many of a million rows as of a hundred", () => {
    const readsOf = (length) => {
      let reads = 0;
      messageOf(
        new Proxy(Array(length).fill({ id: 1 }), { get: (rows, key) => (reads++, rows[key]) }),
      );
      return reads;
    };
    expect(readsOf(1_000_000)).toBe(readsOf(100));
  });

  it.each(["", "x"])("is cut between two characters, after %j", (prefix) => {
    const long = prefix + "😀".repeat(200);
    for (const value of [long, new Error(long), { [long]: 1 }]) {
      expect(messageOf(value)).toMatch(/😀…$/);
      expect(messageOf(value).isWellFormed()).toBe(true);
    }
  });
});

describe.each(SYNC)("console.log of $name", ({ ok, tags }) => {
  it.each(
    [
      [new NotFound({ id: 7, cause: boom }), {}],
      ["text", {}],
      [1n, {}],
      [{ a: { b: { c: { d: 1 } } } }, {}],
      [{ a: { b: { c: { d: 1 } } } }, { depth: null }],
      [{ a: { b: 1 } }, { depth: 0 }],
      [{ a: 1 }, { colors: true }],
      [Array(1_000_000).fill(0), {}],
      [[1, 2, 3], { maxArrayLength: 1 }],
    ].map(([payload, options]) => [() => payload, options]),
  )("shows payload %# as Node shows it alone", (payload, options) => {
    expect(inspect(ok(payload()), options)).toBe(`${tags[1]}(${inspect(payload(), options)})`);
  });

  it("counts the levels around the result, and marks a cycle through it", () => {
    const holder = {};
    holder.result = ok(holder);
    expect(inspect([[ok({ a: { b: 1 } })]])).toContain(`${tags[1]}({ a: [Object] })`);
    expect(inspect(holder.result, { depth: null })).toBe(`${tags[1]}({ result: [Circular] })`);
  });
});

it("console.log of a failure shows the error's stack, fields and cause", () => {
  const error = new NotFound({ id: 7, cause: boom });
  expect(inspect(Either.left(error))).toMatch(
    /^Left\(NotFound.*\n +at [^]*id: 7[^]*\[cause]: Error: boom/,
  );
  expect(inspect([Try.failure(boom), Option.none()])).toContain("Failure(Error: boom\n");
});

it("a message, toString and inspect end soon and never throw, for any value", () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const raise = throwing(boom);
  const hostile = fc.constantFrom(
    () => revoked,
    () => new Proxy({}, { get: raise, ownKeys: raise, getPrototypeOf: raise }),
    () => Object.defineProperties(new Error(), { name: { get: raise }, message: { get: raise } }),
    () => Object.defineProperty({}, "name", { get: raise, enumerable: true }),
    () => ({
      get [Symbol.toStringTag]() {
        return raise();
      },
    }),
    () => ({ toJSON: raise, toString: raise }),
    () => "x".repeat(5_000_000),
    () => new Uint8Array(50_000_000),
    () => Array(2 ** 32 - 1),
    () => nest(20_000, Option.some, 1),
    () => friends(11),
  );
  const leaves = fc.oneof(
    hostile,
    fc
      .anything({ withBigInt: true, withMap: true, withNullPrototype: true })
      .map((value) => () => value),
  );

  const property = fc.property(fc.option(graphs, { freq: 3 }), leaves, (build, leaf) => {
    let visits = 0;
    const counted = {
      get visit() {
        return visits++;
      },
    };
    const value = build ? build([counted, leaf()]) : leaf();
    const [message, text] = [Try.failure([value]).error.message, String(Either.right(value))];
    expect(message.length).toBeLessThan(250);
    expect([text.length <= 10_001, text.includes("\n")]).toEqual([true, false]);
    expect(visits).toBeLessThan(5000);
    expect(inspect(Either.right(value), { maxArrayLength: 5, maxStringLength: 50 })).toMatch(
      /^Right\(/,
    );
  });
  fc.assert(property);
});
