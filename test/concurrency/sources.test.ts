// The sources of forEach and traverse.
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { FatalError, Future, UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import {
  ASYNC,
  bang,
  boom,
  delay,
  errorOf,
  throwing,
  thrownBy,
  unreachable,
} from "../support/types.js";

const CALLS = ASYNC.flatMap((type) =>
  ["forEach", "traverse"].map((method) => [type.name, method, type]),
);

describe.each(CALLS)("%s.%s", (_, method, type) => {
  const { Type, ok, no, sync } = type;
  const run = (source, task, options) =>
    Type[method](source, task, { concurrency: 2, join: true, ...options });

  /** It gives one job, and then waits for its signal. */
  const queue = (log) =>
    async function* ({ signal }) {
      yield 1;
      await once(signal, "abort");
      log.push(signal.reason);
    };

  it("calls a function once, and does not abort its signal if all goes well", async () => {
    const source = vi.fn(({ signal }) => (signal.addEventListener("abort", unreachable), [1, 2]));
    const got = [];
    const result = await run(source, (n) => ok(got.push(n)));
    expect([
      result._tag,
      got,
      source.mock.calls.length,
      source.mock.calls[0][0].signal.aborted,
    ]).toEqual([sync.ok()._tag, [1, 2], 1, false]);
  });

  it("does not call it if the signal has aborted", async () => {
    expect(
      await errorOf(type, () => run(unreachable, unreachable, { signal: AbortSignal.abort(bang) })),
    ).toBe(bang);
  });

  it("ends an idle source at a failure, at a fatal error and at an abort", async () => {
    const [log, fatal, controller] = [[], new FatalError(), new AbortController()];
    expect(await run(queue(log), () => delay(1, sync.no(boom)))).toEqual(sync.no(boom));
    expect(await thrownBy(() => run(queue(log), () => delay(1).then(throwing(fatal))))).toBe(fatal);
    const aborting = () => delay(1).then(() => (controller.abort(bang), ok()));
    expect(
      await errorOf(type, () => run(queue(log), aborting, { signal: controller.signal })),
    ).toBe(bang);
    await delay(1);
    expect(log).toMatchObject([{ name: "AbortError" }, { name: "AbortError" }, bang]);
  });

  it.each([
    async function* waiting({ signal }) {
      yield 1;
      await sleep(60_000, 0, { signal });
    },
    async function* closing({ signal }) {
      try {
        for (;;) yield 1;
      } finally {
        await sleep(1, 0, { signal });
      }
    },
    function* closingAtOnce({ signal }) {
      try {
        for (;;) yield 1;
      } finally {
        signal.throwIfAborted();
      }
    },
  ])("gives the failure, though the source throws because of its signal: $name", async (source) => {
    expect(await run(source, () => delay(1, sync.no(boom)))).toEqual(sync.no(boom));
  });

  it("keeps any other error of the source's cleanup", async () => {
    const source = () => ({
      [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: throwing(bang) }),
    });
    expect(await errorOf(type, () => run(source, () => no(boom)))).toMatchObject({
      error: bang,
      suppressed: boom,
    });
  });

  it("keeps an AbortError of the cleanup of a source that was given no signal", async () => {
    const { reason } = AbortSignal.abort();
    const source = {
      [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: throwing(reason) }),
    };
    expect(await errorOf(type, () => run(source, () => no(boom)))).toMatchObject({
      error: reason,
      suppressed: boom,
    });
  });

  it("gives the abort once, though the source's cleanup throws its reason", async () => {
    const controller = new AbortController();
    function* source({ signal }) {
      try {
        for (;;) yield 1;
      } finally {
        signal.throwIfAborted();
      }
    }
    const task = () => delay(1).then(() => (controller.abort(bang), ok()));
    expect(await errorOf(type, () => run(source, task, { signal: controller.signal }))).toBe(bang);
  });

  it("does not read the rest of an array after an abort", async () => {
    const [read, controller] = [[], new AbortController()];
    const items = new Proxy([0, 1, 2, 3], {
      get: (array, key) => (read.push(key), array[key]),
    });
    const task = () => delay(1).then(() => (controller.abort(bang), ok()));
    const options = { signal: controller.signal, concurrency: 1 };
    expect(await errorOf(type, () => run(items, task, options))).toBe(bang);
    expect(read).not.toContain("2");
  });

  it.each([() => 42, async () => [1], () => Future.success([1]), () => {}])(
    "refuses a function that gives no iterable: %s",
    async (source) => {
      const error = await thrownBy(() => run(source, unreachable));
      expect(error).toBeInstanceOf(UsageError);
      expect(error.message).toContain("Return an iterable or an async iterable");
    },
  );

  it("takes a throw of the function as it takes one of the source", async () => {
    expect(await errorOf(type, () => run(throwing(boom), unreachable))).toBe(boom);
  });

  it("gives the abort, and no success, for a source that ends at the abort", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const input = new Readable({ read() {} });
    input.push("row\n".repeat(4));
    setTimeout(() => controller.abort(bang), 10);
    expect(
      await errorOf(type, () => run(createInterface({ input, signal }), () => ok(), { signal })),
    ).toBe(bang);
  });

  it("succeeds if only the source is told to stop", async () => {
    const stop = AbortSignal.timeout(5);
    const result = await run(
      () => queue([])({ signal: stop }),
      (n, { signal }) => delay(10).then(() => (signal.aborted ? no(boom) : ok(n))),
    );
    expect(result._tag).toBe(sync.ok()._tag);
  });

  it.each([
    function* endless() {
      for (;;) yield 1;
    },
    async function* endlessAsync() {
      for (;;) yield 1;
    },
  ])("lets a timer through, though no task needs I/O: $name", async (source) => {
    for (const task of [() => sync.ok(), async () => sync.ok()])
      expect(
        await errorOf(type, () => run(source(), task, { signal: AbortSignal.timeout(1) })),
      ).toMatchObject({ name: "TimeoutError" });
  });

  it("loses no item of an iterable that hands its items out", async () => {
    const [waiting, got, controller] = [[1, 2, 3], [], new AbortController()];
    const source = {
      *[Symbol.iterator]() {
        while (waiting.length) yield waiting.shift();
      },
    };
    const task = (n) => (controller.abort(bang), delay(1, sync.ok(got.push(n))));
    expect(await errorOf(type, () => run(source, task, { signal: controller.signal }))).toBe(bang);
    expect([got, waiting]).toEqual([[1], [2, 3]]);
  });

  it("does not see an item that a task adds to an array which has run out", async () => {
    const [items, got] = [[1], []];
    await run(items, (n) => delay(1).then(() => ok(got.push(n), items.push(2))));
    expect(got).toEqual([1]);
  });

  it("drops what a source has read ahead, when it closes that", async () => {
    const [waiting, got] = [[1, 2, 3, 4], []];
    const source = new Readable({
      objectMode: true,
      read: () => source.push(waiting.shift() ?? null),
    });
    await run(source, (n) => (got.push(n), delay(5, sync.no(boom))), { concurrency: 1 });
    expect(got.length + waiting.length).toBeLessThan(4);
  });

  it.each(
    [Symbol.iterator, Symbol.asyncIterator].flatMap((key) =>
      [undefined, 7].flatMap((wrong) => [
        [key, () => ({ next: () => wrong })],
        [key, () => wrong],
      ]),
    ),
  )("throws a TypeError for a broken iterator, as for await does: %#", async (key, iterator) => {
    const source = { [key]: iterator };
    const loop = async () => {
      for await (const item of source) unreachable(item);
    };
    expect([await errorOf(type, () => run(source, unreachable)), await thrownBy(loop)]).toEqual([
      expect.any(TypeError),
      expect.any(TypeError),
    ]);
  });

  it("reads an iterable whose asyncIterator is undefined", async () => {
    const task = vi.fn(ok);
    await run(Object.assign(new Set([1]), { [Symbol.asyncIterator]: undefined }), task);
    expect(task).toHaveBeenCalledOnce();
  });
});

it("pauses on a host whose clock stands still", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  const [{ sync }] = ASYNC;
  const work = Future.forEach(endless, () => sync.ok(), { signal: AbortSignal.timeout(1) });
  expect((await work.finally(vi.useRealTimers)).error.name).toBe("TimeoutError");
});

it.each([
  [0, false],
  [1, true],
])("pauses only when time has passed, at %d ms an item: %s", async (ms, pauses) => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const [{ sync }] = ASYNC;
  let hasFired = false;
  setTimeout(() => (hasFired = true));
  const task = () => (vi.advanceTimersByTime(ms), sync.ok());
  await Future.forEach(Array(5000).keys(), task).finally(vi.useRealTimers);
  expect(hasFired).toBe(pauses);
});
