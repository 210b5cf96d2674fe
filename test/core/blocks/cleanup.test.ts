import {
  AsyncEither,
  Either,
  FatalError,
  NonError,
  NoSuchElementError,
  Try,
  UsageError,
} from "trygen";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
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

let log;
beforeEach(() => {
  log = [];
});

const resource = (name, then = () => {}) => ({
  [Symbol.dispose]() {
    log.push(name);
    then();
  },
});
const asyncResource = (name, then = () => {}) => ({
  async [Symbol.asyncDispose]() {
    log.push(await delay(1, name));
    then();
  },
});
function* items() {
  try {
    yield 1;
  } finally {
    log.push("iterator");
  }
}

/** A step inside one `finally` for each cleanup, the first innermost. Each is a generator function. */
const NESTED = {
  sync: (step, ...cleanups) =>
    cleanups.reduce(
      (inner, cleanup) =>
        function* () {
          try {
            return yield* inner();
          } finally {
            yield* cleanup();
          }
        },
      () => step(),
    ),
  async: (step, ...cleanups) =>
    cleanups.reduce(
      (inner, cleanup) =>
        async function* () {
          try {
            return yield* inner();
          } finally {
            await delay(0);
            yield* cleanup();
          }
        },
      () => step(),
    ),
};

describe.each([
  ...[TRY, EITHER, OPTION].map((type) => [`${type.name} blocks`, type, type.Type]),
  ...[TRY, EITHER].map((type) => [`${type.name} streams`, type, { gen: viaStream(type.Type) }]),
])("cleanup in %s", (_, type, Type) => {
  const { ok, no } = type;
  const isStream = Type !== type.Type;
  const reason = type === OPTION ? expect.any(NoSuchElementError) : boom;
  const suppressed = (error, earlier) =>
    expect.objectContaining({ name: "SuppressedError", error, suppressed: earlier });
  const outer = () => ok(log.push("outer"));

  describe.each([
    ["success", () => ok(1)],
    ["failure", () => no(boom)],
    ["throw", throwing(boom)],
    ["FatalError", throwing(new FatalError())],
  ])("after a %s", (_, step) => {
    const settle = (body) => Promise.allSettled([(async () => Type.gen(body))()]);

    it("runs every kind once, innermost first", async () => {
      function* helper() {
        using _inner = resource("helper's using");
        for (const _item of items()) yield* step();
      }
      await settle(function* () {
        using _outer = resource("using");
        try {
          yield* helper();
        } finally {
          log.push(yield* ok("finally"));
        }
      });
      expect(log).toEqual(["iterator", "helper's using", "finally", "using"]);
    });

    it("awaits async cleanup before the result is delivered", async () => {
      async function* source() {
        await using _source = asyncResource("async iterator");
        yield 1;
      }
      async function* helper() {
        await using _inner = asyncResource("helper's await using");
        for await (const _a of source()) for (const _b of items()) yield* step();
      }
      await settle(async function* () {
        await using _outer = asyncResource("await using");
        using _sync = resource("using");
        try {
          yield* helper();
        } finally {
          log.push(yield* AsyncEither.fromEither(delay(1, Either.right("finally"))));
        }
      });
      expect(log).toEqual([
        "iterator",
        "async iterator",
        "helper's await using",
        "finally",
        "using",
        "await using",
      ]);
    });
  });

  describe.each(Object.entries(NESTED))("%s", (_, nest) => {
    const fail = () => no(boom);

    it("keeps both errors when cleanup throws, and runs the outer cleanup", async () => {
      const error = await errorOf(type, () => Type.gen(nest(fail, throwing(bang), outer)));
      expect(error).toEqual(suppressed(bang, reason));
      expect(error).toBeInstanceOf(Error);
      expect(log).toEqual(["outer"]);
    });

    it("keeps every yielded failure in Try, and the first in the others", async () => {
      const [first, third] = [no(boom), new Error("third")];
      const result = await Type.gen(
        nest(
          () => first,
          () => no(bang),
          () => no(third),
          outer,
        ),
      );
      if (type === TRY) expect(result.error).toEqual(suppressed(third, suppressed(bang, boom)));
      else expect(result).toBe(first);
      expect(log).toEqual(["outer"]);
    });

    it("joins a throw to the failures that came before it", async () => {
      const last = new Error("last");
      const error = await errorOf(type, () => Type.gen(nest(fail, () => no(bang), throwing(last))));
      expect(error).toEqual(suppressed(last, type === TRY ? suppressed(bang, boom) : reason));
    });

    it("fails a block that had succeeded", async () => {
      expect(await Type.gen(nest(() => ok(1), fail))).toStrictEqual(fail());
    });

    it("lets a FatalError from cleanup out unchanged", async () => {
      const fatal = new FatalError();
      expect(await thrownBy(() => Type.gen(nest(fail, throwing(fatal), outer)))).toBe(fatal);
      expect(log).toEqual(["outer"]);
    });

    it("raises a UsageError for a bad yield in cleanup, after the outer cleanup", async () => {
      const error = await thrownBy(() => Type.gen(nest(fail, () => [42], outer)));
      expect(error).toBeInstanceOf(UsageError);
      expect(log).toEqual(["outer"]);
    });

    // In a stream, that yield is an item.
    if (!isStream)
      it("stays fatal when cleanup throws after a bad yield", async () => {
        const error = await thrownBy(() => Type.gen(nest(() => [42], throwing(bang))));
        expect(error).toEqual(suppressed(bang, expect.any(UsageError)));
      });

    it("limit: a failure in a finally hides a throw in flight", async () => {
      expect(await Type.gen(nest(throwing(bang), fail))).toStrictEqual(fail());
    });

    it("limit: one throwing finally replaces another's error", async () => {
      const body = nest(fail, throwing(new Error("lost")), throwing(bang));
      expect(await errorOf(type, () => Type.gen(body))).toEqual(suppressed(bang, reason));
    });
  });

  it("keeps the errors of `using` and `await using` that throw", async () => {
    const last = new Error("last");
    const sync = function* () {
      using _a = resource("a", throwing(last));
      using _b = resource("b", throwing(bang));
      yield* no(boom);
    };
    const async = async function* () {
      await using _a = asyncResource("a", throwing(last));
      await using _b = asyncResource("b", throwing(bang));
      yield* no(boom);
    };
    for (const body of [sync, async]) {
      expect(await errorOf(type, () => Type.gen(body))).toEqual(
        suppressed(suppressed(last, bang), reason),
      );
    }
  });

  it("never succeeds through a return in a finally", async () => {
    const sync = function* () {
      try {
        yield* no(boom);
      } finally {
        return 1; // eslint-disable-line no-unsafe-finally
      }
    };
    const async = async function* () {
      try {
        yield* no(boom);
      } finally {
        return 1; // eslint-disable-line no-unsafe-finally
      }
    };
    for (const body of [sync, async]) expect(await Type.gen(body)).toStrictEqual(no(boom));
  });

  it("limit: the block's own catch can take an error from cleanup, and the block still fails", async () => {
    const sync = function* () {
      try {
        using _a = resource("a", throwing(bang));
        yield* no(boom);
      } catch (error) {
        log.push(error);
      }
      log.push("ran on");
    };
    const async = async function* () {
      try {
        await using _a = asyncResource("a", throwing(bang));
        yield* no(boom);
      } catch (error) {
        log.push(error);
      }
      log.push("ran on");
    };
    for (const body of [sync, async]) {
      expect(await Type.gen(body)).toStrictEqual(no(boom));
      expect(log.splice(0)).toEqual(["a", bang, "ran on"]);
    }
  });
});

describe("the SuppressedError", () => {
  afterEach(() => vi.unstubAllGlobals());
  const failTwice = () => Try.gen(NESTED.sync(() => Either.left("gone"), throwing(bang))).error;

  it("holds the earlier failure as a Failure would, and names both", () => {
    expect(failTwice().suppressed).toStrictEqual(new NonError("gone"));
    expect(failTwice().message).toMatch(/^RangeError: bang, while handling NonError: .*gone/);
  });

  it("is of the platform's class where there is one", () => {
    class Platform extends Error {
      constructor(error, suppressed, message) {
        super(message);
        Object.assign(this, { error, suppressed });
      }
    }
    vi.stubGlobal("SuppressedError", Platform);
    expect(failTwice()).toBeInstanceOf(Platform);
    expect(failTwice()).toMatchObject({ error: bang, suppressed: { cause: "gone" } });
  });
});
