import { inspect } from "node:util";
import fc from "fast-check";
import {
  AsyncEither,
  Either,
  FatalError,
  Future,
  Option,
  TaggedError,
  TimeoutError,
  Try,
  UndoError,
  UsageError,
} from "trygen";
import { Codec } from "trygen/json";
import { afterEach, describe, expect, it, vi } from "vitest";
import { listenersOf } from "../support/tasks.js";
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

afterEach(() => vi.useRealTimers());

const reasonOf = (result) => result.fold((reason) => reason, unreachable);

/** Every error that can be reached from one. */
function reachable(root) {
  const found = new Set([root]);
  for (const error of found)
    for (const next of [error?.cause, error?.error, error?.suppressed, ...(error?.errors ?? [])])
      if (next) found.add(next);
  return [...found];
}

describe.each(ASYNC)("$name.saga", (type) => {
  const { name, Type, sync, captures } = type;
  const { ok, no } = sync;
  const saga = (body, options?) => Type.saga(sync.Type.fn(body), options);

  /** Does "a" and "b", and then ends as `end` does. */
  function twoActions(end, options?, undo = (_value) => {}) {
    const undone = [];
    const work = saga(async function* (act, context) {
      for (const value of "ab")
        yield* act(
          () => ok(value),
          (done) => (undone.push(done), undo(done)),
        );
      return yield* await end(act, context);
    }, options);
    return { work, undone };
  }

  it("undoes nothing after a success, even one that follows an abort", async () => {
    const controller = new AbortController();
    const { work, undone } = twoActions(() => (controller.abort(), ok(1)), {
      signal: controller.signal,
    });
    expect([await work, undone]).toEqual([ok(1), []]);
  });

  it("undoes the last first, but not the action that failed, and gives that very failure", async () => {
    const failure = no(boom);
    const { work, undone } = twoActions((act) => act(() => failure, unreachable));
    expect(await work).toBe(failure);
    expect(undone).toEqual(["b", "a"]);
  });

  it("starts no action after an abort, and gives the abort", async () => {
    const controller = new AbortController();
    const end = (act, { signal }) => (
      controller.abort(bang),
      expect(signal.reason).toBe(bang),
      act(unreachable)
    );
    const { work, undone } = twoActions(end, {
      signal: controller.signal,
      onAbort: (reason) => [reason],
    });
    expect([reasonOf(await work), undone]).toEqual([captures ? bang : [bang], ["b", "a"]]);
    expect(await errorOf(type, () => Type.saga(unreachable, { signal: controller.signal }))).toBe(
      bang,
    );
  });

  it("undoes an action that succeeds after the deadline, and gives a TimeoutError", async () => {
    let undone;
    const result = await saga(
      async function* (act) {
        yield* act(
          () => delay(20, ok("late")),
          (value) => (undone = value),
        );
        yield* act(unreachable);
      },
      { timeout: 1 },
    );
    expect([reasonOf(result), undone]).toEqual([expect.any(TimeoutError), "late"]);
  });

  it("aborts the actions that still run once its step has failed, and waits for them", async () => {
    const log = [];
    const result = await saga(async function* (act) {
      void act(({ signal }) => delay(5).then(() => signal.throwIfAborted()), unreachable);
      void act(
        ({ signal }) => delay(10).then(() => ok(signal.aborted)),
        (value) => log.push(value),
      );
      yield* no(boom);
    });
    expect([result, log]).toEqual([no(boom), [true]]);
  });

  it("waits for the actions that still run once its step has succeeded, and aborts none", async () => {
    let seen;
    const { work, undone } = twoActions((act) => {
      void act(({ signal }) => delay(5).then(() => ok((seen = signal.aborted))));
      return ok(1);
    });
    expect([await work, seen, undone]).toEqual([ok(1), false, []]);
  });

  it("gives an AbortError to an act that comes after its step has failed", async () => {
    let late;
    const { work } = twoActions((act) => {
      void act(async () => {
        await delay(5);
        late = await errorOf(type, () => act(unreachable));
        return ok();
      });
      return no(boom);
    });
    expect([await work, late.name]).toEqual([no(boom), "AbortError"]);
  });

  it("keeps a success whose step has dealt with the throw of an action", async () => {
    const { work, undone } = twoActions(async (act) =>
      ok(await errorOf(type, () => act(throwing(boom)))),
    );
    expect([await work, undone]).toEqual([ok(boom), []]);
  });

  it("runs every undo, one at a time, with the value alone, and keeps their reasons", async () => {
    const log = [];
    const undos = [
      throwing(bang),
      () => Promise.reject(boom),
      () => Either.left(bang),
      () => Future.failure(boom),
      () => ok(1),
      Option.none,
    ];
    const cause = new Error("cause");
    const error = reasonOf(
      await saga(async function* (act) {
        for (const [i, undo] of undos.entries())
          yield* act(
            () => ok(i),
            (...args) => (
              log.push(args),
              i === 4 ? delay(5).then(() => log.push("waited")) : undo()
            ),
          );
        throw cause;
      }),
    );
    expect(error).toBeInstanceOf(UndoError);
    expect(error).toMatchObject({
      _tag: "UndoError",
      message: "Could not undo 5 actions",
      cause,
      errors: [{ name: "NoSuchElementError" }, boom, bang, boom, bang],
    });
    expect(log).toEqual([[5], [4], "waited", [3], [2], [1], [0]]);
  });

  it("lets a FatalError out as itself, with the other errors behind it", async () => {
    const [first, second] = [
      new FatalError(),
      Object.assign(new FatalError(), { suppressed: bang }),
    ];
    expect(await thrownBy(() => twoActions(throwing(first), {}, throwing(boom)).work)).toBe(first);
    expect(first.suppressed).toMatchObject({ _tag: "UndoError", errors: [boom, boom] });
    expect(await thrownBy(() => twoActions(() => no(boom), {}, throwing(second)).work)).toBe(
      second,
    );
    expect(reachable(second)).toEqual(expect.arrayContaining([boom, bang]));
    const frozen = Object.freeze(new FatalError());
    expect(
      await thrownBy(() => twoActions(() => no(boom), {}, throwing(frozen)).work),
    ).toMatchObject({ error: frozen, suppressed: boom });
  });

  it("puts nothing behind a lone FatalError, and each other one once", async () => {
    const lone = new FatalError();
    expect(await thrownBy(() => twoActions(throwing(lone)).work)).toBe(lone);
    expect(lone).not.toHaveProperty("suppressed");

    const [first, second] = [new FatalError(), new FatalError()];
    const undo = (done) => done === "a" && throwing(second)();
    expect(await thrownBy(() => twoActions(throwing(first), {}, undo).work)).toBe(first);
    expect(first.suppressed).toBeInstanceOf(UndoError);
    expect(first.suppressed.errors).toEqual([second]);
  });

  it.each([
    [(act) => act(ok(1)), "Pass functions"],
    [(act) => act(unreachable, "refund"), 'got "refund". Pass functions'],
    [(act) => act(() => 42), `${name}.saga's act got 42. Give it a`],
    [(act) => (void act(() => delay(5, 42)), ok(1)), "act got 42."],
  ])("refuses %s, and still undoes what was done", async (end, message) => {
    const { work, undone } = twoActions(end);
    expect(await thrownBy(() => work)).toMatchObject({
      name: "UsageError",
      message: expect.stringContaining(message),
    });
    expect(undone).toEqual(["b", "a"]);
  });

  it("refuses what is no function, a run that gives no step, and act after the end", async () => {
    expect(() => Type.saga(ok(1))).toThrow(`${name}.saga got`);
    const undo = vi.fn();
    await expect(Type.saga((act) => act(() => ok(1), undo).get())).rejects.toThrow(
      `${name}.saga got 1.`,
    );
    expect(undo).toHaveBeenCalledOnce();
    const act = await Type.saga((act) => ok([act])).get();
    expect(() => act[0](unreachable)).toThrow(UsageError);
    expect(() => act[0](unreachable)).toThrow("The saga has ended.");
  });

  it("takes a transaction and a saga of its own as actions", async () => {
    const log = [];
    const inner = (value, end) =>
      Type.saga((act) =>
        act(
          () => ok(value),
          () => log.push(`inner ${value}`),
        ).flatMap(end),
      );
    await saga(async function* (act) {
      yield* act(
        ({ signal }) => Type.transaction((commit) => commit(ok("row")), { signal }),
        (row) => log.push(row),
      );
      yield* act(
        () => inner("a", ok),
        (value) => log.push(`outer ${value}`),
      );
      yield* act(() => inner("b", () => no(boom)), unreachable);
    });
    expect(log).toEqual(["inner b", "outer a", "row"]);
  });

  it("gives the UndoError of an inner saga as it is, if that is its step's failure", async () => {
    const inner = twoActions(() => no(boom), {}, throwing(bang)).work;
    const { work, undone } = twoActions((act) => act(() => inner));
    expect(await work).toBe(await inner);
    expect(undone).toEqual(["b", "a"]);
  });

  it("says so if an inner saga that it aborted could not undo its work", async () => {
    const inner = ({ signal }) =>
      Type.saga(
        (act) => act(() => delay(5, ok(1)), throwing(bang)).flatMap(() => act(unreachable)),
        { signal },
      );
    const error = reasonOf(await Type.saga((act) => Type.all([act(inner), no(boom)])));
    expect(error).toMatchObject({ _tag: "UndoError", cause: boom, errors: [bang] });
  });

  const ending = (...rare) => fc.constantFrom("ok", "ok", "ok", "ok", "ok", "ok", ...rare);
  const action = fc.record({
    ms: fc.nat(6),
    outcome: ending("no", "throw", "ok", "ok", "ok", "fatal"),
    heedsSignal: fc.boolean(),
    undo: ending("no", "throw", "ok", "ok", "fatal"),
  });
  const sagas = fc.record({
    groups: fc.array(fc.array(action, { minLength: 1, maxLength: 3 }), { maxLength: 4 }),
    abortAt: fc.option(fc.nat(25), { freq: 2 }),
    timeout: fc.option(fc.nat(25), { freq: 2, nil: undefined }),
  });

  it("cut at random, undoes all or nothing, once each and in reverse, runs nothing after, and loses no error", () => {
    vi.useFakeTimers();
    const property = fc.asyncProperty(fc.noBias(sagas), async ({ groups, abortAt, timeout }) => {
      const [done, undone, mustKeep] = [[], [], []];
      let [running, events, stepEnd] = [0, 0];
      async function play(ms, outcome, signal, onSuccess, isUndo) {
        running++;
        await delay(ms);
        running--;
        events++;
        signal?.throwIfAborted();
        if (outcome === "ok") return ok(onSuccess());
        const error = outcome === "fatal" ? new FatalError() : new Error(outcome);
        if (isUndo || outcome === "fatal") mustKeep.push(error);
        return outcome === "no" ? no(error) : throwing(error)();
      }
      const block = sync.Type.fn(async function* (act) {
        for (const group of groups)
          yield* Type.all(
            group.map((plan) =>
              act(
                ({ signal }) =>
                  play(
                    plan.ms,
                    plan.outcome,
                    plan.heedsSignal ? signal : undefined,
                    () => done.push(plan) - 1,
                  ),
                (index) => (
                  expect(running).toBe(0),
                  undone.push(index),
                  play(1, plan.undo, undefined, () => {}, true)
                ),
              ),
            ),
          );
      });
      const endOf = (step) =>
        step.then(
          (result) =>
            result.fold(
              (error) => ({ error }),
              () => ({}),
            ),
          (error) => ({ error }),
        );

      const controller = new AbortController();
      if (abortAt !== null) setTimeout(() => controller.abort(), abortAt);
      const run = (act) => {
        const step = block(act);
        stepEnd = endOf(step);
        return step;
      };
      const ended = endOf(Type.saga(run, { signal: controller.signal, timeout })).then((end) => ({
        ...end,
        atTheEnd: [running, events],
      }));
      await vi.runAllTimersAsync();
      const { error, atTheEnd } = await ended;

      expect([atTheEnd, listenersOf(controller.signal)]).toEqual([[0, events], 0]);
      expect(undone).toEqual(error ? [...done.keys()].reverse() : []);
      const { error: why } = await stepEnd;
      expect(Boolean(error)).toBe(Boolean(why));
      const kept = reachable(error);
      expect([...mustKeep, ...(why ? [why] : [])].filter((each) => !kept.includes(each))).toEqual(
        [],
      );
      expect(kept.map((each) => each?.name)).not.toContain("AssertionError");
    });
    return fc.assert(property, { numRuns: 1000 });
  });
});

describe("an UndoError", () => {
  class NoRefund extends TaggedError("NoRefund") {}
  const fail = async () =>
    AsyncEither.saga((act) =>
      act(
        () => Either.right("card 4242"),
        () => Either.left(new NoRefund({ message: "too late", cause: boom })),
      ).flatMap(() => Either.left(bang)),
    );

  it("shows its reasons in the console, and no payload anywhere", async () => {
    const result = await fail();
    expect(inspect(result)).toMatch(
      /UndoError: Could not undo 1 action\n[^]*too late[^]*RangeError: bang/,
    );
    expect(inspect(result) + JSON.stringify(result)).not.toContain("4242");
  });

  it("is known by instanceof in another copy", async () => {
    vi.resetModules();
    const other = await import("trygen");
    expect([other.UndoError === UndoError, (await fail()).left instanceof other.UndoError]).toEqual(
      [false, true],
    );
  });

  it("comes back through the codecs, with its errors as their classes", async () => {
    const { left } = await fail();
    const codecs = [
      [Codec.error([UndoError, NoRefund]), left, (error) => error],
      [Codec.try(Codec.unknown, { errors: [NoRefund] }), Try.failure(left), ({ error }) => error],
    ];
    for (const [codec, value, open] of codecs)
      for (const text of [
        codec.stringify(value),
        JSON.stringify(Either.left(value).toJSON().left),
      ]) {
        const error = open(codec.parse(text).get());
        expect([error.constructor, error.errors[0].constructor]).toEqual([UndoError, NoRefund]);
        expect([error.message, error.cause, error.errors[0].cause]).toEqual([
          left.message,
          bang,
          boom,
        ]);
      }
  });

  it("has no links for a client", () => {
    const codec = Codec.error([UndoError], { cause: false });
    const text = codec.stringify(new UndoError(["secret"], { cause: "secret" }));
    expect(text).not.toContain("secret");
    expect(codec.parse(text).get()).toMatchObject({ _tag: "UndoError", errors: [] });
  });
});
