// Hosts whose signals and timers differ from Node's, shown with stand-ins. npm run test:runtimes has the real ones.
import { AsyncEither, Either, Future, TimeoutError } from "trygen";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { ASYNC, errorOf } from "../support/types.js";

afterEach(vi.unstubAllGlobals);

describe.each(ASYNC)("$name, where an AbortController keeps no reason", (type) => {
  const { Type, ok } = type;
  class Controller {
    signal = Object.assign(new EventTarget(), { aborted: false });
    abort() {
      this.signal.aborted = true;
      this.signal.dispatchEvent(new Event("abort"));
    }
  }
  beforeEach(() => void vi.stubGlobal("AbortController", Controller));

  const inner = ({ signal }) => Type.withTimeout(Infinity, () => new Promise(() => {}), { signal });

  it.each(
    Object.entries({
      withTimeout: () => Type.withTimeout(1, inner, { join: true }),
      saga: () => Type.saga((act) => act(inner), { timeout: 1 }),
      transaction: () =>
        Type.transaction((commit, context) => commit(inner(context)), { timeout: 1 }),
      retry: () => Type.retry(inner, { attempts: 1, totalTimeout: 1, join: true }),
    }),
  )("gives the TimeoutError of %s, whose signal an inner call has", async (_, call) => {
    expect((await call()).fold((reason) => reason, ok)).toBeInstanceOf(TimeoutError);
  });

  it("gives one Error named AbortError for the user's own abort", async () => {
    const controller = new Controller();
    const during = errorOf(type, () => inner(controller));
    controller.abort();
    const [first, second] = [await during, await errorOf(type, () => inner(controller))];
    expect([first instanceof Error, first.name, second === first]).toEqual([
      true,
      "AbortError",
      true,
    ]);
  });

  it("takes what the docs throw in place of throwIfAborted for the abort", async () => {
    const task = async ({ signal }) => {
      await new Promise((resolve) => signal.addEventListener("abort", resolve));
      if (signal.aborted) throw Object.assign(new Error(), { name: "AbortError" });
    };
    expect(
      (await Type.withTimeout(1, task, { join: true })).fold((reason) => reason, ok),
    ).toBeInstanceOf(TimeoutError);
  });
});

it("touches no timer in a call that has no deadline, since Temporal makes a command of each", async () => {
  const [setTimeout, clearTimeout] = [vi.fn(), vi.fn()];
  for (const [name, spy] of Object.entries({ setTimeout, clearTimeout })) vi.stubGlobal(name, spy);
  const { signal } = new AbortController();
  await AsyncEither.saga((act) => act(() => Either.right(1)));
  await AsyncEither.transaction((commit) => commit(Either.right(1)));
  await Future.forEach([1], () => Future.of(() => 1, { signal }), { signal });
  await Future.retry(() => Future.success(1), { attempts: 1, signal });
  expect([setTimeout.mock.calls, clearTimeout.mock.calls]).toEqual([[], []]);
});
