import { UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { ASYNC, bang, boom, delay, errorOf, throwing, thrownBy } from "../support/types.js";

describe.each(ASYNC)("$name.retry", (type) => {
  const { Type, no, sync } = type;

  it("awaits onRetry before each wait, and never calls it after the last attempt", async () => {
    const log = [];
    const result = await Type.retry(({ attempt }) => (log.push(attempt), no(boom)), {
      attempts: 3,
      delay: (_, attempt) => attempt - 1,
      onRetry: (...args) => delay(5).then(() => log.push(args)),
    });
    expect([result, log]).toEqual([sync.no(boom), [1, [boom, 1, 0], 2, [boom, 2, 1], 3]]);
  });

  it.each([false, true])(
    "does not call it if `when` refuses, or after an abort (join: %s)",
    async (join) => {
      const [onRetry, controller] = [vi.fn(), new AbortController()];
      await Type.retry(() => no(boom), { attempts: 3, when: () => false, onRetry, join });
      const aborting = () => (controller.abort(bang), no(boom));
      await errorOf(type, () =>
        Type.retry(aborting, { attempts: 3, signal: controller.signal, onRetry, join }),
      );
      expect(onRetry).not.toHaveBeenCalled();
    },
  );

  it.each([throwing(bang), () => Promise.reject(bang)])(
    "treats its throw as one from `when`",
    async (hook) => {
      for (const option of ["when", "onRetry"])
        expect(
          await errorOf(type, () => Type.retry(() => no(boom), { attempts: 2, [option]: hook })),
        ).toBe(bang);
    },
  );

  it("does not wait for a time that has passed", async () => {
    const onRetry = vi.fn();
    const result = await Type.retry(() => no(boom), { attempts: 2, delay: () => -5000, onRetry });
    expect([result, onRetry.mock.calls]).toEqual([sync.no(boom), [[boom, 1, 0]]]);
  });

  it.each([NaN, undefined, "5"])("keeps the failure as the cause if delay gives %o", async (ms) => {
    const error = await thrownBy(() =>
      Type.retry(() => no(boom), { attempts: 2, delay: () => ms }),
    );
    expect([error instanceof UsageError, error.cause]).toEqual([true, boom]);
  });

  it("refuses an onRetry that is no function", () => {
    expect(() => Type.retry(() => no(boom), { attempts: 2, onRetry: 1 })).toThrow(
      "Set onRetry to a function",
    );
  });
});
