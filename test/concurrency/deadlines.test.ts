import { AsyncEither, Either, Future, TimeoutError, Try } from "trygen";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { deferred, hanging, listenersOf, never } from "../support/tasks.js";
import { ASYNC, bang, boom, errorOf, throwing, thrownBy, unreachable } from "../support/types.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

const reasonOf = (result) => result.fold((reason) => reason, unreachable);
const withTimeout =
  (Type) =>
  (task, { timeout = Infinity, signal }) =>
    Type.withTimeout(timeout, task, { signal });

describe.each([
  ["Future.of", Future.of, (value) => value, reasonOf],
  [
    "AsyncEither.attempt",
    (task, options) => AsyncEither.attempt(task, (e) => e, options),
    (value) => value,
    reasonOf,
  ],
  ["Future.withTimeout", withTimeout(Future), Try.success, reasonOf],
  [
    "AsyncEither.withTimeout",
    withTimeout(AsyncEither),
    Either.right,
    (result) => thrownBy(() => result),
  ],
])("%s", (_, run, step, abortOf) => {
  it("starts at once, and never aborts a task that has finished", async () => {
    const controller = new AbortController();
    let signal;
    const result = run((context) => ((signal = context.signal), step(1)), {
      timeout: 10,
      signal: controller.signal,
    });
    expect(signal).toBeInstanceOf(AbortSignal);
    expect(await result.get()).toBe(1);
    expect(listenersOf(controller.signal)).toBe(0);
    controller.abort();
    expect(signal.aborted).toBe(false);
  });

  it("fails at the deadline and not before, though the task ignores its signal", async () => {
    const [{ task, signals }, { signal }] = [hanging(), new AbortController()];
    const result = run(task, { timeout: 100, signal });
    await vi.advanceTimersByTimeAsync(99);
    expect(signals[0].aborted).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect(await reasonOf(result)).toStrictEqual(new TimeoutError(100));
    expect(signals[0].reason).toBe(await reasonOf(result));
    expect(listenersOf(signal)).toBe(0);
  });

  it("ends with the reason of an abort, at once", async () => {
    const [{ task, signals }, controller] = [hanging(), new AbortController()];
    const result = run(task, { timeout: 100, signal: controller.signal });
    controller.abort(boom);
    expect(signals[0].reason).toBe(boom);
    expect(await abortOf(result)).toBe(boom);
    expect(listenersOf(controller.signal)).toBe(0);
  });

  it("does not start when the signal has aborted already", async () => {
    const task = vi.fn();
    expect(await abortOf(run(task, { timeout: 100, signal: AbortSignal.abort(boom) }))).toBe(boom);
    expect(task).not.toHaveBeenCalled();
  });

  it("sees an abort that the task itself causes", async () => {
    const controller = new AbortController();
    const result = run(() => (controller.abort(boom), step(1)), { signal: controller.signal });
    expect(await abortOf(result)).toBe(boom);
  });

  it("gives an aborted signal to a task that looks late, and drops its late rejection", async () => {
    const late = deferred();
    let context;
    const result = run((given) => ((context = given), late.promise), { timeout: 0 });
    await vi.advanceTimersByTimeAsync(0);
    late.reject(boom);
    expect({ ...context }.signal.reason).toBe(await reasonOf(result));
    expect(context.signal).toBe(context.signal);
  });

  it("clears its timer when the task throws", async () => {
    expect(await abortOf(run(throwing(bang), { timeout: 100 }))).toBe(bang);
  });

  it.each([2 ** 31, 2 ** 32 + 5])("waits all of %i ms", async (timeout) => {
    const { task, signals } = hanging();
    const result = run(task, { timeout });
    await vi.advanceTimersByTimeAsync(timeout - 1);
    expect(signals[0].aborted).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect((await reasonOf(result)).timeout).toBe(timeout);
  });

  it("sets no timer for Infinity", () => {
    run(never, { timeout: Infinity });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("shares one listener among thousands of calls, and leaves none", async () => {
    const [controller, gate] = [new AbortController(), deferred()];
    const { signal } = controller;
    const finishing = Array.from({ length: 2000 }, () => run(() => gate.promise, { signal }));
    const waiting = run(never, { signal });
    expect(listenersOf(signal)).toBe(1);
    gate.resolve(step(1));
    await Promise.all(finishing);
    controller.abort(boom);
    expect(await abortOf(waiting)).toBe(boom);
    expect(listenersOf(signal)).toBe(0);
  });
});

describe.each(ASYNC)("$name.withTimeout", (type) => {
  it("passes a failure on, and does not take the task's own TimeoutError for its deadline", async () => {
    const own = new TimeoutError(1);
    expect(await type.Type.withTimeout(10, () => type.no(boom))).toStrictEqual(type.sync.no(boom));
    expect(await errorOf(type, () => type.Type.withTimeout(10, throwing(own)))).toBe(own);
  });
});

it("makes no AbortController for a task that does not read its signal", async () => {
  const made = vi.spyOn(globalThis, "AbortController");
  await Future.of(() => 1, { timeout: 10 });
  await Future.traverse([1, 2], (item) => (item === 1 ? never() : Try.failure(boom)));
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
});
