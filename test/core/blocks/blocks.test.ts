import { runInNewContext } from "node:vm";
import {
  AsyncEither,
  Either,
  FatalError,
  Future,
  NonError,
  NoSuchElementError,
  Option,
  Try,
  UsageError,
  Validated,
} from "trygen";
import { describe, expect, it } from "vitest";
import {
  bang,
  boom,
  delay,
  EITHER,
  errorOf,
  OPTION,
  throwing,
  thrownBy,
  TRY,
  viaStream,
} from "../../support/types.js";

const ASYNC_TYPE = { Try: Future.is, Either: AsyncEither.is, Option: (x) => x instanceof Promise };

describe.each([TRY, EITHER, OPTION])("$name blocks", (type) => {
  const { Type, ok, no, name } = type;

  describe.each([
    ["gen", Type.gen],
    ["fn", (body) => Type.fn(body)()],
    ...(Type.stream ? [["stream", viaStream(Type)]] : []),
  ])("run by %s", (method, run) => {
    // A stream's items and its own body have their tests in streams.test.ts.
    const isStream = method === "stream";

    it("give each step's payload, and wrap what is returned", async () => {
      const sync = run(function* () {
        return (yield* ok(1)) + (yield* ok(2));
      });
      const async = run(async function* () {
        return (yield* ok(1)) + (yield* await delay(1, ok(2)));
      });
      expect(sync).toStrictEqual(ok(3));
      expect(ASYNC_TYPE[name](async)).toBe(true);
      expect(await async).toStrictEqual(ok(3));
    });

    it("end at the first failure, unseen by catch, and give that very object", async () => {
      const [failure, log] = [no(boom), []];
      const sync = run(function* () {
        try {
          yield* failure;
          log.push("after");
        } catch {
          log.push("caught");
        }
      });
      const async = run(async function* () {
        try {
          yield* failure;
          log.push("after");
        } catch {
          log.push("caught");
        }
      });
      expect(sync).toBe(failure);
      expect(await async).toBe(failure);
      expect(log).toEqual([]);
    });

    it("wrap a returned result too", async () => {
      const sync = function* () {
        return no(boom);
      };
      const async = async function* () {
        return no(boom);
      };
      for (const body of [sync, async]) expect(await run(body)).toStrictEqual(ok(no(boom)));
    });

    it("treat a throw and a rejected await as the type does", async () => {
      const sync = function* () {
        throw boom;
      };
      const async = async function* () {
        await Promise.reject(boom);
      };
      for (const body of [sync, async]) expect(await errorOf(type, () => run(body))).toBe(boom);
    });

    it("treat a throw from a parameter's default, or a wrapper, like any other", async () => {
      const sync = function* (x = throwing(boom)()) {
        return x;
      };
      const async = run(async function* (x = throwing(boom)()) {
        return x;
      });
      expect(ASYNC_TYPE[name](async)).toBe(true);
      expect(await errorOf(type, () => async)).toBe(boom);
      for (const body of [sync, throwing(boom)]) {
        if (type.captures) expect(run(body).error).toBe(boom);
        else expect(() => run(body)).toThrow(boom);
      }
    });

    it("start an async body at once", () => {
      let started = false;
      run(async function* () {
        started = true;
      });
      expect(started).toBe(true);
    });

    if (!isStream)
      it.each([
        [ok(1), `${type.tags[1]}(…)`],
        [42, "42"],
        [undefined, "undefined"],
        [{ _tag: "Left", left: 1 }, "{Left}"],
      ])("close the generator and show the fix when %s is yielded", async (yielded, shown) => {
        let closed = 0;
        const sync = function* () {
          try {
            yield yielded;
          } finally {
            closed++;
          }
        };
        const async = async function* () {
          try {
            yield yielded;
          } finally {
            closed++;
          }
        };
        for (const body of [sync, async]) {
          const error = await thrownBy(() => run(body));
          expect(error).toBeInstanceOf(UsageError);
          expect(error.message).toContain(`${name}.${method} got ${shown}. Write yield*`);
        }
        expect(closed).toBe(2);
      });

    it.each([Future.success(1), AsyncEither.right(1)])(
      "refuse an async type in a sync block",
      (step) => {
        const body = function* () {
          yield* step;
        };
        expect(() => run(body)).toThrow(UsageError);
        expect(() => run(body)).toThrow(/got (Future|AsyncEither)\(…\).*async function\*/);
      },
    );

    if (!isStream)
      it.each([
        () => 1,
        () => null,
        async () => 1,
        () => [].values(),
        () => ({ return() {} }),
        42,
        undefined,
      ])("refuse %s as a body", (body) => {
        expect(() => run(body)).toThrow(UsageError);
        expect(() => run(body)).toThrow(new RegExp(`^${name}.${method} got .*function\\*`));
      });

    if (!isStream)
      describe.each([
        ["bound", (body) => body.bind(null)],
        ["wrapped", (body) => () => body()],
        ["frozen", Object.freeze],
        ["proxied", (body) => new Proxy(body, {})],
        ["prototype-less", (body) => Object.setPrototypeOf(body, null)],
      ])("with a %s body", (_, disguise) => {
        it("still run, again and again", async () => {
          let [step, closed] = [ok(1), 0];
          const sync = disguise(function* () {
            try {
              return yield* step;
            } finally {
              closed++;
            }
          });
          const async = disguise(async function* () {
            try {
              return yield* step;
            } finally {
              closed++;
            }
          });
          for (step of [ok(1), no(boom)]) {
            expect(run(sync)).toStrictEqual(step);
            expect(await run(async)).toStrictEqual(step);
          }
          expect(closed).toBe(4);
        });
      });

    it("run a body from another realm", async () => {
      for (const step of [ok(1), no(boom)]) {
        const make = (head) => runInNewContext(`(${head} () { return yield* step })`, { step });
        expect(run(make("function*"))).toStrictEqual(step);
        expect(await run(make("async function*"))).toStrictEqual(step);
      }
    });

    it("leave an ordinary function's prototype alone", () => {
      function compiled() {
        return (function* () {})();
      }
      const { prototype } = compiled;
      run(compiled);
      expect(compiled.prototype).toBe(prototype);
    });
  });

  it("bind `this` to the first argument of gen, and else to nothing", async () => {
    const sync = function* (...args) {
      return [this, args];
    };
    const async = async function* (...args) {
      return [this, args];
    };
    for (const body of [sync, async]) {
      expect(await Type.gen("self", body)).toStrictEqual(ok(["self", []]));
      expect(await Type.gen(body)).toStrictEqual(ok([undefined, []]));
    }
  });

  it("keep the parameters, `this`, name and length in fn", async () => {
    function* add(a, b) {
      return this.base + a + (yield* ok(b));
    }
    async function* addLater(a, b) {
      return this.base + a + (yield* ok(b));
    }
    for (const body of [add, addLater]) {
      const object = { base: 100, method: Type.fn(body) };
      expect(await object.method(1, 2)).toStrictEqual(ok(103));
      expect([object.method.name, object.method.length]).toEqual([body.name, 2]);
    }
  });

  it("await a promise held by a sync success only in an async block", async () => {
    const promise = Promise.resolve(1);
    const sync = Type.gen(function* () {
      return [yield* ok(promise)];
    });
    const async = await Type.gen(async function* () {
      return [yield* ok(promise)];
    });
    expect(sync.get()[0]).toBe(promise);
    expect(async.get()).toEqual([1]);
  });
});

describe("steps of other types", () => {
  const both = (Type, step) => [
    Type.gen(function* () {
      return yield* step;
    }),
    later(Type, step),
    viaStream(Type)(function* () {
      return yield* step;
    }),
    viaStream(Type)(async function* () {
      return yield* step;
    }),
  ];
  const later = (Type, step) =>
    Type.gen(async function* () {
      return yield* step;
    });

  it.each([Try.success(1), Either.right(1), Option.some(1), Validated.valid(1)])(
    "%s gives its payload",
    async (step) => {
      for (const result of both(Try, step)) expect(await result).toStrictEqual(Try.success(1));
      for (const result of both(Either, step)) expect(await result).toStrictEqual(Either.right(1));
    },
  );

  it.each([
    [Try.failure(boom), boom, boom],
    [Either.left(boom), boom, boom],
    [Either.left("gone"), "gone", new NonError("gone")],
    [Option.none(), expect.any(NoSuchElementError), expect.any(NoSuchElementError)],
    [
      Validated.invalid("a", "b"),
      ["a", "b"],
      new AggregateError(["a", "b"], 'Failed 2×: ["a", "b"]'),
    ],
  ])("%s ends a block with its reason", async (step, left, error) => {
    for (const result of both(Either, step)) expect(await result).toStrictEqual(Either.left(left));
    for (const result of both(Try, step)) expect((await result).error).toStrictEqual(error);
  });

  it("async types give their payload or their reason", async () => {
    const failure = Try.failure(boom);
    expect(await later(Try, Future.fromTry(failure))).toBe(failure);
    expect(await later(Try, AsyncEither.right(1))).toStrictEqual(Try.success(1));
    expect(await later(Try, AsyncEither.left(boom))).toStrictEqual(failure);
    expect(await later(Either, Future.success(1))).toStrictEqual(Either.right(1));
    expect(await later(Either, Future.failure(boom))).toStrictEqual(Either.left(boom));
  });

  it("a rejected AsyncEither is a throw in the block", async () => {
    const rejected = AsyncEither.right(1).map(throwing(bang));
    expect((await later(Try, rejected)).error).toBe(bang);
    expect(await thrownBy(() => later(Either, rejected))).toBe(bang);
  });

  it("a Left that holds a FatalError stays a Left, but cannot become a Failure", async () => {
    const left = Either.left(new FatalError());
    expect(await later(Either, left)).toBe(left);
    expect(await thrownBy(() => later(Try, left))).toBe(left.left);
  });

  it("an Option block refuses to drop an error", async () => {
    const error = await thrownBy(() => later(Option, Either.left("gone")));
    expect(error).toStrictEqual(
      new UsageError('Option.gen got Left("gone"). Convert it with toOption().'),
    );
  });
});
