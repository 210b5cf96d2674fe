import { FatalError, TaggedError, UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import {
  ASYNC,
  ASYNC_EITHER,
  bang,
  boom,
  delay,
  EITHER,
  errorOf,
  FUTURE,
  throwing,
  thrownBy,
  TRY,
  unreachable,
} from "../../support/types.js";

class NotFound extends TaggedError("NotFound") {}
const suppressed = (error, earlier) => ({ name: "SuppressedError", error, suppressed: earlier });

describe.each([TRY, EITHER, FUTURE, ASYNC_EITHER])("$name", (type) => {
  const { name, Type, ok, no, sync } = type;

  describe.each([
    ["recover", (reason) => [reason]],
    ["recoverWith", (reason) => ok([reason])],
  ])("%s", (method, handler) => {
    it("handles any failure, or those of a class", async () => {
      expect(await no(bang)[method](handler)).toStrictEqual(sync.ok([bang]));
      expect(await no(bang)[method](RangeError, handler)).toStrictEqual(sync.ok([bang]));
      expect(await no(bang)[method](TypeError, unreachable)).toStrictEqual(sync.no(bang));
    });

    it("leaves a success alone, even one that holds such an error", async () => {
      expect(await ok(bang)[method](unreachable)).toStrictEqual(sync.ok(bang));
      expect(await ok(bang)[method](RangeError, unreachable)).toStrictEqual(sync.ok(bang));
    });

    if (sync === EITHER) {
      it("handles those with a tag", async () => {
        for (const left of [new NotFound(), { _tag: "NotFound" }]) {
          expect(await no(left)[method]("NotFound", handler)).toStrictEqual(sync.ok([left]));
        }
        for (const left of [{ _tag: "Denied" }, "NotFound", null]) {
          expect(await no(left)[method]("NotFound", unreachable)).toStrictEqual(sync.no(left));
        }
      });
    }

    it("treats a throw as the type does", async () => {
      expect(await errorOf(type, () => no(bang)[method](Error, throwing(boom)))).toBe(boom);
    });

    it("refuses a predicate in place of a class", () => {
      expect(() => ok(1)[method](() => true, handler)).toThrow("Pass a class or a tag");
    });

    it.each([[[42]], [[42, unreachable]], [[Error, 42]]])("refuses the arguments %s", (args) => {
      expect(() => ok(1)[method](...args)).toThrow(`${name}.${method} got 42.`);
    });
  });

  it("needs a result from recoverWith", async () => {
    expect(await thrownBy(() => no(boom).recoverWith(() => 1))).toBeInstanceOf(UsageError);
  });

  describe("finally", () => {
    it("runs once for either case, with no argument, and keeps the result", async () => {
      for (const result of [ok(1), no(boom)]) {
        const cleanup = vi.fn(() => no(bang));
        expect(await result.finally(cleanup)).toBe(await result);
        expect(cleanup.mock.calls).toEqual([[]]);
      }
    });

    it("loses no error", async () => {
      const fatal = new FatalError();
      expect(await errorOf(type, () => ok(1).finally(throwing(bang)))).toBe(bang);
      expect(await errorOf(type, () => no(boom).finally(throwing(bang)))).toMatchObject(
        suppressed(bang, boom),
      );
      expect(await thrownBy(() => no(boom).finally(throwing(fatal)))).toBe(fatal);
    });

    it("refuses a value", () => {
      expect(() => ok(1).finally(42)).toThrow(`${name}.finally got 42.`);
    });
  });

  describe("bracket", () => {
    const acquire = () => ok("db");

    it.each([
      ["a success", (db) => ok([db]), async (run) => (await run()).get(), ["db"]],
      ["a failure", () => no(boom), (run) => run(), sync.no(boom)],
      ["a throw", throwing(boom), (run) => errorOf(type, run), boom],
      ["a FatalError", throwing(new FatalError("f")), thrownBy, new FatalError("f")],
      [
        "no result",
        () => 42,
        async (run) => (await thrownBy(run)).message.slice(0, name.length + 15),
        `${name}.bracket got 42`,
      ],
    ])("releases once, after a use that gives %s", async (_, use, observe, outcome) => {
      const release = vi.fn();
      expect(await observe(() => Type.bracket(acquire, use, release))).toEqual(outcome);
      expect(release.mock.calls).toEqual([["db"]]);
    });

    it("neither uses nor releases what was not acquired", async () => {
      const bracket = (get) => Type.bracket(get, unreachable, unreachable);
      expect(await bracket(() => no(boom))).toStrictEqual(sync.no(boom));
      expect(await errorOf(type, () => bracket(throwing(boom)))).toBe(boom);
      expect((await thrownBy(() => bracket(() => 42))).message).toMatch(`${name}.bracket got 42`);
    });

    it("keeps both errors when use and release go wrong", async () => {
      const bracket = (use) => Type.bracket(acquire, use, throwing(bang));
      const fatal = new FatalError();
      expect(await errorOf(type, () => bracket(ok))).toBe(bang);
      expect(await errorOf(type, () => bracket(() => no(boom)))).toMatchObject(
        suppressed(bang, boom),
      );
      expect(await errorOf(type, () => bracket(throwing(boom)))).toMatchObject(
        suppressed(bang, boom),
      );
      expect(await thrownBy(() => bracket(throwing(fatal)))).toMatchObject(suppressed(bang, fatal));
    });

    it.each([0, 1, 2])("checks argument %i before it acquires", (index) => {
      const args = [unreachable, unreachable, unreachable].with(index, 42);
      expect(() => Type.bracket(...args)).toThrow(`${name}.bracket got 42.`);
    });
  });
});

describe.each(ASYNC)("$name", ({ Type, ok }) => {
  it("starts a bracket at once, and waits for its release", async () => {
    const log = [];
    const result = Type.bracket(
      () => ok(log.push("acquired")),
      ok,
      async () => log.push(await delay(2, "released")),
    );
    expect(log).toEqual(["acquired"]);
    await result;
    expect(log).toEqual(["acquired", "released"]);
  });

  it("runs finally after a rejection too", async () => {
    const [fatal, cleanup] = [new FatalError(), vi.fn()];
    const rejected = ok(1).map(throwing(fatal));
    expect(await thrownBy(() => rejected.finally(cleanup))).toBe(fatal);
    expect(cleanup).toHaveBeenCalledOnce();
    expect(await thrownBy(() => rejected.finally(() => Promise.reject(bang)))).toMatchObject(
      suppressed(bang, fatal),
    );
  });
});
