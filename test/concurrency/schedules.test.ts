// Random schedules on a fake clock. An unhandled rejection fails the run by itself.
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { listenersOf } from "../support/tasks.js";
import { ASYNC, delay } from "../support/types.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const plans = fc.array(
  fc.record({
    ms: fc.nat(20),
    outcome: fc.constantFrom("ok", "ok", "ok", "ok", "ok", "no", "reject", "throw"),
    heedsSignal: fc.boolean(),
  }),
  { maxLength: 8 },
);
const abortAt = fc.option(fc.nat(40));

describe.each(ASYNC)("$name", ({ Type, ok, sync, captures }) => {
  function play({ ms, outcome, heedsSignal }, index, signal) {
    const error = new Error(`task ${index}`);
    if (outcome === "throw") throw error;
    return new Promise((resolve, reject) => {
      if (heedsSignal) signal?.addEventListener("abort", () => reject(signal.reason));
      const settle = {
        ok: () => resolve(sync.ok(index)),
        no: () => resolve(sync.no(error)),
        reject: () => reject(error),
      };
      setTimeout(settle[outcome], ms);
    });
  }

  /** Runs a call until the clock is empty. It must have settled once, and left no listener. */
  async function settle(at, call) {
    const [controller, outcomes] = [new AbortController(), []];
    if (at !== null) setTimeout(() => controller.abort(new Error("abort")), at);
    call(controller.signal).then(
      (result) =>
        outcomes.push(
          result.fold(
            (error) => ({ error }),
            (value) => ({ value }),
          ),
        ),
      (error) => outcomes.push({ error }),
    );
    const started = Date.now();
    await vi.runAllTimersAsync();
    // No plan lasts that long, so a later timer was left behind.
    expect(Date.now() - started).toBeLessThan(1000);
    expect([outcomes.length, listenersOf(controller.signal)]).toEqual([1, 0]);
    return outcomes[0];
  }

  /** The messages with which a run of these plans may fail. */
  const causes = (plans, at) => [
    ...plans.flatMap(({ outcome }, index) => (outcome === "ok" ? [] : [`task ${index}`])),
    ...(at === null ? [] : ["abort"]),
  ];

  it("traverse keeps order, closes its source and releases each resource once", () =>
    fc.assert(
      fc.asyncProperty(
        plans,
        abortAt,
        fc.integer({ min: 1, max: 4 }),
        fc.option(fc.nat(5)),
        async (plans, at, concurrency, pullMs) => {
          const [acquired, released] = [[], []];
          let [closed, peak] = [0, 0];
          function* source() {
            try {
              yield* plans;
            } finally {
              closed++;
            }
          }
          async function* slowSource() {
            for (const plan of source()) yield await delay(pullMs, plan);
          }
          const task = (plan, { index, signal }) =>
            Type.bracket(
              () => ok((peak = Math.max(peak, acquired.push(index) - released.length))),
              () => play(plan, index, signal),
              () => released.push(index),
            );

          const items = pullMs === null ? source() : slowSource();
          const { value, error } = await settle(at, (signal) =>
            Type.traverse(items, task, { concurrency, signal }),
          );
          if (error) expect(causes(plans, at)).toContain(error.message);
          else expect([value, causes(plans, null)]).toEqual([[...plans.keys()], []]);
          expect(released.toSorted()).toEqual(acquired);
          expect(closed).toBe(1);
          expect(peak).toBeLessThanOrEqual(concurrency);
        },
      ),
    ));

  it("retry under a deadline gives the first success, or a cause that occurred", () =>
    fc.assert(
      fc.asyncProperty(plans, abortAt, fc.nat(5), fc.nat(60), async (plans, at, wait, ms) => {
        fc.pre(plans.length > 0);
        const attempt = ({ attempt, signal }) => play(plans[attempt - 1], attempt - 1, signal);
        const retry = ({ signal }) =>
          Type.retry(attempt, { attempts: plans.length, delay: wait, signal });
        const { value, error } = await settle(at, (signal) =>
          Type.withTimeout(ms, retry, { signal }),
        );
        if (error)
          expect([...causes(plans, at), `Timed out after ${ms} ms`]).toContain(error.message);
        else expect(value).toBe(plans.findIndex(({ outcome }) => outcome === "ok"));
      }),
    ));

  it("every task that starts has ended or been aborted when the call settles, and with drain none runs", () => {
    const CALLS = {
      ...Object.fromEntries(["all", "accumulate", "any"].map((method) => [method, Type[method]])),
      race: (tasks, { concurrency, ...options }) => Type.race(tasks, options),
      partition: (tasks, { onAbort, ...options }) =>
        Type.partition(tasks, options).then((both) => sync.ok(both)),
      traverse: (tasks, options) => Type.traverse(tasks, (task, context) => task(context), options),
      withTimeout: (tasks, options) =>
        Type.withTimeout(15, ({ signal }) => Type.all(tasks, { ...options, signal }), options),
      "a long deadline": (tasks, options) =>
        Type.withTimeout(60_000, ({ signal }) => Type.any(tasks, { ...options, signal }), options),
      "long attempts": (tasks, options) =>
        Type.retry(tasks[0], { ...options, attempts: 2, timeout: 60_000, totalTimeout: 60_000 }),
      retry: (tasks, options) =>
        Type.retry((context) => tasks[context.attempt - 1](context), {
          ...options,
          attempts: tasks.length,
          timeout: 10,
          totalTimeout: 30,
        }),
    };
    const settings = fc.record({
      method: fc.constantFrom(...Object.keys(CALLS)),
      concurrency: fc.integer({ min: 1, max: 4 }),
      drain: fc.boolean(),
      hasOnAbort: fc.boolean(),
    });

    const property = fc.asyncProperty(
      plans,
      abortAt,
      settings,
      async (plans, at, { method, concurrency, drain, hasOnAbort }) => {
        fc.pre(plans.length > 0);
        const runs = [];
        const tasks = plans.map((plan, index) => async ({ signal }) => {
          const run = { signal, ended: false };
          runs.push(run);
          try {
            return await play(plan, index, signal);
          } finally {
            // Cleanup takes time too.
            await delay(index % 3);
            run.ended = true;
          }
        });
        const onAbort = hasOnAbort ? vi.fn(() => "mapped") : undefined;

        let started, running, unaborted;
        const { error } = await settle(at, (signal) =>
          Promise.resolve(CALLS[method](tasks, { signal, concurrency, drain, onAbort })).finally(
            () => {
              started = runs.length;
              running = runs.filter(({ ended }) => !ended);
              unaborted = running.filter(({ signal }) => !signal.aborted);
            },
          ),
        );
        expect([unaborted, runs.length]).toEqual([[], started]);
        if (drain && !/retry|attempts/.test(method)) expect(running).toEqual([]);
        if (hasOnAbort && !captures && method !== "partition") {
          expect(error?.message).not.toBe("abort");
          if (error === "mapped") expect(at).not.toBeNull();
        }
      },
    );
    return fc.assert(property, { numRuns: 1000 });
  });

  it("after a joined call settles nothing of it runs, and it never drops a success that decides it", () => {
    const of = (task, options) =>
      captures ? Type.of(task, options) : Type.attempt(task, (error) => error, options);
    const [all, any] = [(oks) => oks.every(Boolean), (oks) => oks.some(Boolean)];
    /** Each call, and whether the successes among its tasks make it succeed. The first three take steps too. */
    const CALLS = {
      all: [Type.all, all],
      accumulate: [Type.accumulate, all],
      // A throw decides AsyncEither's, and so these plans have none.
      any: [Type.any, any],
      traverse: [
        (tasks, options) => Type.traverse(tasks, (task, context) => task(context), options),
        all,
      ],
      race: [(tasks, { concurrency, ...options }) => Type.race(tasks, options)],
      partition: [(tasks, options) => Type.partition(tasks, options).then(sync.ok)],
      of: [
        (tasks, options) =>
          of((context) => tasks[0](context).then((result) => result.get()), {
            ...options,
            timeout: 8,
          }),
        any,
      ],
      withTimeout: [
        (tasks, options) =>
          Type.withTimeout(12, ({ signal }) => Type.all(tasks, { ...options, signal }), options),
        all,
      ],
      retry: [
        (tasks, options) =>
          Type.retry((context) => tasks[context.attempt - 1](context), {
            ...options,
            attempts: tasks.length,
            timeout: 8,
            totalTimeout: 30,
          }),
        any,
      ],
    };
    const settings = fc.record({
      method: fc.constantFrom(...Object.keys(CALLS)),
      concurrency: fc.integer({ min: 1, max: 4 }),
      steps: fc.nat(2),
    });

    const property = fc.asyncProperty(
      plans,
      abortAt,
      settings,
      async (given, at, { method, concurrency, steps }) => {
        const plans = given.filter(({ outcome }) => method !== "any" || /ok|no/.test(outcome));
        fc.pre(plans.length > 0);
        const [call, succeeds] = CALLS[method];
        const oks = plans.map(() => false);
        let [running, events, atTheEnd] = [0, 0];
        const tasks = plans.map((plan, index) => async (context?) => {
          running++;
          events++;
          if (method === "retry") expect(running).toBe(1);
          try {
            const result = await play(plan, index, context?.signal);
            oks[index] = result.exists(() => true);
            return result;
          } finally {
            await delay(index % 3);
            running--;
            events++;
          }
        });
        const takesSteps = /^(all|accumulate|any|race|partition)$/.test(method);
        const members = tasks.map((task, index) => (takesSteps && index < steps ? task() : task));

        const outcome = await settle(at, (signal) =>
          Promise.resolve(call(members, { signal, concurrency, join: true })).finally(
            () => (atTheEnd = [running, events]),
          ),
        );
        expect(atTheEnd).toEqual([0, events]);
        expect(outcome.error?.name).not.toBe("AssertionError");
        if (succeeds) expect("value" in outcome).toBe(succeeds(oks));
        if (method === "retry") expect(oks.filter(Boolean).length).toBeLessThanOrEqual(1);
      },
    );
    return fc.assert(property, { numRuns: 1500 });
  });

  it("all, any and race settle as the order in time says", () =>
    fc.assert(
      fc.asyncProperty(plans, async (given) => {
        const plans = given.filter(({ outcome }) => outcome === "ok" || outcome === "no");
        fc.pre(plans.length > 0);
        const inTime = [...plans.keys()].sort((a, b) => plans[a].ms - plans[b].ms);
        const first = (outcome) => inTime.find((index) => plans[index].outcome === outcome);
        const outcomeOf = (index) =>
          plans[index].outcome === "ok" ? { value: index } : { error: new Error(`task ${index}`) };
        const run = (method) =>
          settle(null, () => Type[method](plans.map((plan, index) => play(plan, index))));

        expect(await run("race")).toEqual(outcomeOf(inTime[0]));
        expect(await run("all")).toEqual(
          first("no") === undefined ? { value: [...plans.keys()] } : outcomeOf(first("no")),
        );
        expect((await run("any")).value).toBe(first("ok"));
      }),
    ));
});
