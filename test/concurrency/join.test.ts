import { AsyncEither, Either, FatalError, Future, TimeoutError, UsageError } from "trygen";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { listenersOf, never } from "../support/tasks.js";
import { ASYNC, bang, boom, delay, FUTURE, throwing, unreachable } from "../support/types.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const same = (thrown) => thrown;
const stop = new Error("stop");
const abortError = () => new DOMException("aborted", "AbortError");

describe.each(ASYNC)("$name with join", (type) => {
  const { name, Type, sync, captures } = type;
  const { ok, no } = sync;

  /** Runs a call whose signal aborts at `at`, and gives when and how it ended. */
  async function outcomeOf(call, at = 10) {
    const controller = new AbortController();
    if (at === 0) controller.abort(stop);
    else if (at) setTimeout(() => controller.abort(stop), at);
    const started = Date.now();
    const timed = (what) => [Date.now() - started, what];
    const outcome = call({ signal: controller.signal, join: true }).then(
      (result) =>
        timed(
          result.fold?.(
            (error) => ({ error }),
            (value) => ({ value }),
          ) ?? { value: result },
        ),
      (error) =>
        timed(
          captures && !(error instanceof FatalError)
            ? { error, rejected: true }
            : { thrown: error },
        ),
    );
    await vi.advanceTimersByTimeAsync(1000);
    expect([vi.getTimerCount(), listenersOf(controller.signal)]).toEqual([0, 0]);
    return outcome;
  }
  const threw = (error) => (captures ? { error } : { thrown: error });
  const after = (ms, make) => (context?) => delay(ms).then(() => make(context));
  const timedOut = { error: expect.any(TimeoutError) };

  const SINGLE = {
    withTimeout: (task, options) => Type.withTimeout(500, task, options),
    retry: (task, options) => Type.retry(task, { ...options, attempts: 1 }),
    "retry, with deadlines": (task, options) =>
      Type.retry(task, { ...options, attempts: 1, timeout: 500, totalTimeout: 500 }),
    all: (task, options) => Type.all([task], options).map(([value]) => value),
    race: (task, options) => Type.race([task], options),
    traverse: (task, options) =>
      Type.traverse([1], (_, context) => task(context), { ...options, concurrency: 1 }).map(
        ([value]) => value,
      ),
  };

  describe.each(Object.entries(SINGLE))("%s, after an abort", (_, call) => {
    it.each([
      ["a success stands", () => ok(1), { value: 1 }],
      ["a failure stands", () => no(boom), { error: boom }],
      ["a throw stands", throwing(boom), threw(boom)],
      ["a throw of the reason is the abort", ({ signal }) => signal.throwIfAborted(), threw(stop)],
      ["a failure with the reason is the abort", ({ signal }) => no(signal.reason), threw(stop)],
      ["a thrown AbortError is the abort", () => throwing(abortError())(), threw(stop)],
      ["a failure with an AbortError is the abort", () => no(abortError()), threw(stop)],
    ])("%s", async (_, make, expected) => {
      expect(await outcomeOf((options) => call(after(30, make), options))).toEqual([30, expected]);
    });

    it("a success stands even if it holds the abort's reason", async () => {
      const task = after(30, () => ok(stop));
      expect(await outcomeOf((options) => call(task, options))).toEqual([30, { value: stop }]);
    });

    it("an AbortError stands if there was no abort", async () => {
      const error = abortError();
      expect(
        await outcomeOf(
          (options) =>
            call(
              after(30, () => no(error)),
              options,
            ),
          null,
        ),
      ).toEqual([30, { error }]);
    });

    it("nothing starts if it came before the call", async () => {
      expect(await outcomeOf((options) => call(unreachable, options), 0)).toEqual([0, threw(stop)]);
    });

    if (!captures)
      it("onAbort gets the reason", async () => {
        const task = after(30, () => no(abortError()));
        const outcome = await outcomeOf((options) =>
          call(task, { ...options, onAbort: (reason) => [reason] }),
        );
        expect(outcome).toEqual([30, { error: [stop] }]);
      });
  });

  const of = (task, options) =>
    type === FUTURE ? Future.of(task, options) : AsyncEither.attempt(task, same, options);

  it.each([
    [() => 1, { value: 1 }],
    [() => no(abortError()), { value: no(abortError()) }],
    [throwing(boom), { error: boom }],
    [() => throwing(abortError())(), timedOut],
  ])("a plain task that ends with %s after its deadline gives %o", async (make, expected) => {
    expect(
      await outcomeOf((options) => of(after(30, make), { ...options, timeout: 5 }), null),
    ).toEqual([30, expected]);
  });

  it("gives the deadline if that came first, whichever signal the task heeds", async () => {
    const call = (options) =>
      Type.withTimeout(
        5,
        after(30, () => options.signal.throwIfAborted()),
        options,
      );
    expect(await outcomeOf(call)).toEqual([30, timedOut]);
  });

  it("takes a reason that is no Error for the abort", async () => {
    const controller = new AbortController();
    const work = Type.any([after(30, ({ signal }) => no(signal.reason))], {
      signal: controller.signal,
      join: true,
      onAbort: same,
    });
    controller.abort("left");
    await vi.runAllTimersAsync();
    expect((await work).fold((error) => error.cause ?? error, unreachable)).toBe("left");
  });

  const good = after(30, () => ok(1));
  const bad = after(20, () => no(boom));
  const heeds = after(15, ({ signal }) => signal.throwIfAborted());

  it.each([
    [
      "all gives a real failure over the abort",
      (o) => Type.all([heeds, bad, good], o),
      [30, { error: boom }],
    ],
    [
      "all gives the abort if one task heeded it",
      (o) => Type.all([heeds, good], o),
      [30, threw(stop)],
    ],
    ["any gives a late success", (o) => Type.any([heeds, bad, good], o), [30, { value: 1 }]],
    [
      "any gives the abort if one might have succeeded",
      (o) => Type.any([heeds, bad], o),
      [20, threw(stop)],
    ],
    [
      "race passes over a task that heeded it",
      (o) => Type.race([heeds, good], o),
      [30, { value: 1 }],
    ],
    [
      "accumulate gives every value",
      (o) => Type.accumulate([good, good()], o),
      [30, { value: [1, 1] }],
    ],
    [
      "partition gives both sides",
      (o) => Type.partition([bad, good], o),
      [30, { value: [[boom], [1]] }],
    ],
    [
      "a task that never started is the abort",
      (o) => Type.all([good, unreachable], { ...o, concurrency: 1 }),
      [30, threw(stop)],
    ],
    [
      "a step after the last task is no task left",
      (o) => Type.all([good, good()], { ...o, concurrency: 1 }),
      [30, { value: [1, 1] }],
    ],
    [
      "an outcome from before it stands",
      (o) => Type.race([after(5, () => no(abortError())), good], o),
      [30, { error: abortError() }],
    ],
    [
      "a throw from before it stands",
      (o) => Type.race([after(5, () => throwing(abortError())()), good], o),
      [30, threw(abortError())],
    ],
  ])("after an abort, %s", async (_, call, expected) => {
    expect(await outcomeOf(call)).toEqual(expected);
  });

  it("waits for the steps that it was given, even if the signal has aborted", async () => {
    expect(await outcomeOf((o) => Type.all([no(boom), good()], o), null)).toEqual([
      30,
      { error: boom },
    ]);
    expect(await outcomeOf((o) => Type.all([good()], o), 0)).toEqual([30, { value: [1] }]);
    expect(await outcomeOf((o) => Type.all([good(), unreachable], o), 0)).toEqual([
      30,
      threw(stop),
    ]);
  });

  it("waits for the steps before a throw of the collection", async () => {
    function* steps() {
      yield good();
      throw boom;
    }
    expect(await outcomeOf((o) => Type.all(steps(), o), null)).toEqual([30, threw(boom)]);
  });

  it("does not wait for those steps without join", async () => {
    function* members() {
      yield delay(30, ok(1));
      throw boom;
    }
    expect(await outcomeOf(() => Type.all(members()), null)).toEqual([0, threw(boom)]);
  });

  it("puts no winner's value behind the fatal error of a loser", async () => {
    const fatal = new FatalError();
    const tasks = [after(5, () => ok("secret")), after(30, throwing(fatal))];
    expect(await outcomeOf((options) => Type.race(tasks, options), null)).toEqual([
      30,
      { thrown: fatal },
    ]);
    expect(fatal).not.toHaveProperty("suppressed");
  });

  it("waits for a task that aborts the call itself", async () => {
    const controller = new AbortController();
    const task = () => (controller.abort(stop), good());
    expect(
      await outcomeOf(() => Type.all([task], { signal: controller.signal, join: true })),
    ).toEqual([30, { value: [1] }]);
  });

  it("drops what the losers give, but lets out the first fatal error", async () => {
    const [fatal, later] = [new FatalError("first"), new FatalError("second")];
    expect(await outcomeOf((o) => Type.all([bad, after(30, throwing(bang))], o), null)).toEqual([
      30,
      { error: boom },
    ]);
    const losers = [after(25, throwing(fatal)), after(30, throwing(later))];
    expect(await outcomeOf((o) => Type.all([bad, ...losers], o), null)).toEqual([
      30,
      { thrown: fatal },
    ]);
    expect(fatal.suppressed).toBe(boom);
    expect(await outcomeOf((o) => Type.race([good, after(40, () => 42)], o), null)).toEqual([
      40,
      { thrown: expect.any(UsageError) },
    ]);
  });

  it("takes no item from an iterator after an abort, and closes it when the tasks have ended", async () => {
    const log = [];
    function* items() {
      try {
        for (;;) yield log.push("pulled");
      } finally {
        log.push("closed");
      }
    }
    const task = after(30, () => ok(log.push("ended")));
    expect(await outcomeOf((o) => Type.traverse(items(), task, { ...o, concurrency: 1 }))).toEqual([
      30,
      threw(stop),
    ]);
    expect(log).toEqual(["pulled", "ended", "closed"]);
  });

  it("does not wait for an async source that is busy", async () => {
    const source = { [Symbol.asyncIterator]: () => ({ next: never }) };
    expect(await outcomeOf((o) => Type.traverse(source, unreachable, o))).toEqual([
      10,
      threw(stop),
    ]);
  });

  describe("retry", () => {
    it("keeps an attempt that succeeds after its deadline, and makes no other", async () => {
      const task = vi.fn(good);
      expect(
        await outcomeOf((o) => Type.retry(task, { ...o, attempts: 3, timeout: 5 }), null),
      ).toEqual([30, { value: 1 }]);
      expect(task).toHaveBeenCalledTimes(1);
    });

    it("gives a TimeoutError for an attempt that fails by its deadline's abort", async () => {
      const task = after(30, () => no(abortError()));
      const call = () => Type.retry(task, { attempts: 1, timeout: 10, join: true });
      expect(await outcomeOf(call, null)).toEqual([30, timedOut]);
    });

    it("starts an attempt only when the one before has ended", async () => {
      expect(
        await outcomeOf((o) => Type.retry(heeds, { ...o, attempts: 3, timeout: 5 }), null),
      ).toEqual([45, timedOut]);
    });

    it("makes none after totalTimeout, whose cause is the failure that came late", async () => {
      const [ms, { error }] = await outcomeOf(
        (o) => Type.retry(bad, { ...o, attempts: 3, totalTimeout: 5 }),
        null,
      );
      expect([ms, error.name, error.cause]).toEqual([20, "TimeoutError", boom]);
    });

    it("makes none after an abort, but keeps a failure that is final", async () => {
      expect(await outcomeOf((o) => Type.retry(bad, { ...o, attempts: 3 }))).toEqual([
        20,
        threw(stop),
      ]);
      expect(
        await outcomeOf((o) => Type.retry(bad, { ...o, attempts: 3, when: () => false })),
      ).toEqual([20, { error: boom }]);
    });

    it("ends a wait at an abort", async () => {
      expect(
        await outcomeOf((o) => Type.retry(() => no(boom), { ...o, attempts: 3, delay: 500 })),
      ).toEqual([10, threw(stop)]);
    });
  });

  describe("transaction", () => {
    const run =
      (step, commitMs = 0) =>
      async (commit, context) =>
        delay(commitMs, await commit(step(context)));

    it.each([
      ["succeeds", () => ok(1), timedOut],
      ["heeds its signal", ({ signal }) => signal.throwIfAborted(), timedOut],
      ["throws an AbortError", () => throwing(abortError())(), timedOut],
      ["fails with an AbortError", () => no(abortError()), timedOut],
      ["fails", () => no(boom), { error: boom }],
    ])("rolls back at its deadline, when the step %s", async (_, make, expected) => {
      expect(
        await outcomeOf(() => Type.transaction(run(after(30, make)), { timeout: 5 }), null),
      ).toEqual([30, expected]);
    });

    it("succeeds if the deadline falls in the commit", async () => {
      expect(
        await outcomeOf(
          () =>
            Type.transaction(
              run(() => ok(1), 30),
              { timeout: 5 },
            ),
          null,
        ),
      ).toEqual([30, { value: 1 }]);
    });

    it("does not take an AbortError from the commit for a rollback", async () => {
      const broken = (commit) => commit(ok(1)).then(after(30, () => throwing(abortError())()));
      expect(await outcomeOf(() => Type.transaction(broken, { timeout: 5 }), null)).toEqual([
        30,
        threw(abortError()),
      ]);
    });

    it("takes an AbortError from before the step for its deadline", async () => {
      const connect = after(30, throwing(abortError()));
      const call = () => Type.transaction(connect, { timeout: 10 });
      expect(await outcomeOf(call, null)).toEqual([30, timedOut]);
    });

    it("aborts the signal that run gets, and never after the end", async () => {
      const signals = [];
      const step =
        (ms) =>
        ({ signal }) => (signals.push(signal), delay(ms, ok(1)));
      for (const ms of [30, 5])
        await outcomeOf(({ signal }) => Type.transaction(run(step(ms)), { signal, timeout: 20 }));
      expect(signals.map(({ reason }) => reason)).toEqual([stop, undefined]);
    });

    it("refuses a timeout that is no time", () => {
      expect(() => Type.transaction(unreachable, { timeout: "1" })).toThrow(
        "Set timeout to a number",
      );
    });
  });

  it.each([
    [type === FUTURE ? "of" : "attempt", (options) => of(unreachable, options)],
    ["withTimeout", (options) => Type.withTimeout(1, unreachable, options)],
    ["retry", (options) => Type.retry(unreachable, { ...options, attempts: 1 })],
    ["traverse", (options) => Type.traverse([1], unreachable, options)],
    ...["all", "accumulate", "any", "race", "partition"].map((method) => [
      method,
      (options) => Type[method]([unreachable], options),
    ]),
  ])("%s refuses a value that is no boolean", (method, call) => {
    expect(() => call({ join: 1 })).toThrow(
      new UsageError(`${name}.${method} got 1. Set join to true or false.`),
    );
  });
});

it("attempt hands its mapper the abort's own reason", async () => {
  const controller = new AbortController();
  const work = AsyncEither.attempt(() => Promise.reject(abortError()), same, {
    signal: controller.signal,
    join: true,
  });
  controller.abort(stop);
  expect(await work).toEqual(Either.left(stop));
});
