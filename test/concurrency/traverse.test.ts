import { describe, expect, it, vi } from "vitest";
import { deferred, hanging, listenersOf, never } from "../support/tasks.js";
import { ASYNC, bang, boom, delay, errorOf, flush, throwing } from "../support/types.js";

describe.each(ASYNC)("$name.traverse", (type) => {
  const { Type, ok, no, sync } = type;

  it("starts every task at once by default, and keeps input order", async () => {
    const indexes = [];
    const result = Type.traverse(
      [6, 3, 0],
      (ms, { index }) => (indexes.push(index), delay(ms, sync.ok(ms))),
    );
    expect(indexes).toEqual([0, 1, 2]);
    expect(await result).toStrictEqual(sync.ok([6, 3, 0]));
  });

  it("hands an item that is a promise to the task as it is", async () => {
    const item = Promise.resolve(1);
    expect((await Type.traverse([item], (x) => ok([x])).get())[0][0]).toBe(item);
  });

  describe.each(["sync", "async"])("over a %s source", (kind) => {
    /** An endless source of numbers that counts its pulls and its closes. */
    function counter({ throwAt, close = () => {} } = {}) {
      const seen = { pulled: 0, closed: 0 };
      const next = () => {
        if (seen.pulled === throwAt) throw boom;
        return { done: false, value: seen.pulled++ };
      };
      const end = () => (seen.closed++, close() ?? { done: true });
      const items =
        kind === "sync"
          ? { [Symbol.iterator]: () => ({ next, return: end }) }
          : {
              [Symbol.asyncIterator]: () => ({
                next: async () => next(),
                return: async () => end(),
              }),
            };
      return { items, seen };
    }

    it("pulls only when a slot is free, and at a failure aborts what runs and closes", async () => {
      const { items, seen } = counter();
      const tasks = [];
      const start = (_, { signal }) => {
        tasks.push({ signal, ...deferred() });
        return tasks.at(-1).promise;
      };
      const result = Type.traverse(items, start, { concurrency: 2 });
      await flush();
      expect(seen.pulled).toBe(2);
      tasks[1].resolve(ok());
      await flush();
      expect(seen.pulled).toBe(3);
      tasks[2].resolve(no(boom));
      expect(await result).toStrictEqual(sync.no(boom));
      expect(tasks.map(({ signal }) => signal.aborted)).toEqual([true, false, false]);
      tasks[0].reject(bang);
      await flush();
      expect(seen).toEqual({ pulled: 3, closed: 1 });
    });

    it("starts nothing after a sync failure or a throw, even with no limit", async () => {
      const [first, second] = [counter(), counter()];
      expect(await Type.traverse(first.items, () => sync.no(boom))).toStrictEqual(sync.no(boom));
      expect(await errorOf(type, () => Type.traverse(second.items, throwing(boom)))).toBe(boom);
      for (const { seen } of [first, second]) expect(seen).toEqual({ pulled: 1, closed: 1 });
    });

    it("does not abort the task that threw", async () => {
      let signal;
      await errorOf(type, () =>
        Type.traverse(
          counter().items,
          (_, context) => ((signal = context.signal), throwing(boom)()),
        ),
      );
      expect(signal.aborted).toBe(false);
    });

    it("treats a source that throws like any failure, and does not close it", async () => {
      const [{ items, seen }, { task, signals }] = [counter({ throwAt: 2 }), hanging()];
      expect(await errorOf(type, () => Type.traverse(items, task))).toBe(boom);
      expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
      expect(seen.closed).toBe(0);
    });

    it("keeps the failure when closing throws", async () => {
      const { items } = counter({ close: throwing(bang) });
      const error = await errorOf(type, () => Type.traverse(items, () => sync.no(boom)));
      expect(error).toMatchObject({ error: bang, suppressed: boom });
    });

    it("ends at an abort, with the tasks aborted and the source closed", async () => {
      const [{ items, seen }, { task, signals }] = [counter({ close: never }), hanging()];
      const controller = new AbortController();
      const result = Type.traverse(items, task, { concurrency: 2, signal: controller.signal });
      await flush();
      controller.abort(boom);
      expect(await errorOf(type, () => result)).toBe(boom);
      expect(signals.map(({ reason }) => reason)).toEqual([boom, boom]);
      expect([seen, listenersOf(controller.signal)]).toEqual([{ pulled: 2, closed: 1 }, 0]);
    });

    it("reads nothing when the signal has aborted already", async () => {
      const { items, seen } = counter();
      expect(
        await errorOf(type, () => Type.traverse(items, ok, { signal: AbortSignal.abort(boom) })),
      ).toBe(boom);
      expect(seen.pulled).toBe(0);
    });
  });

  it("waits for an idle source to close", async () => {
    let closed = false;
    async function* items() {
      try {
        yield* [1, 2];
      } finally {
        closed = await delay(5, true);
      }
    }
    await Type.traverse(items(), () => no(boom), { concurrency: 1 });
    expect(closed).toBe(true);
  });

  it("does not wait for a source that is busy, and starts nothing for its late item", async () => {
    const [gate, task] = [deferred(), vi.fn(() => delay(1, sync.no(boom)))];
    let closed = false;
    async function* items() {
      try {
        yield 1;
        yield await gate.promise;
      } finally {
        closed = true;
        await Promise.reject(bang);
      }
    }
    expect(await Type.traverse(items(), task)).toStrictEqual(sync.no(boom));
    gate.resolve(2);
    await flush();
    expect([closed, task.mock.calls.length]).toEqual([true, 1]);
  });

  it("does not close a source that has ended, or one that cannot be closed", async () => {
    const iterator = Object.assign([1].values(), { return: vi.fn() });
    expect(await Type.traverse(iterator, () => no(boom))).toStrictEqual(sync.no(boom));
    expect(iterator.return).not.toHaveBeenCalled();
    expect(await Type.traverse([1, 2], () => sync.no(boom))).toStrictEqual(sync.no(boom));
  });

  it("prints no listener warning when a wide run passes its signals on", async () => {
    const [warn, { signal }] = [vi.spyOn(process, "emitWarning"), new AbortController()];
    const task = (_, context) => {
      context.signal.addEventListener("abort", () => {});
      return Type.withTimeout(10_000, () => delay(1, sync.ok()), context);
    };
    expect(await Type.traverse(Array(500), task, { signal }).get()).toHaveLength(500);
    expect([warn.mock.calls, listenersOf(signal)]).toEqual([[], 0]);
    warn.mockRestore();
  });
});
