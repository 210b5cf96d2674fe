// What the async functions leave undone: calls that they do not make, and things that they do not show.
import { AsyncEither, Either, FatalError, Future, Try } from "trygen";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { deferred, never } from "../support/tasks.js";
import { ASYNC, boom, delay, flush, throwing, thrownBy } from "../support/types.js";

describe.each(ASYNC)("$name", ({ Type, ok, no }) => {
  it("all takes no options from a caller that passes more arguments", async () => {
    const options = { signal: AbortSignal.abort() };
    expect(await Type.all([ok(1)], options, "and more").get()).toEqual([1]);
  });

  it("a joined traverse that is aborted already does not open its source", async () => {
    const open = vi.fn(() => [1].values());
    const options = { signal: AbortSignal.abort(boom), join: true, onAbort: (reason) => reason };
    expect(await Type.traverse({ [Symbol.iterator]: open }, ok, options)).toEqual(await no(boom));
    expect(open).not.toHaveBeenCalled();
  });

  it("traverse never asks an async source for an item while it waits for one", async () => {
    let [asked, waiting, most] = [0, 0, 0];
    async function next() {
      most = Math.max(most, ++waiting);
      await delay(2);
      waiting--;
      return { done: ++asked > 3, value: asked };
    }
    const source = { [Symbol.asyncIterator]: () => ({ next }) };
    expect([await Type.traverse(source, ok).get(), most, asked]).toEqual([[1, 2, 3], 1, 4]);
  });

  it("retry lets go of a `when` that hangs once it is aborted", async () => {
    const [controller, answer, wait] = [new AbortController(), deferred(), vi.fn(() => 0)];
    const options = {
      attempts: 2,
      signal: controller.signal,
      onAbort: String,
      when: () => answer.promise,
      delay: wait,
    };
    const pending = Type.retry(() => no(boom), options);
    await flush();
    controller.abort();
    await pending;
    answer.resolve(true);
    await flush();
    expect(wait).not.toHaveBeenCalled();
  });

  it("act names the argument that is wrong", async () => {
    const error = await thrownBy(() => Type.saga((act) => act(42, "undo")));
    expect(error.message).toContain("got 42.");
  });

  it("a fatal action beside a step that succeeds does not carry the success's value", async () => {
    const fatal = new FatalError();
    const run = (act) => (act(throwing(fatal)), ok("secret"));
    expect(await thrownBy(() => Type.saga(run))).toBe(fatal);
    expect("suppressed" in fatal).toBe(false);
  });

  it("a saga does not list a second fatal error twice when it is why the step ended", async () => {
    const [first, second] = [new FatalError("first"), new FatalError("second")];
    const error = await thrownBy(() =>
      Type.saga((act) => (act(throwing(first)), act(throwing(second)))),
    );
    expect([error, error.suppressed]).toEqual([second, first]);
  });
});

it("a loser's fatal error escapes a joined call that a throw has decided, and carries nothing", async () => {
  const fatal = new FatalError();
  const tasks = [() => delay(1).then(throwing(fatal)), throwing(boom), () => Either.right()];
  expect(await thrownBy(() => AsyncEither.all(tasks, { join: true }))).toBe(fatal);
  expect("suppressed" in fatal).toBe(false);
});

it("never gives setTimeout more than it can take, and sets no timer for no limit", async () => {
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => timers.mockRestore());
  const { signal } = new AbortController();
  for (const timeout of [Infinity, 2 ** 31 - 1, 2 ** 31])
    await Future.of(() => 1, { timeout, signal });
  expect(timers.mock.calls.map(([, ms, left]) => [ms, left])).toEqual([
    [2 ** 31 - 1, undefined],
    [2 ** 31 - 1, 1],
  ]);
});

it("adds one listener to a signal that would call it twice if it were added twice", async () => {
  const listeners = [];
  const signal = {
    aborted: false,
    addEventListener: (_, each) => listeners.push(each),
    removeEventListener() {},
  };
  const pending = [1, 2, 3].map(() => Future.of(never, { signal }));
  expect(listeners).toHaveLength(1);
  Object.assign(signal, { aborted: true, reason: boom });
  listeners[0]();
  expect(await Promise.all(pending)).toEqual(Array(3).fill(Try.failure(boom)));
});

it("makes no AbortController for a task that reads only its index", async () => {
  const made = vi.spyOn(globalThis, "AbortController");
  onTestFinished(() => made.mockRestore());
  expect(await Future.traverse(["a"], (_, { index }) => Try.success(index)).get()).toEqual([0]);
  expect(made).not.toHaveBeenCalled();
});
