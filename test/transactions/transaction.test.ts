import { AsyncEither, Either, FatalError, UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { deferred, listenersOf } from "../support/tasks.js";
import {
  ASYNC,
  ASYNC_EITHER,
  bang,
  boom,
  delay,
  EITHER,
  errorOf,
  flush,
  FUTURE,
  throwing,
  thrownBy,
  TRY,
  unreachable,
} from "../support/types.js";

describe.each([TRY, EITHER, FUTURE, ASYNC_EITHER])("$name.transaction", (type) => {
  const { name, Type, ok, no, sync } = type;
  const isAsync = type !== sync;

  /** A client that keeps a log. Its hooks can make the commit throw, and decide what follows a rollback. */
  function client({ onCommit = () => {}, onRollback = (error, _again) => throwing(error)() } = {}) {
    const log = [];
    function transaction(work) {
      const committed = (value) => (onCommit(), log.push("commit"), value);
      const rolledBack = (error) => (
        log.push("rollback"),
        onRollback(error, () => transaction(work))
      );
      if (isAsync) return delay(0).then(work).then(committed, rolledBack);
      let value;
      try {
        value = work();
      } catch (error) {
        return rolledBack(error);
      }
      return committed(value);
    }
    return {
      log,
      run: (step, options?) =>
        Type.transaction((commit) => transaction(() => commit(step())), options),
    };
  }

  const ROLLBACKS = {
    rethrows: undefined,
    wraps: (cause) => throwing(new Error("outer", { cause: new Error("inner", { cause }) }))(),
    swallows: () => undefined,
  };

  it("commits a success, and gives that very case", async () => {
    const [{ run, log }, result] = [client(), sync.ok(1)];
    expect(await run(() => result)).toBe(result);
    expect(await run(() => ok(2))).toStrictEqual(sync.ok(2));
    expect(log).toEqual(["commit", "commit"]);
  });

  describe.each(Object.entries(ROLLBACKS))("with a client that %s the error", (_, onRollback) => {
    it.each([boom, "gone", undefined])(
      "rolls back the failure %s, and gives that very case",
      async (reason) => {
        const [{ run, log }, result] = [client({ onRollback }), sync.no(reason)];
        expect(await run(() => result)).toBe(result);
        expect(log).toEqual(["rollback"]);
      },
    );

    it("rolls back what is no result, with a UsageError", async () => {
      const { run, log } = client({ onRollback });
      expect((await thrownBy(() => run(() => 42))).message).toMatch(`${name}.transaction got 42.`);
      expect(log).toEqual(["rollback"]);
    });

    if (isAsync) {
      it("treats a step that rejects as a throw", async () => {
        const error = await errorOf(type, () =>
          client({ onRollback }).run(() => Promise.reject(boom)),
        );
        expect(error.cause?.cause ?? error).toBe(boom);
      });
    }
  });

  it("shows the client the reason itself, and counts the last outcome when it tries again", async () => {
    const steps = [no(boom), no(boom), ok(3)];
    const { run, log } = client({
      onRollback: (error, again) => (error === boom ? again() : unreachable()),
    });
    expect(await run(() => steps.shift())).toStrictEqual(sync.ok(3));
    expect(log).toEqual(["rollback", "rollback", "commit"]);
  });

  it("gives the failure of a second run, after a first that could not commit", async () => {
    const twice = (commit) => {
      const first = commit(ok(1));
      return isAsync ? first.then(() => commit(no(bang))) : commit(no(bang));
    };
    expect(await Type.transaction(twice)).toStrictEqual(sync.no(bang));
  });

  it("treats a commit that fails, and a step that throws, as any throw", async () => {
    const lost = new Error("lost");
    expect(await errorOf(type, () => client({ onCommit: throwing(lost) }).run(() => ok(1)))).toBe(
      lost,
    );
    expect(await errorOf(type, () => client().run(throwing(bang)))).toBe(bang);
    expect(await errorOf(type, () => Type.transaction(throwing(bang)))).toBe(bang);
  });

  it("keeps both errors when the rollback fails, even with a cycle of causes", async () => {
    const cyclic = new Error("lost");
    cyclic.cause = cyclic;
    const error = await errorOf(type, () =>
      client({ onRollback: throwing(cyclic) }).run(() => no(boom)),
    );
    expect([error.name, error.error, error.suppressed]).toEqual(["SuppressedError", cyclic, boom]);
  });

  it("lets a FatalError out, after the rollback", async () => {
    const [{ run, log }, fatal] = [client(), new FatalError()];
    expect(await thrownBy(() => run(throwing(fatal)))).toBe(fatal);
    expect(log).toEqual(["rollback"]);
  });

  it("refuses a run that leaves commit out, or is no function", async () => {
    const error = await thrownBy(() => Type.transaction(() => ok(1)));
    expect([error.name, error.message]).toEqual([
      "UsageError",
      expect.stringContaining("Return commit(result)"),
    ]);
    expect(() => Type.transaction(42)).toThrow(`${name}.transaction got 42.`);
  });

  if (!isAsync) {
    it("refuses an async client, which has not committed yet", () => {
      expect(() => Type.transaction(async (commit) => commit(ok(1)))).toThrow(
        "needs an async type",
      );
    });
    return;
  }

  it("starts nothing if the signal has aborted", async () => {
    expect(
      await errorOf(type, () => Type.transaction(unreachable, { signal: AbortSignal.abort(boom) })),
    ).toBe(boom);
  });

  it.each(Object.entries(ROLLBACKS))(
    "waits for the step at an abort, and then rolls back, if the client %s",
    async (_, onRollback) => {
      const [{ run, log }, controller, step] = [
        client({ onRollback }),
        new AbortController(),
        deferred(),
      ];
      const error = errorOf(type, () =>
        run(() => (controller.abort(boom), step.promise), { signal: controller.signal }),
      );
      await delay(5);
      expect(log).toEqual([]);
      step.resolve(ok(1));
      expect([await error, log, listenersOf(controller.signal)]).toEqual([boom, ["rollback"], 0]);
    },
  );

  it("succeeds if the abort comes while the client commits", async () => {
    const controller = new AbortController();
    const { run } = client({ onCommit: () => controller.abort() });
    expect(await run(() => ok(1), { signal: controller.signal })).toStrictEqual(sync.ok(1));
  });

  it("gives a client's own timeout, and no stray rejection when the step fails later", async () => {
    const late = deferred();
    const impatient = (commit) => (commit(late.promise), Promise.reject(bang));
    expect(await errorOf(type, () => Type.transaction(impatient))).toBe(bang);
    late.resolve(no(boom));
    await flush();
  });
});

describe("AsyncEither.transaction", () => {
  const options = {
    onThrow: async (thrown) => ["threw", thrown],
    onAbort: (reason) => ["aborted", reason],
  };

  it("makes a Left of any other error with onThrow, but not of a failure or a FatalError", async () => {
    const run = (work) => AsyncEither.transaction(work, options);
    expect(await run(throwing(boom))).toStrictEqual(Either.left(["threw", boom]));
    expect(await run((commit) => commit(Either.left(boom)))).toStrictEqual(Either.left(boom));
    expect(
      (await run((commit) => commit(Either.left(1)).catch(throwing(bang)))).left[1],
    ).toMatchObject({ error: bang, suppressed: 1 });
    expect(await thrownBy(() => run(vi.fn()))).toBeInstanceOf(UsageError);
  });

  it.each([
    ["succeeds", () => Either.right(1)],
    ["throws the reason", (signal) => signal.throwIfAborted()],
    [
      "throws an error caused by it",
      (signal) => throwing(new Error("aborted", { cause: signal.reason }))(),
    ],
  ])("makes a Left of an abort with onAbort, if the step then %s", async (_, step) => {
    const controller = new AbortController();
    const { signal } = controller;
    const run = (commit) => commit(flush().then(() => (controller.abort("left"), step(signal))));
    for (let i = 0; i < 2; i++)
      expect(await AsyncEither.transaction(run, { ...options, signal })).toStrictEqual(
        Either.left(["aborted", "left"]),
      );
  });
});

it.each(ASYNC)(
  "$name.transaction refuses a callback that does not wait for commit",
  async ({ Type, ok }) => {
    const forgetful = async (commit) => void commit(delay(5, ok(1)));
    expect(await thrownBy(() => Type.transaction(forgetful))).toBeInstanceOf(UsageError);
  },
);
