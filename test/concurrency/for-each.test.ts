import { once } from "node:events";
import fc from "fast-check";
import { AsyncEither, Either, UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { deferred, listenersOf } from "../support/tasks.js";
import { ASYNC, bang, boom, delay, errorOf, flush, unreachable } from "../support/types.js";

const ticks = async (count) => {
  for (let i = 0; i < count; i++) await null;
};

/** Each gives the numbers from `take`, which claims one, until that gives nothing. */
const SOURCES = {
  generator: (take) =>
    (function* () {
      for (let n; (n = take()) !== undefined;) yield n;
    })(),
  iterable: (take) => ({ [Symbol.iterator]: () => SOURCES.generator(take) }),
  async: (take, wait) =>
    (async function* () {
      for (const n of SOURCES.generator(take)) yield await ticks(wait).then(() => n);
    })(),
  function: (take, wait) => () => SOURCES.async(take, wait),
  /** After its last item it is idle, as a queue is, until its signal aborts. Then it ends, or throws. */
  idle: (take, wait) =>
    async function* ({ signal }) {
      yield* SOURCES.async(take, wait);
      if (!signal.aborted) await once(signal, "abort");
      if (wait % 2) signal.throwIfAborted();
    },
};

describe.each(ASYNC)("$name.forEach", (type) => {
  const { Type, ok, no, sync } = type;

  it("runs one task at a time unless told otherwise, and gives no value", async () => {
    for (const [options, most] of [
      [undefined, 1],
      [{ concurrency: 3 }, 3],
    ]) {
      let [running, peak] = [0, 0];
      const task = () => ((peak = Math.max(peak, ++running)), delay(1).then(() => ok(running--)));
      expect([await Type.forEach([1, 2, 3, 4, 5], task, options), peak]).toStrictEqual([
        sync.ok(undefined),
        most,
      ]);
    }
  });

  it("gives each item that the source gave to the task once, wherever an abort or a failure falls", async () => {
    const plans = fc.record({
      source: fc.constantFrom(...Object.keys(SOURCES)),
      wait: fc.nat(6),
      concurrency: fc.constantFrom(1, 2, 5),
      tasks: fc.array(fc.record({ wait: fc.nat(8), fails: fc.nat(7).map((n) => n === 0) }), {
        maxLength: 10,
      }),
      abort: fc.record({ in: fc.constantFrom("source", "task", "time", "never"), at: fc.nat(9) }),
    });
    const property = fc.asyncProperty(
      plans,
      async ({ source, wait, concurrency, tasks, abort }) => {
        const controller = new AbortController();
        const abortIf = (place, n) =>
          abort.in === place && abort.at === n && controller.abort(bang);
        const [given, got] = [[], []];
        let [ended, hasFailed, ranOut] = [0, false, false];

        function take() {
          const n = given.length;
          expect(n - ended).toBeLessThan(concurrency);
          abortIf("source", n);
          ranOut = n === tasks.length && !controller.signal.aborted && source !== "idle";
          return n < tasks.length ? given.push(n) - 1 : undefined;
        }
        function task(n, { signal, index }) {
          got.push(n);
          expect([index, signal.aborted || !controller.signal.aborted]).toEqual([n, true]);
          abortIf("task", n);
          const end = () => (
            ended++,
            (hasFailed ||= tasks[n].fails),
            tasks[n].fails ? no(boom) : ok(n)
          );
          return tasks[n].wait === 0 ? end() : ticks(tasks[n].wait).then(end);
        }

        const options = { concurrency, signal: controller.signal, onAbort: (reason) => reason };
        const work = Type.forEach(SOURCES[source](take, wait), task, options);
        if (abort.in === "time") void ticks(abort.at * 3).then(() => controller.abort(bang));
        // Only a failure or an abort ends a worker.
        if (source === "idle" && !tasks.some(({ fails }) => fails))
          void ticks(400).then(() => controller.abort(bang));
        const result = await work;
        const endedInTime = ended;
        await ticks(50);

        expect([got, endedInTime, listenersOf(controller.signal)]).toEqual([
          given,
          given.length,
          0,
        ]);
        if (hasFailed) expect(result).toEqual(sync.no(boom));
        else if (!ranOut) expect(result).toEqual(sync.no(bang));
        else if (!controller.signal.aborted) expect(result).toEqual(sync.ok());
      },
    );
    await fc.assert(property, { numRuns: 1500 });
  });

  it("waits for a next() that is under way, and hands its item over with an aborted signal", async () => {
    const [claim, log] = [deferred(), []];
    async function* jobs() {
      try {
        yield "bad";
        yield await claim.promise;
        log.push("claimed a third");
      } finally {
        log.push("closed");
      }
    }
    const task = (job, { signal }) => (
      log.push([job, signal.aborted]),
      delay(1).then(() => no(boom))
    );
    const work = Type.forEach(jobs(), task, { concurrency: 2 }).finally(() => log.push("settled"));
    await delay(10);
    claim.resolve("late");
    expect(await work).toEqual(sync.no(boom));
    expect(log).toEqual([["bad", false], ["late", true], "closed", "settled"]);
  });

  it("takes a source that rejects at the abort for the abort", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const next = () =>
      new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
    const work = errorOf(type, () =>
      Type.forEach({ [Symbol.asyncIterator]: () => ({ next }) }, unreachable, { signal }),
    );
    await flush();
    controller.abort(bang);
    expect(await work).toBe(bang);
  });

  it("succeeds if an abort comes during the last item of an array", async () => {
    const controller = new AbortController();
    const task = () => (controller.abort(), delay(1, sync.ok(1)));
    expect(await Type.forEach([1], task, { signal: controller.signal })).toEqual(sync.ok());
  });

  it.each([
    [42, ok],
    [[], "task"],
    [[], ok, { concurrency: 0 }],
    [[], ok, 4],
  ])("refuses %o, %o, %o at the call", (...args) => {
    expect(() => Type.forEach(...args)).toThrow(UsageError);
  });
});

it("takes nothing from its source if the signal has aborted", async () => {
  const items = { [Symbol.iterator]: vi.fn() };
  const work = AsyncEither.forEach(items, unreachable, {
    signal: AbortSignal.abort(),
    onAbort: () => "stopped",
  });
  expect([await work, items[Symbol.iterator].mock.calls]).toEqual([Either.left("stopped"), []]);
});
