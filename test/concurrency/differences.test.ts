// The pool, retry and a saga look alike, and differ in these four ways. See docs/architecture.md.
import { UndoError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { deferred } from "../support/tasks.js";
import { ASYNC, boom, flush } from "../support/types.js";

const same = (value) => value;

describe.each(ASYNC)("$name", ({ Type, ok, no, sync, from }) => {
  const reasonOf = (step) => step.fold(same, () => expect.unreachable("It succeeded"));

  describe("of two failures that say that work stands", () => {
    const [first, second] = [new UndoError(["first"]), new UndoError(["second"])];

    it("the pool keeps the first", async () => {
      const steps = [no(boom), no(first), from(flush().then(() => no(second)))];
      expect(await reasonOf(Type.all(steps, { join: true }))).toBe(first);
    });

    it("retry keeps the latest", async () => {
      const stop = new AbortController();
      const retried = Type.retry(({ attempt }) => no([first, second, boom][attempt - 1]), {
        attempts: 4,
        join: true,
        signal: stop.signal,
        onRetry: (_, attempt) => attempt === 3 && stop.abort(),
      });
      expect(await reasonOf(retried)).toBe(second);
    });

    it("a saga merges them", async () => {
      const failed = Type.saga(async (act) => {
        await act(() => no(first));
        await act(() => no(second));
        return no(boom);
      });
      expect(await reasonOf(failed)).toMatchObject({ errors: ["first", "second"], cause: boom });
    });
  });

  describe("when the first of three tasks has made room for the third", () => {
    /** The names of the tasks in the order of their aborts. */
    async function abortsOf(run) {
      const [stop, order] = [new AbortController(), []];
      const task =
        (name) =>
        ({ signal }) => {
          if (name === "first") return flush().then(() => ok());
          const { promise, resolve } = deferred();
          signal.addEventListener("abort", () => resolve(no(order.push(name))));
          return promise;
        };
      const call = run(task, { signal: stop.signal, onAbort: same });
      await flush().then(flush);
      stop.abort(boom);
      await call;
      return order;
    }

    it("the pool aborts in the order of its slots", async () => {
      const order = await abortsOf((task, options) =>
        Type.all(["first", "second", "third"].map(task), { ...options, concurrency: 2 }),
      );
      expect(order).toEqual(["third", "second"]);
    });

    it("a saga aborts in the order of the starts, and its own signal last", async () => {
      const order = await abortsOf((task, options) =>
        Type.saga((act, context) => {
          const own = task("saga")(context);
          void act(task("first")).flatMap(() => act(task("third")));
          void act(task("second"));
          return own;
        }, options),
      );
      expect(order).toEqual(["second", "third", "saga"]);
    });
  });

  it("a saga that has failed starts no action from two promise ticks later", async () => {
    const task = vi.fn(ok);
    await Type.saga((act) => {
      void Promise.resolve()
        .then(same)
        .then(same)
        .then(() => act(task).catch(same));
      return sync.no(boom);
    });
    expect(task).not.toHaveBeenCalled();
  });

  it("a retry with no limits puts at most five frames of ours under its task", async () => {
    const { stack } = await reasonOf(Type.retry(() => no(new Error()), { attempts: 1 }));
    expect(stack.match(/[\\/](src|esm)[\\/]concurrency[\\/]/g).length).toBeLessThanOrEqual(5);
  });
});
