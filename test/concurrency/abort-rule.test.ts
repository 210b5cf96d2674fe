// What counts as the abort, for every call that waits for its work.
import {
  AsyncEither,
  Either,
  FatalError,
  Future,
  mayHaveCommitted,
  NonError,
  TaggedError,
  TimeoutError,
  UndoError,
} from "trygen";
import { describe, expect, it } from "vitest";
import {
  ASYNC,
  ASYNC_EITHER,
  boom,
  delay,
  flush,
  FUTURE,
  throwing,
  thrownBy,
} from "../support/types.js";

class Down extends TaggedError("Down") {}
class Taken extends TaggedError("Taken") {}
class UserAbortError extends Error {}

const stop = new Error("stop");
const wrap = (cause, times = 1) => (times ? wrap(new Down({ cause }), times - 1) : cause);
const errorWith = (fields) => Object.assign(new Error("obeyed"), fields);
const aborted = (signal) =>
  signal.aborted ? Promise.resolve() : new Promise((go) => signal.addEventListener("abort", go));
const cancelled = (reason) => ["cancelled", reason];
const reasonIn = (result) =>
  result.fold((reason) => reason, throwing(new FatalError("It succeeded")));

/** A task that waits for its abort, and then fails with what `make` makes of the reason. */
const obeying =
  ({ no }, make) =>
  async ({ signal }) => {
    await aborted(signal);
    return no(make(signal.reason));
  };

/** Each runs a task in a joined call, with a `timeout`, or with a `signal` and perhaps `onAbort`. */
const TIMED = {
  withTimeout: (Type, task, { timeout = Infinity, ...rest }) =>
    Type.withTimeout(timeout, task, { ...rest, join: true }),
  retry: (Type, task, options) => Type.retry(task, { ...options, attempts: 1, join: true }),
  "retry with attempts left": (Type, task, { timeout, ...rest }) =>
    Type.retry(task, {
      ...rest,
      totalTimeout: timeout,
      attempts: 3,
      when: () => false,
      join: true,
    }),
  saga: (Type, task, options) => Type.saga((act) => act(task), options),
  transaction: (Type, task, options) =>
    Type.transaction((commit, context) => commit(task(context)), options),
};
const POOLS = {
  all: (Type, task, options) => Type.all([task], { ...options, join: true }),
  race: (Type, task, options) => Type.race([task], { ...options, join: true }),
  traverse: (Type, task, options) =>
    Type.traverse([1], (_, context) => task(context), { ...options, join: true }),
};

/** Makes a call with a signal that aborts at once. */
function aborting(call, reason = stop) {
  const controller = new AbortController();
  const pending = call(controller.signal);
  controller.abort(reason);
  return pending;
}

const endless = () => ({
  get cause() {
    return endless();
  },
});
function cycle() {
  const error = new Down();
  error.cause = wrap(error);
  return error;
}
function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}
const unreadable = (key, error = new Down()) =>
  Object.defineProperty(error, key, { get: throwing(boom) });

const OBEYED = {
  "the reason": (reason) => reason,
  "the reason, wrapped": wrap,
  "the reason, wrapped 1,000 times": (reason) => wrap(reason, 1000),
  "an AbortError, wrapped": () => wrap(new DOMException("", "AbortError")),
  "a name that ends in AbortError": () => errorWith({ name: "RequestAbortError" }),
  "a class whose name ends so": () => new UserAbortError(),
  "a tag that ends so": () => new (TaggedError("MyAbortError"))({ name: "Ada" }),
  "the code ABORT_ERR": () => wrap(errorWith({ code: "ABORT_ERR" })),
  "that code, on an error whose name is no text": () => errorWith({ name: 1, code: "ABORT_ERR" }),
  "the code ERR_CANCELED": () => errorWith({ code: "ERR_CANCELED" }),
  "an AbortError with a fatal cause": () =>
    errorWith({ name: "AbortError", cause: new FatalError() }),
  "a link whose name throws, before the reason": (cause) =>
    wrap(unreadable("name", new Down({ cause }))),
};
const FAILED = {
  "an error of its own": () => wrap(boom),
  "a field called name": () => new Taken({ name: "AbortError" }),
  "a name that only starts so": () => errorWith({ name: "AbortErrorLike" }),
  "another code": () => errorWith({ code: "ECONNRESET" }),
  "data with such a code": () => wrap({ code: "ERR_CANCELED" }),
  "a fatal error before the reason": (cause) => wrap(new FatalError("", { cause })),
  "an UndoError whose cause is the reason": (cause) => new UndoError([boom], { cause }),
  "that, wrapped": (cause) => wrap(new UndoError([boom], { cause }), 1000),
  "that, inside an AbortError": (cause) =>
    errorWith({ name: "AbortError", cause: new UndoError([], { cause }) }),
  "a cycle of causes": cycle,
  "causes that never end": () => wrap(endless()),
  "a cause that throws": () => unreadable("cause"),
  "a revoked proxy as the cause": () => wrap(revoked()),
};

describe.each(ASYNC)("$name", (type) => {
  const { Type, ok, no, captures } = type;
  const theAbort = captures ? stop : cancelled(stop);

  describe.each(Object.entries(TIMED))("%s, after its deadline,", (_, call) => {
    it.each(Object.entries(OBEYED))("times out for %s", async (_, make) => {
      expect(reasonIn(await call(Type, obeying(type, make), { timeout: 1 }))).toBeInstanceOf(
        TimeoutError,
      );
    });

    it.each(Object.entries(FAILED))("keeps %s", async (_, make) => {
      let made;
      const result = await call(
        Type,
        obeying(type, (reason) => (made = make(reason))),
        { timeout: 1 },
      );
      expect(reasonIn(result) === made).toBe(true);
    });

    it("times out for a throw that wraps the reason", async () => {
      const task = ({ signal }) => aborted(signal).then(() => throwing(wrap(signal.reason))());
      expect(reasonIn(await call(Type, task, { timeout: 1 }))).toBeInstanceOf(TimeoutError);
    });
  });

  describe.each(Object.entries({ ...TIMED, ...POOLS }))("%s", (name, call) => {
    it("gives the abort for an error that wraps it", async () => {
      const result = await aborting((signal) =>
        call(Type, obeying(type, wrap), { signal, onAbort: cancelled }),
      );
      expect(reasonIn(result)).toEqual(theAbort);
    });

    it("looks for no abort before there has been one", async () => {
      const error = new UserAbortError();
      const { signal } = new AbortController();
      expect(reasonIn(await call(Type, () => no(error), { signal, onAbort: cancelled }))).toBe(
        error,
      );
    });

    it("gives the abort though its reason is an UndoError", async () => {
      const reason = new UndoError([]);
      const result = await aborting(
        (signal) => call(Type, obeying(type, wrap), { signal, onAbort: cancelled }),
        reason,
      );
      expect(reasonIn(result)).toEqual(captures ? reason : cancelled(reason));
    });

    if (captures)
      it("gives the reason with no onAbort", async () => {
        expect(
          reasonIn(await aborting((signal) => call(Type, obeying(type, wrap), { signal }))),
        ).toBe(stop);
      });
    else {
      it.each([wrap, () => new UserAbortError()])(
        "with no onAbort, keeps a Left that only the wide rule knows",
        async (make) => {
          const result = await aborting((signal) => call(Type, obeying(type, make), { signal }));
          expect(result).toEqual(Either.left(make(stop)));
        },
      );

      it.each([() => stop, () => new DOMException("", "AbortError")])(
        "with no onAbort, rejects for the bare abort, but in a transaction",
        async (make) => {
          const pending = aborting((signal) => call(Type, obeying(type, make), { signal }));
          if (name === "transaction") expect((await pending).left).toEqual(make());
          else expect(await thrownBy(() => pending)).toBe(stop);
        },
      );
    }
  });

  it("retries an attempt that wrapped its deadline as a TimeoutError", async () => {
    const seen = [];
    const when = (error) => seen.push(error) && error instanceof TimeoutError;
    const result = await Type.retry(obeying(type, wrap), {
      attempts: 3,
      timeout: 1,
      when,
      join: true,
    });
    expect([reasonIn(result), ...seen].map(({ _tag }) => _tag)).toEqual(
      Array(3).fill("TimeoutError"),
    );
  });

  const lostReply = (make) => (context) =>
    Type.transaction(
      async (commit) => {
        await commit(ok(1));
        await aborted(context.signal);
        throw make(context.signal.reason);
      },
      { onThrow: wrap },
    );
  const TRAPS = {
    "a failed undo": [
      ({ signal }) =>
        Type.saga(
          (act) => act(() => ok("paid"), throwing(boom)).flatMap(() => act(obeying(type, wrap))),
          { signal, onAbort: cancelled },
        ),
      (error) => JSON.stringify(Either.left(error)).includes('"_tag":"UndoError"'),
    ],
    "a COMMIT that ends in an AbortError": [
      lostReply((cause) => errorWith({ name: "AbortError", cause })),
      mayHaveCommitted,
    ],
    "a COMMIT that ends in the reason": [lostReply((reason) => reason), mayHaveCommitted],
  };
  const late = (task) => (context) =>
    Type[captures ? "fromTry" : "fromEither"](task(context).then((result) => delay(2, result)));
  const NESTINGS = {
    "by itself": (task) => task,
    wrapped: (task) => (context) =>
      task(context)[captures ? "mapFailure" : "mapLeft"]((cause) => wrap(cause, 3)),
    "in a retry":
      (task) =>
      ({ signal }) =>
        Type.retry(task, { signal, attempts: 3, delay: 5, join: true }),
    "beside a task that ends first":
      (task) =>
      ({ signal }) =>
        Type.all([obeying(type, wrap), late(task)], { signal, join: true }),
    "in a saga":
      (task) =>
      ({ signal }) =>
        Type.saga((act) => act(task), { signal }),
    "in a saga that passes over it":
      (task) =>
      ({ signal }) =>
        Type.saga((act) => Type.all([act(obeying(type, wrap)), act(late(task))]), { signal }),
    "in a saga that waits, and drops it":
      (task) =>
      ({ signal }) =>
        Type.saga((act) => Type.all([act(obeying(type, wrap)), act(late(task))], { join: true }), {
          signal,
        }),
  };

  describe.each(Object.entries(TRAPS))("%s", (_, [trap, tells]) => {
    const pairs = Object.keys(NESTINGS).flatMap((outer) =>
      Object.keys(NESTINGS).map((inner) => [outer, inner]),
    );

    it.each(pairs)("never becomes a plain timeout, %s and %s", async (outer, inner) => {
      const error = reasonIn(
        await Type.withTimeout(3, NESTINGS[outer](NESTINGS[inner](trap)), { join: true }),
      );
      expect([error._tag === "TimeoutError", tells(error)]).toEqual([false, true]);
    });

    it.each(["accumulate", "any"])("is among the reasons of an aborted %s", async (method) => {
      const pending = aborting((signal) =>
        Type[method]([obeying(type, wrap), trap], { signal, join: true, onAbort: cancelled }),
      );
      const reason = reasonIn(await pending);
      expect((reason.errors ?? reason).map(tells)).toEqual([true]);
    });

    it("is what an aborted partition rejects with", async () => {
      const tasks = [obeying(type, (reason) => reason), trap];
      expect(
        tells(
          await thrownBy(() => aborting((signal) => Type.partition(tasks, { signal, join: true }))),
        ),
      ).toBe(true);
    });
  });

  describe("a joined retry whose earlier attempt left work", () => {
    const left = new UndoError([boom]);
    const task = (context) => (context.attempt === 1 ? no(left) : obeying(type, wrap)(context));

    it.each([0, 1000])("gives that failure at its deadline, with a delay of %i", async (ms) => {
      expect(
        reasonIn(await Type.retry(task, { attempts: 3, delay: ms, totalTimeout: 5, join: true })),
      ).toBe(left);
    });

    it("has it as the cause of its last attempt's timeout", async () => {
      const error = reasonIn(await Type.retry(task, { attempts: 3, timeout: 2, join: true }));
      expect([error._tag, error.cause]).toEqual(["TimeoutError", left]);
    });

    it("still succeeds if a later one does", async () => {
      const result = await Type.retry(({ attempt }) => (attempt === 1 ? no(left) : ok(2)), {
        attempts: 2,
        join: true,
      });
      expect(result.get()).toBe(2);
    });

    it("times out as ever without join", async () => {
      const error = reasonIn(await Type.retry(task, { attempts: 3, delay: 1000, totalTimeout: 5 }));
      expect([error._tag, error.cause]).toEqual(["TimeoutError", left]);
    });
  });
});

it("an aborted retry with attempts left and no onAbort rejects, whatever the last Left wrapped", async () => {
  const call = (signal) =>
    AsyncEither.retry(obeying(ASYNC_EITHER, wrap), { signal, attempts: 3, join: true });
  expect(await thrownBy(() => aborting(call))).toBe(stop);
});

it("a rejection that may have committed overrules a Left that only wraps the abort", async () => {
  const commitLost = ({ signal }) =>
    AsyncEither.transaction(async (commit) => {
      await commit(Either.right());
      await aborted(signal).then(flush);
      throw new UserAbortError();
    });
  const call = (signal) =>
    AsyncEither.all([obeying(ASYNC_EITHER, wrap), commitLost], { signal, join: true });
  expect(mayHaveCommitted(await thrownBy(() => aborting(call)))).toBe(true);
});

const undone = (cause) => new UndoError([], { cause });

it.each([
  ["the first Left, though it wraps the abort", wrap, () => boom, wrap],
  ["a later Left that says that work stands", () => boom, undone, undone],
])("an aborted all gives %s", async (_, first, second, expected) => {
  const later = (context) =>
    obeying(ASYNC_EITHER, second)(context).then((result) => delay(1, result));
  const result = await aborting((signal) =>
    AsyncEither.all([obeying(ASYNC_EITHER, first), later], { signal, join: true }),
  );
  expect(result).toEqual(Either.left(expected(stop)));
});

it("sees the abort of a signal that calls its listeners with no `this`", async () => {
  const listeners = new Set();
  const signal = {
    aborted: false,
    addEventListener: (_, listener) => listeners.add(listener),
    removeEventListener: (_, listener) => listeners.delete(listener),
  };
  const pending = [1, 2].map(() => Future.of(obeying(FUTURE, wrap), { signal }));
  Object.assign(signal, { aborted: true, reason: stop });
  for (const listener of listeners) listener();
  expect([await Future.partition(pending), listeners.size]).toEqual([[[stop, stop], []], 0]);
});

describe.each(ASYNC)("on $name", (type) => {
  const { Type, ok, captures } = type;

  it("what lies behind the reason does not make a task's error stand", async () => {
    const reason = wrap(new UndoError([boom]));
    const call = (signal) =>
      TIMED.withTimeout(Type, obeying(type, wrap), { signal, onAbort: cancelled });
    expect(reasonIn(await aborting(call, reason))).toEqual(captures ? reason : cancelled(reason));
  });

  it("a task that obeys the caller's signal after the deadline has timed out", async () => {
    const controller = new AbortController();
    const task = obeying(type, () => (controller.abort(stop), wrap(stop)));
    const result = await TIMED.withTimeout(Type, task, { timeout: 1, signal: controller.signal });
    expect(reasonIn(result)).toBeInstanceOf(TimeoutError);
  });

  it("a joined retry does not ask `when` about an attempt that only obeyed", async () => {
    const options = { attempts: 3, join: true, when: throwing(new FatalError("asked")) };
    const task = obeying(type, wrap);
    const { signal: idle } = new AbortController();
    const results = [
      await Type.retry(task, { ...options, totalTimeout: 1 }),
      await Type.retry(task, { ...options, totalTimeout: 1, signal: idle }),
      await aborting((signal) => Type.retry(task, { ...options, signal, onAbort: cancelled })),
    ];
    const timeout = expect.any(TimeoutError);
    expect(results.map(reasonIn)).toEqual([timeout, timeout, captures ? stop : cancelled(stop)]);
  });

  it("a transaction keeps the client's own error, whatever has been aborted", async () => {
    const [early, late] = [new AbortController(), new AbortController()];
    const beforeCommit = ({ signal }) =>
      Type.transaction(async () => (early.abort(boom), throwing(signal.reason)()), {
        onThrow: (error) => [error],
      });
    let seen;
    await Type.withTimeout(Infinity, async (context) => (seen = await beforeCommit(context)), {
      signal: early.signal,
      join: true,
      onAbort: cancelled,
    });
    expect([reasonIn(seen)].flat()[0]).toBe(boom);

    const own = new Error("lost");
    const inCommit = (commit) => commit(ok()).then(() => (late.abort(), throwing(own)()));
    expect(
      reasonIn(
        await Type.transaction(inCommit, { signal: late.signal, onThrow: (error) => error }),
      ),
    ).toBe(own);
  });
});

it.each([
  ["in a NonError", "stop", (reason) => new NonError(reason)],
  ["that is a NonError", new NonError("stop"), (reason) => reason],
])("with no onAbort, a Left of the reason %s is the bare abort", async (_, reason, make) => {
  const call = (signal) => TIMED.withTimeout(AsyncEither, obeying(ASYNC_EITHER, make), { signal });
  expect(await thrownBy(() => aborting(call, reason))).toBe(reason);
});

it("a retry that is aborted with an UndoError does not take that for its attempt's", async () => {
  const reason = new UndoError([boom]);
  const call = (signal) =>
    AsyncEither.retry(obeying(ASYNC_EITHER, wrap), { signal, attempts: 3, join: true });
  expect(await thrownBy(() => aborting(call, reason))).toBe(reason);
});

it("a late success does not overrule a Left, whatever it holds", async () => {
  const late = ({ signal }) =>
    aborted(signal).then(() => delay(1, Either.right(new UndoError([]))));
  const call = (signal) =>
    AsyncEither.all([obeying(ASYNC_EITHER, wrap), late], { signal, join: true });
  expect(await aborting(call)).toEqual(Either.left(wrap(stop)));
});
