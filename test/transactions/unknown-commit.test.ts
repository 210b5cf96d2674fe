// `mayHaveCommitted` on made-up clients. concurrency/lost-commit.integration.test.ts has real ones.
import { inspect } from "node:util";
import {
  AsyncEither,
  Either,
  FatalError,
  Future,
  mayHaveCommitted,
  TaggedError,
  Try,
  UndoError,
} from "trygen";
import { describe, expect, it } from "vitest";
import { ASYNC, boom, delay, EITHER, throwing, thrownBy, TRY } from "../support/types.js";

class StorageFailed extends TaggedError("StorageFailed") {}
const lost = (fields) => Object.assign(new Error("Connection terminated"), fields);

/** The reason of a call's failure, or what it threw. */
async function errorOf(call) {
  try {
    return (await call()).fold((reason) => reason, throwing(new FatalError("It succeeded")));
  } catch (thrown) {
    return thrown;
  }
}

describe.each([TRY, EITHER, ...ASYNC])("$name.transaction", ({ Type, ok, no, from, captures }) => {
  /** Runs a step under a client that then throws, whatever `commit` said. */
  const throwsAfter = (step, thrown) =>
    errorOf(() =>
      Type.transaction((commit) => {
        if (from) return commit(step).finally(throwing(thrown));
        try {
          commit(step);
        } catch {
          // As a client whose ROLLBACK fails.
        }
        throw thrown;
      }),
    );

  it.each([
    {},
    { code: "ECONNRESET" },
    { code: "57P01" },
    { code: "40003" },
    { sqlState: "40003" },
    { code: 23 },
    { code: 23505 },
    { code: "2350" },
    { code: "235050" },
    { code: "X23505" },
  ])("may have committed if COMMIT throws an error with %j", async (fields) => {
    const thrown = lost(fields);
    const before = [inspect(thrown, { showHidden: true }), JSON.stringify(Try.failure(thrown))];
    expect(await throwsAfter(ok(1), Object.freeze(thrown))).toBe(thrown);
    expect(mayHaveCommitted(thrown)).toBe(true);
    expect([inspect(thrown, { showHidden: true }), JSON.stringify(Try.failure(thrown))]).toEqual(
      before,
    );
  });

  it.each([
    { code: "23505" },
    { code: "40001" },
    { code: "40P01" },
    { code: "ER_LOCK_DEADLOCK", sqlState: "40001" },
    { cause: { cause: { code: "23503" } } },
  ])("has not if the database refused with %j", async (fields) => {
    expect(mayHaveCommitted(await throwsAfter(ok(1), lost(fields)))).toBe(false);
  });

  it("has not if the step failed, or the client never got to it", async () => {
    const errors = [
      await errorOf(() => Type.transaction((commit) => commit(no(lost())))),
      await throwsAfter(no(lost()), lost()),
      await errorOf(() => Type.transaction(throwing(lost()))),
    ];
    expect(errors.map(({ name }) => name)).toEqual(["Error", "SuppressedError", "Error"]);
    expect(errors.map(mayHaveCommitted)).toEqual([false, false, false]);
  });

  it("may have committed after a fatal error, or a thrown object", async () => {
    for (const thrown of [new FatalError(), { code: "EPIPE" }])
      expect(mayHaveCommitted(await throwsAfter(ok(1), thrown))).toBe(true);
  });

  it("limit: a thrown string says so only inside a Failure's NonError", async () => {
    const error = await throwsAfter(ok(1), "lost");
    expect([error.cause ?? error, mayHaveCommitted(error)]).toEqual(["lost", !!captures]);
  });
});

const commitLost = (Type, ok, options, thrown = lost()) =>
  Type.transaction((commit) => commit(ok(1)).then(throwing(thrown)), options);
const stored = () =>
  commitLost(AsyncEither, Either.right, { onThrow: (cause) => new StorageFailed({ cause }) });

it.each(
  Object.entries({
    onThrow: stored,
    "mapLeft with a cause": () => stored().mapLeft((cause) => ({ type: "storage", cause })),
    "a saga": () =>
      AsyncEither.saga((act) =>
        act(
          () => Either.right(),
          () => {},
        ).flatMap(() => act(stored)),
      ),
    "a saga's UndoError": () =>
      AsyncEither.saga((act) =>
        act(() => Either.right(), throwing(boom)).flatMap(() => act(stored)),
      ),
    "the Error that Future makes of a Left": () =>
      Future.fromEither(stored().mapLeft((cause) => ({ cause }))),
    "cleanup that fails afterwards": () => stored().finally(throwing(boom)),
    "cleanup in which it happens": () => Future.failure(boom).finally(() => stored().get()),
  }),
)("sees through %s", async (_, call) => {
  expect(mayHaveCommitted(await errorOf(call))).toBe(true);
});

it("looks at the reason of a failing case, and never at the value of a success", async () => {
  const failing = await stored();
  expect([failing, Either.right(failing.left)].map(mayHaveCommitted)).toEqual([true, false]);
});

it("is false for any other value, and never throws or hangs", () => {
  const cycle = lost();
  cycle.cause = cycle;
  const endless = () => ({
    get cause() {
      return endless();
    },
  });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const values = [
    undefined,
    null,
    1,
    "lost",
    {},
    lost(),
    cycle,
    endless(),
    proxy,
    Either.left(boom),
  ];
  expect(values.filter(mayHaveCommitted)).toEqual([]);
});

describe.each(ASYNC)("on $name", ({ Type, ok, no }) => {
  it.each([
    ["its own deadline", () => ({ timeout: 1 }), (own) => own],
    ["its signal", (signal) => ({ signal }), (own) => own],
    ["its signal, after its deadline", (signal) => ({ signal, timeout: 1 }), (_, outer) => outer],
  ])(
    "a COMMIT that throws the reason of %s says so, and the reason does not",
    async (_, optionsOf, pick) => {
      const controller = new AbortController();
      let reason;
      const run = async (commit, { signal }) => {
        await commit(ok(1));
        await delay(5);
        controller.abort();
        throw (reason = pick(signal, controller.signal).reason);
      };
      const error = await errorOf(() =>
        Type.transaction(run, { ...optionsOf(controller.signal), onAbort: () => "cancelled" }),
      );
      expect([error.cause === reason, mayHaveCommitted(error), mayHaveCommitted(reason)]).toEqual([
        true,
        true,
        false,
      ]);
      expect(error.message).toContain("may stand");
    },
  );

  it("an error that was the reason of an earlier abort is the client's own", async () => {
    const [controller, thrown] = [new AbortController(), lost()];
    await errorOf(() =>
      Type.withTimeout(1000, () => (controller.abort(thrown), ok()), { signal: controller.signal }),
    );
    expect(await errorOf(() => commitLost(Type, ok, {}, thrown))).toBe(thrown);
  });

  it("a fatal reason escapes from COMMIT as itself", async () => {
    const [controller, fatal] = [new AbortController(), new FatalError()];
    const run = (commit) => commit(ok(1)).then(() => (controller.abort(fatal), throwing(fatal)()));
    expect(await thrownBy(() => Type.transaction(run, { signal: controller.signal }))).toBe(fatal);
  });

  it("retry runs it again by default, and `when` can refuse that", async () => {
    const runs = [];
    const task = ({ attempt }) =>
      runs.push(attempt) && commitLost(Type, ok, { onThrow: (error) => error });
    await Type.retry(task, { attempts: 2 });
    await Type.retry(task, { attempts: 2, when: (error) => !mayHaveCommitted(error) });
    expect(runs).toEqual([1, 2, 1]);
  });

  it("a saga reports one that ends after its step has failed", async () => {
    const thrown = lost();
    const slow = () => delay(2).then(() => commitLost(Type, ok, {}, thrown));
    const error = await errorOf(() =>
      Type.saga((act) => Type.all([act(slow), act(() => no(boom))])),
    );
    expect(error).toBeInstanceOf(UndoError);
    expect([error.cause, error.errors, error.standing, mayHaveCommitted(error)]).toEqual([
      boom,
      [thrown],
      [undefined],
      true,
    ]);
  });

  it("a saga leaves one alone that its step has dealt with", async () => {
    const store = () => commitLost(Type, ok, { onThrow: (error) => error });
    const error = await errorOf(() => Type.saga((act) => act(store).orElse(() => no(boom))));
    expect(error).toBe(boom);
  });
});
