import { inspect } from "node:util";
import { AsyncEither, Either, FatalError, Future, TimeoutError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { deferred, hanging, listenersOf, never } from "../support/tasks.js";
import {
  ASYNC,
  bang,
  boom,
  delay,
  errorOf,
  flush,
  throwing,
  thrownBy,
  unreachable,
} from "../support/types.js";

const METHODS = ["all", "accumulate", "any", "race", "partition"];

describe.each(ASYNC)("$name", (type) => {
  const { Type, ok, no, sync } = type;
  const abortOf = (method, call) => (method === "partition" ? thrownBy(call) : errorOf(type, call));

  it("shows no false signal when a task's context is logged", async () => {
    const shown = await Type.all([
      (context) => ok([inspect(context), context.signal, inspect(context)]),
    ]);
    const [[before, , after]] = shown.get();
    expect(before).toContain("an AbortSignal, which is made when it is first read");
    expect(after).toContain("AbortSignal { aborted: false }");
  });

  it("takes tasks among the steps of a tuple and a record", async () => {
    expect(
      await Type.all([
        () => delay(2, sync.ok(1)),
        ok(2),
        ({ signal }) => sync.ok(signal.aborted),
      ]).get(),
    ).toEqual([1, 2, false]);
    expect(await Type.accumulate({ a: () => ok(1), b: sync.ok(2) }).get()).toEqual({ a: 1, b: 2 });
    expect(
      await Type.partition([() => delay(2, sync.no(boom)), ok(undefined), () => no(bang)]),
    ).toEqual([[boom, bang], [undefined]]);
  });

  describe.each([
    ["all", () => sync.no(boom)],
    ["any", () => sync.ok(1)],
    ["race", () => sync.no(boom)],
  ])("%s", (method, winner) => {
    it("aborts the tasks that are no longer wanted, and not the winner", async () => {
      const [{ task, signals }, result] = [hanging(), winner()];
      const winning = ({ signal }) => (signals.push(signal), delay(1, result));
      expect(await Type[method]([task, winning, task])).toBe(result);
      expect(signals.map(({ aborted }) => aborted)).toEqual([true, false, true]);
    });

    it("starts no task once the outcome is known", async () => {
      const task = vi.fn();
      expect(await Type[method]([winner, task])).toStrictEqual(winner());
      expect(await Type[method]([task, winner()])).toStrictEqual(winner());
      expect(task).not.toHaveBeenCalled();
    });

    it("waits with drain for the tasks that it aborted, and not for steps", async () => {
      const [cleanup, settled] = [deferred(), vi.fn()];
      const result = Type[method]([() => cleanup.promise, never(), Promise.resolve(winner())], {
        drain: true,
      }).then(settled);
      await flush();
      expect(settled).not.toHaveBeenCalled();
      cleanup.reject(bang);
      await result;
      expect(settled.mock.calls).toEqual([[winner()]]);
    });
  });

  it("runs no more tasks than `concurrency`, while steps take no slot and can still decide", async () => {
    const [{ task, signals }, step] = [hanging(), deferred()];
    const result = Type.all([never(), task, task, task, step.promise], { concurrency: 2 });
    step.resolve(no(boom));
    expect([await result, signals.map(({ aborted }) => aborted)]).toEqual([
      sync.no(boom),
      [true, true],
    ]);
  });

  it("falls back from one task to the next with any, one at a time", async () => {
    expect(
      await Type.any([() => no(boom), () => ok(2), unreachable], { concurrency: 1 }).get(),
    ).toBe(2);
  });

  it("runs everything in accumulate, and keeps every reason in input order", async () => {
    const result = await Type.accumulate([() => delay(3, sync.no(boom)), ok(1), () => no(bang)], {
      concurrency: 2,
    });
    expect(type.captures ? result.error.errors : result.left).toEqual([boom, bang]);
  });

  it("treats a task's throw as the type does", async () => {
    const run = () => Type.any([throwing(boom), () => ok(1)]);
    expect(type.captures ? await run().get() : await thrownBy(run)).toBe(type.captures ? 1 : boom);
  });

  describe.each(METHODS)("%s", (method) => {
    it("aborts its tasks with the signal's reason", async () => {
      const [{ task, signals }, controller] = [hanging(), new AbortController()];
      const result = Type[method]([task, never()], { signal: controller.signal });
      controller.abort(boom);
      expect([
        await abortOf(method, () => result),
        signals[0].reason,
        listenersOf(controller.signal),
      ]).toEqual([boom, boom, 0]);
    });

    it("starts nothing if the signal has aborted, and leaves no stray rejection", async () => {
      const task = vi.fn();
      const call = () =>
        Type[method]([task, Promise.reject(bang)], { signal: AbortSignal.abort(boom) });
      expect([await abortOf(method, call), task.mock.calls]).toEqual([boom, []]);
      await flush();
    });

    it("aborts the others when a task gives no step", async () => {
      const { task, signals } = hanging();
      expect((await thrownBy(() => Type[method]([task, async () => 42]))).message).toMatch(
        `${method} got 42.`,
      );
      expect(signals[0].aborted).toBe(true);
    });

    it("can be passed by name", async () => {
      const lists = [[ok(1)], [ok(2)]];
      const expected = await Promise.all(lists.map((list) => Type[method](list)));
      expect(await Promise.all(lists.map(Type[method]))).toEqual(expected);
      expect(await Promise.all(Array.from(lists, Type[method]))).toEqual(expected);
    });
  });

  describe.each([
    [
      "traverse",
      (task, options) =>
        Type.traverse([task, () => delay(1, sync.no(boom))], (f, context) => f(context), options),
      boom,
    ],
    ["withTimeout", (task, options) => Type.withTimeout(1, task, options), new TimeoutError(1)],
  ])("%s with drain", (_, run, reason) => {
    const slowToStop =
      (log) =>
      ({ signal }) =>
        new Promise((resolve) => signal.addEventListener("abort", resolve))
          .then(() => delay(5))
          .then(() => ok(log.push("stopped")));

    it("keeps a bracket open until the aborted task has ended", async () => {
      const log = [];
      const result = await Type.bracket(
        ok,
        () => run(slowToStop(log), { drain: true }),
        () => log.push("released"),
      );
      expect([result, log]).toEqual([sync.no(reason), ["stopped", "released"]]);
    });

    it("waits after an abort too", async () => {
      const [log, controller] = [[], new AbortController()];
      const result = run(slowToStop(log), { drain: true, signal: controller.signal });
      controller.abort(bang);
      expect([await errorOf(type, () => result), log]).toEqual([bang, ["stopped"]]);
    });

    it("keeps its failure if an abort comes while it waits", async () => {
      const controller = new AbortController();
      const task = (context) =>
        slowToStop([])(context).then((step) => (controller.abort(bang), step));
      expect(await run(task, { drain: true, signal: controller.signal })).toEqual(sync.no(reason));
    });
  });

  describe("retry", () => {
    it("aborts an attempt at its timeout, and tries again", async () => {
      const [{ task, signals }, when] = [hanging(), vi.fn(() => true)];
      const result = Type.retry((context) => (context.attempt < 3 ? task(context) : ok(3)), {
        attempts: 3,
        timeout: 1,
        when,
      });
      expect(await result.get()).toBe(3);
      expect(when.mock.calls.map(([reason]) => reason)).toEqual(
        signals.map(({ reason }) => reason),
      );
      expect(await Type.retry(never, { attempts: 2, timeout: 1 })).toStrictEqual(
        sync.no(new TimeoutError(1)),
      );
    });

    it.each([
      ["an attempt", 0],
      ["a wait", 60_000],
    ])("keeps the last failure as the cause when totalTimeout ends %s", async (_, wait) => {
      const [{ task, signals }, steps] = [hanging(), [no(bang), no(boom)]];
      const options = {
        attempts: 9,
        totalTimeout: 20,
        timeout: 60_000,
        delay: (_, attempt) => (attempt > 1 ? wait : 0),
      };
      const error = await Type.retry(
        (context) => steps.shift() ?? task(context),
        options,
      ).getOrElseGet((reason) => reason);
      expect([error.name, error.timeout, error.cause]).toEqual(["TimeoutError", 20, boom]);
      expect(signals.map(({ reason }) => reason)).toEqual(wait ? [] : [error]);
    });

    it("has no cause when the first attempt uses up totalTimeout", async () => {
      expect(
        "cause" in
          (await Type.retry(never, { attempts: 2, totalTimeout: 1 }).getOrElseGet(
            (reason) => reason,
          )),
      ).toBe(false);
    });
  });
});

describe.each([
  ["withTimeout", (task, options) => AsyncEither.withTimeout(60_000, task, options)],
  ["traverse", (task, options) => AsyncEither.traverse([1], task, options)],
  ["retry", (task, options) => AsyncEither.retry(task, { attempts: 2, ...options })],
  [
    "retry with deadlines",
    (task, options) =>
      AsyncEither.retry(task, { attempts: 2, timeout: 60_000, totalTimeout: 60_000, ...options }),
  ],
  ...METHODS.slice(0, -1).map((method) => [
    method,
    (task, options) => AsyncEither[method]([task], options),
  ]),
])("onAbort in AsyncEither.%s", (_, run) => {
  const onAbort = async (reason) => ["aborted", reason];

  it("makes a Left of an abort, before the start or after it", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onAbort };
    const running = run(never, options);
    controller.abort("gone");
    expect([await running, await run(unreachable, options)]).toStrictEqual(
      Array(2).fill(Either.left(["aborted", "gone"])),
    );
  });

  it("sees neither a task's throw nor a FatalError", async () => {
    const fatal = new FatalError();
    expect(
      await thrownBy(() => run(throwing(boom), { signal: new AbortController().signal, onAbort })),
    ).toBe(boom);
    expect(await thrownBy(() => run(never, { signal: AbortSignal.abort(fatal), onAbort }))).toBe(
      fatal,
    );
  });
});

it("an option that a function lacks is refused, with the reason", () => {
  expect(() => Future.race([never], { concurrency: 1 })).toThrow("Leave out concurrency");
  expect(() => AsyncEither.partition([never], { onAbort: String })).toThrow("Leave out onAbort");
});
