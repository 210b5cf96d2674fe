import { FatalError, UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { ASYNC, boom, unreachable } from "../../support/types.js";

describe.each(ASYNC)("$name as a Promise", ({ name, ok, no, from, sync }) => {
  const fatal = new FatalError();

  it("has a catch that sees a rejection, and no failure", async () => {
    expect(await from(Promise.reject(fatal)).catch((thrown) => [thrown])).toEqual([fatal]);
    expect(await no(boom).catch(unreachable)).toEqual(sync.no(boom));
    expect(ok(1).catch(null)).toBeInstanceOf(Promise);
  });

  it.each([undefined, null])(
    "takes %s for finally, which its sync twin refuses",
    async (nothing) => {
      expect(await ok(1).finally(nothing)).toEqual(sync.ok(1));
      expect(await no(boom).finally(nothing)).toEqual(sync.no(boom));
      await expect(from(Promise.reject(fatal)).finally(nothing)).rejects.toBe(fatal);
      expect(() => sync.ok(1).finally(nothing)).toThrow(UsageError);
    },
  );

  it("still refuses other things for finally", () => {
    expect(() => ok(1).finally(false)).toThrow(UsageError);
  });

  it("names itself in its tag", () => {
    expect(Object.prototype.toString.call(ok(1))).toBe(`[object ${name}]`);
  });

  it("goes through code that was written for a promise", async () => {
    const done = vi.fn();
    const instrument = (promise) => promise.finally(done).catch(unreachable).then(String);
    expect([await instrument(ok(1)), done.mock.calls]).toEqual([String(sync.ok(1)), [[]]]);
  });
});
