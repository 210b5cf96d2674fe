import { backoff, FatalError, UsageError } from "trygen";
import { afterEach, describe, expect, it, vi } from "vitest";
import { hanging, listenersOf, never } from "../support/tasks.js";
import { ASYNC, bang, boom, errorOf, throwing, thrownBy, unreachable } from "../support/types.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe.each(ASYNC)("$name.retry", (type) => {
  const { name, Type, ok, no, sync } = type;
  const failing = () => vi.fn(({ attempt }) => no(new Error(String(attempt))));

  it("counts from 1, and stops at the first success", async () => {
    const task = vi.fn(({ attempt }) => (attempt < 3 ? no(boom) : ok(attempt)));
    expect(await Type.retry(task, { attempts: Infinity })).toStrictEqual(sync.ok(3));
    expect(task.mock.calls.map(([{ attempt, signal }]) => [attempt, signal.aborted])).toEqual([
      [1, false],
      [2, false],
      [3, false],
    ]);
  });

  it("gives the last failure, and does not wait after it", async () => {
    expect(await Type.retry(failing(), { attempts: 3 })).toStrictEqual(sync.no(new Error("3")));
    const once = Type.retry(failing(), { attempts: 1, delay: unreachable, when: unreachable });
    expect(await once).toStrictEqual(sync.no(new Error("1")));
  });

  it("stops early when `when` says so", async () => {
    const when = vi.fn(async (_, attempt) => attempt < 2);
    expect(await Type.retry(failing(), { attempts: 9, when })).toStrictEqual(
      sync.no(new Error("2")),
    );
    expect(when.mock.calls).toEqual([
      [new Error("1"), 1],
      [new Error("2"), 2],
    ]);
  });

  it.each([
    [100, [0, 100, 200]],
    [async (reason, attempt) => Number(reason.message) * 100 + attempt, [0, 101, 303]],
    [0, [0, 0, 0]],
  ])("waits as delay %# says", async (delay, expected) => {
    vi.useFakeTimers({ now: 0 });
    const [times, fail] = [[], failing()];
    Type.retry((context) => (times.push(Date.now()), fail(context)), { attempts: 3, delay });
    await vi.runAllTimersAsync();
    expect(times).toEqual(expected);
  });

  it("needs no timer without a delay", async () => {
    vi.useFakeTimers();
    expect(await Type.retry(failing(), { attempts: 3 })).toStrictEqual(sync.no(new Error("3")));
  });

  it("tries again after a throw only if the type captures, and never after a FatalError", async () => {
    const [task, fatal] = [vi.fn(throwing(boom)), vi.fn(throwing(new FatalError()))];
    expect(await errorOf(type, () => Type.retry(task, { attempts: 3 }))).toBe(boom);
    expect(await thrownBy(() => Type.retry(fatal, { attempts: 3 }))).toBeInstanceOf(FatalError);
    expect([task.mock.calls.length, fatal.mock.calls.length]).toEqual([type.captures ? 3 : 1, 1]);
  });

  it.each([{ delay: 60_000 }, { delay: Infinity }, { delay: never }, { when: never }])(
    "ends wait %# at once on an abort, with no further attempt",
    async (options) => {
      vi.useFakeTimers();
      const [task, controller] = [failing(), new AbortController()];
      const result = Type.retry(task, { attempts: 5, signal: controller.signal, ...options });
      await vi.advanceTimersByTimeAsync(10);
      controller.abort(bang);
      expect(await errorOf(type, () => result)).toBe(bang);
      expect([task.mock.calls.length, vi.getTimerCount(), listenersOf(controller.signal)]).toEqual([
        1, 0, 0,
      ]);
    },
  );

  it("aborts the attempt in flight, and asks nothing more", async () => {
    const [{ task, signals }, controller] = [hanging(), new AbortController()];
    const result = Type.retry(task, { attempts: 5, when: unreachable, signal: controller.signal });
    controller.abort(bang);
    expect(await errorOf(type, () => result)).toBe(bang);
    expect(signals.map(({ reason }) => reason)).toEqual([bang]);
  });

  it("lets a timer's abort through an endless run with no delay", async () => {
    const result = Type.retry(() => sync.no(boom), {
      attempts: Infinity,
      signal: AbortSignal.timeout(5),
    });
    expect((await errorOf(type, () => result)).name).toBe("TimeoutError");
  });

  it("refuses a delay function's bad answer, and a task's", async () => {
    const error = await thrownBy(() => Type.retry(failing(), { attempts: 2, delay: () => NaN }));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(`${name}.retry got NaN. Set delay`);
    expect((await thrownBy(() => Type.retry(() => 42, { attempts: 2 }))).message).toMatch(
      `${name}.retry got 42.`,
    );
  });
});

describe("backoff", () => {
  const waits = (options) => [1, 2, 3, 4].map((attempt) => backoff(options)(boom, attempt));

  it("doubles by default, and grows by the factor up to the maximum", () => {
    expect(waits({ base: 10 })).toEqual([10, 20, 40, 80]);
    expect(waits({ base: 10, factor: 3, max: 100 })).toEqual([10, 30, 90, 100]);
    expect(waits({ base: 10, factor: 1 })).toEqual([10, 10, 10, 10]);
  });

  it("waits a random share of that with jitter", () => {
    vi.spyOn(Math, "random").mockReturnValue(0.25);
    expect(waits({ base: 8, max: 40, jitter: true })).toEqual([2, 4, 8, 10]);
  });

  it("stays a number when the power overflows", () => {
    expect([backoff({ base: 0 })(boom, 5000), backoff({ base: 1, max: 9 })(boom, 5000)]).toEqual([
      0, 9,
    ]);
  });
});
