import {
  AsyncEither,
  backoff,
  Either,
  FatalError,
  Future,
  matchTag,
  Option,
  TaggedError,
  Try,
  Validated,
} from "trygen";
import { Codec } from "trygen/json";
import { describe, expect, it, vi } from "vitest";
import { framesOf, withTenFrames } from "../../support/stacks.js";
import {
  ALL,
  ASYNC,
  bang,
  boom,
  EITHER,
  OPTION,
  throwing,
  thrownBy,
  TRY,
} from "../../support/types.js";

class Gone extends TaggedError("Gone") {}
const text = throwing("text");
const stopAt = (step) =>
  function* () {
    yield* step;
  };

/** The error in what a call gives, or the one that it throws. */
const errorFrom = (call) =>
  withTenFrames(function caller() {
    Object.defineProperty(call, "name", { value: "user" });
    try {
      const result = call();
      return Future.is(result) ? result.failed().get() : (result.error ?? result.left);
    } catch (thrown) {
      return thrown;
    }
  });

describe.each(
  Object.entries({
    NoSuchElementError: [
      () => Try.gen(stopAt(Option.none())),
      () => Either.fn(stopAt(Option.none()))(),
      () => Try.success(1).filter(() => false),
      () => Try.success(1).failed(),
      () => Try.fromNullable(null),
      () => Try.fromOption(Option.none()),
      () => Option.none().get(),
      () => Option.none().getOrThrow(),
      () => Either.left(1).get(),
      () => Either.right(1).getLeft(),
      () => Validated.invalid(1).getOrThrow(),
    ],
    NonError: [
      () => Try.failure("text"),
      () => Future.failure("text"),
      () => Try.of(text),
      () => Try.lift(text)(),
      () =>
        Try.gen(function* () {
          text();
        }),
      () => Try.gen(stopAt(Either.left("text"))),
      () => Try.success(1).map(text),
      () => Try.success(1).flatMap(text),
      () => Try.success(1).tap(text),
      () => Try.success(1).finally(text),
      () => Try.success(1).filter(() => false, String),
      () => Try.success(1).transform(text, text),
      () => Try.failure(boom).mapFailure(String),
      () => Try.failure(boom).recover(Error, text),
      () => Try.ensure(false, String),
      () => Try.fromEither(Either.left("text")),
      () => Try.traverse([1], text),
      () => Try.bracket(Try.success, text, String),
    ],
    AggregateError: [
      () => Try.accumulate([Try.failure(boom)]),
      () => Try.any([Try.failure(boom)]),
      () => Try.fromValidated(Validated.invalid(1)),
      () => Try.gen(stopAt(Validated.invalid(1))),
    ],
    SuppressedError: [
      () => Try.failure(boom).finally(throwing(bang)),
      () => Either.bracket(Either.right, () => Either.left(1), throwing(bang)),
    ],
    UsageError: [
      () => Try.gen(stopAt([42])),
      () => Option.fn(() => 42)(),
      () => Try.success(1).flatMap(() => 42),
      () => Option.some(1).flatMap(() => 42),
      () => Either.right(1).flatten(),
      () => Either.left(1).recover(42, String),
      () => Either.all([42]),
      () => Either.transaction(String),
      () => Future.of(String, { timeout: -1 }),
      () => AsyncEither.retry(String, { attempts: 0 }),
      () => Future.race([]),
      () => backoff({}),
      () => matchTag({}, {}),
      () => TaggedError(1),
      () => new Gone("text"),
      () => Codec.array(42),
      () => Codec.array(Codec.array(Codec.option(Codec.number))).stringify([[Option.some(NaN)]]),
    ],
  }),
)("the stack of a %s", (name, calls) => {
  it.each(calls)("starts at the user's code in %s", async (call) => {
    const error = await errorFrom(call);
    expect([error.name, ...framesOf(error).slice(0, 2)]).toEqual([name, "user", "caller"]);
  });
});

it.each(ALL)(
  "the stack of every UsageError for an argument of $name starts at the user's code",
  async ({ Type, ok, no }) => {
    const errors = [];
    for (const target of [Type, ok(1), no(boom)]) {
      const names = Object.getOwnPropertyNames(
        target === Type ? Type : Object.getPrototypeOf(target),
      );
      for (const name of names.filter(
        (key) => !/^(constructor|equals|contains|get|never)$/.test(key),
      )) {
        await withTenFrames(function user() {
          try {
            return Promise.allSettled([target[name](42, 42, 42)]);
          } catch (error) {
            if (error.name === "UsageError") errors.push([name, framesOf(error)[0]]);
          }
        });
      }
    }
    expect(errors.length).toBeGreaterThan(20);
    expect(errors.filter(([, top]) => top !== "user")).toEqual([]);
  },
);

describe.each([TRY, EITHER, OPTION])("$name", ({ Type, ok }) => {
  it.each([
    ["gen", (body) => Type.gen.bind(null, body)],
    ["fn", Type.fn],
  ])("names three sync blocks of %s in the stack of a throw", async (_, make) => {
    function query() {
      throw new Error("query");
    }
    const third = make(function* block3() {
      query();
    });
    const second = make(function* block2() {
      yield* third();
    });
    const first = make(function* block1() {
      yield* second();
    });
    const names = framesOf(await errorFrom(first)).filter((name) => /^(query|block)/.test(name));
    expect([...new Set(names)]).toEqual(["query", "block3", "block2", "block1"]);
  });

  it("leaves the caller on the stack of an error that filter's function makes", async () => {
    const error = await errorFrom(() =>
      ok(1).filter(() => {
        throw new Error("refused");
      }, String),
    );
    expect(framesOf(error)).toContain("user");
  });
});

it.each(ASYNC)(
  "$name captures no stack on a path that succeeds",
  async ({ Type, ok, no, sync }) => {
    const failed = no(boom);
    const capture = vi.spyOn(Error, "captureStackTrace");
    await sync.Type.gen(async function* () {
      yield* Type.withTimeout(60_000, () => ok(1).filter(Boolean, String));
      yield* Type.retry(({ attempt }) => (attempt > 1 ? ok(1) : failed), { attempts: 2 });
      yield* Type.any([failed, Type.traverse([1], ok)]);
    }).get();
    expect(capture).not.toHaveBeenCalled();
    await thrownBy(() => ok(1).flatten());
    expect(capture).toHaveBeenCalledOnce();
    capture.mockRestore();
  },
);

describe.each(ALL.filter(({ Type }) => Type.bracket))(
  "a FatalError from the cleanup of $name",
  ({ Type, ok, no, sync }) => {
    const WAYS = {
      bracket: (fatal) => Type.bracket(ok, () => no(boom), throwing(fatal)),
      "bracket, after a throw": (fatal) => Type.bracket(ok, throwing(boom), throwing(fatal)),
      finally: (fatal) => no(boom).finally(throwing(fatal)),
      "a source": (fatal) =>
        Type.traverse(
          { [Symbol.iterator]: () => ({ next: () => ({}), return: throwing(fatal) }) },
          () => sync.no(boom),
        ),
      "a block": (fatal) =>
        sync.Type.gen(function* () {
          try {
            yield* sync.no(boom);
          } finally {
            throwing(fatal)();
          }
        }),
    };

    it.each(Object.entries(WAYS))(
      "escapes from %s as itself, with the earlier failure hidden on it",
      async (_, run) => {
        const fatal = new FatalError();
        expect(await thrownBy(() => run(fatal))).toBe(fatal);
        expect([fatal.suppressed, Object.keys(fatal)]).toEqual([boom, []]);
      },
    );

    it("is left alone if it has a `suppressed`, or is frozen", async () => {
      for (const fatal of [
        Object.assign(new FatalError(), { suppressed: 1 }),
        Object.freeze(new FatalError()),
      ]) {
        const { suppressed } = fatal;
        expect(await thrownBy(() => WAYS.finally(fatal))).toBe(fatal);
        expect(fatal.suppressed).toBe(suppressed);
      }
    });
  },
);

it("a SuppressedError shows no field to JSON.stringify, as the platform's does not", () => {
  const secret = Object.assign(new Error("a"), { token: "SECRET" });
  const { error } = Try.failure(secret).finally(throwing(secret));
  expect([JSON.stringify(error), error.error, error.suppressed]).toEqual(["{}", secret, secret]);
});

it.each(ALL.filter(({ Type }) => Type.bracket && Type.is !== Either.is))(
  "$name looks at the first of 4,000 cleanup errors only a few times",
  async ({ no }) => {
    let looks = 0;
    const first = Object.defineProperty(new Error("first"), "name", {
      get: () => (looks++, "Error"),
    });
    let chain = no(first);
    for (let i = 0; i < 4000; i++) chain = chain.finally(throwing(bang));
    const [{ value, reason }] = await Promise.allSettled([chain]);
    expect((reason ?? value.error).name).toBe("SuppressedError");
    expect(looks).toBeLessThan(10);
  },
);
