// Limits, rare inputs and messages that the tests of each topic do not reach.
import { inspect } from "node:util";
import {
  Either,
  FatalError,
  Future,
  mayHaveCommitted,
  NoSuchElementError,
  Option,
  TaggedError,
  TimeoutError,
  Try,
  UsageError,
  Validated,
} from "trygen";
import { describe, expect, it } from "vitest";
import { bang, boom, throwing, thrownBy } from "../../support/types.js";

const nest = (depth, wrap, inner = 1) => Array.from({ length: depth }).reduce(wrap, inner);
const json = (value) => Either.right(value).toJSON().right;

describe("toJSON", () => {
  it.each([(inner) => [inner], (inner) => ({ inner })])(
    "goes 2,000 levels deep, and no further",
    (wrap) => {
      expect(() => json(nest(2000, wrap))).not.toThrow();
      expect(() => json(nest(2001, wrap))).toThrow(/too large or too deep: send less/);
    },
  );

  it("counts a text by its length, and a shared object each time", () => {
    const shared = { text: "x".repeat(32 * 999_998) };
    expect(json(Array(15).fill(shared))).toHaveLength(15);
    expect(() => json(Array(16).fill(shared))).toThrow(UsageError);
  });

  it("writes 255 errors of a chain", () => {
    let [error, count] = [json(nest(300, (cause) => new Error("", { cause }))), 0];
    for (; error; error = error.cause) count++;
    expect(count).toBe(255);
  });

  it("writes a BigInt as its digits only inside an error", () => {
    expect(json([1n, new Error("", { cause: [2n] }), []])).toEqual([
      1n,
      { name: "Error", message: "", cause: ["2"] },
      [],
    ]);
  });

  it("converts a shared error once, unless a cycle was cut in it", () => {
    const [a, b] = [new Error("a"), new Error("b")];
    [a.cause, b.cause] = [b, a];
    const [first, second, plain, again] = json([a, b, boom, boom]);
    expect([first.cause.message, first.cause.cause, second.cause?.message]).toEqual([
      "b",
      undefined,
      "a",
    ]);
    expect(again).toBe(plain);
  });

  it("asks a tagged error's own toJSON, and writes a cause that is a getter unless it is a refused value", () => {
    class Trimmed extends TaggedError("Trimmed") {
      toJSON = () => this.shown;
    }
    const lazy = Object.defineProperty(new Error("a"), "cause", { get: () => "why" });
    const values = [
      new Trimmed({ shown: { id: 1 }, secret: 2 }),
      new Trimmed({ shown: "text" }),
      lazy,
      new NoSuchElementError("a", { cause: "why" }),
      Try.success("secret").failed().error,
    ];
    expect(json(values).map(({ name, message, _tag, ...rest }) => rest)).toEqual([
      { id: 1 },
      {},
      { cause: "why" },
      { cause: "why" },
      {},
    ]);
  });
});

describe("text", () => {
  it("shows three levels of lists, on one line", () => {
    expect(String(Either.left([[[[[1]]]]]))).toBe("Left([[[[…]]]])");
    expect(String(Either.left(new Error("a\r\n\nb")))).toBe("Left(Error: a b)");
  });

  it("is cut only past 10,000 characters, however deep results nest", () => {
    const exact = String(Either.left("x".repeat(9992)));
    expect([exact.length, exact.slice(-2)]).toEqual([10_000, '")']);
    expect(String(nest(100_000, (inner) => Option.some(inner))).length).toBe(10_001);
  });

  it("in the console has None bare, and survives a payload that throws", () => {
    const hostile = { [inspect.custom]: throwing(boom) };
    expect([inspect(Option.none()), inspect(Option.some(hostile))]).toEqual(["None", "Some(…)"]);
  });
});

describe("a stream", () => {
  it("is named in each of its UsageErrors", () => {
    const whileClosing = Either.stream(function* () {
      try {
        yield 1;
      } finally {
        yield* Future.success();
      }
    })();
    whileClosing.next();
    const asyncStep = Either.stream(function* () {
      yield* Future.success();
    })();
    expect(() => whileClosing.return()).toThrow("Either.stream got Future");
    expect(() => asyncStep.next()).toThrow("Either.stream got Future");
    const thenThrows = Either.stream(function* () {
      try {
        yield* Future.success();
      } finally {
        throwing(boom)();
      }
    })();
    expect(() => thenThrows.next()).toThrow(/while handling.*Either\.stream got Future/);
  });

  it("gives a success of its own type as it is", () => {
    const item = Either.right(1);
    expect(
      Either.stream(function* () {
        yield item;
      })().next().value,
    ).toBe(item);
  });

  it("whose parameter threw can still be closed, or thrown into", async () => {
    const make = Either.stream(function* ({ id }) {
      yield id;
    });
    expect(make().return(1)).toEqual({ value: 1, done: true });
    expect(await thrownBy(() => make().throw(bang))).toBe(bang);
  });

  it("throws what is thrown into it before it has started, on Try too", () => {
    expect(() =>
      Try.stream(function* () {
        yield 1;
      })().throw(bang),
    ).toThrow(bang);
  });

  it("gives back what return() was given", async () => {
    const stream = Either.stream(async function* () {
      yield 1;
    })();
    await stream.next();
    expect(await stream.return("closed")).toEqual({ value: "closed", done: true });
  });
});

describe("transaction", () => {
  it("hands the client an Error with the reason as its cause", () => {
    let seen;
    Either.transaction((commit) => {
      try {
        commit(Either.left("no"));
      } catch (error) {
        seen = error;
      }
    });
    expect([seen.message, seen.cause]).toEqual(["Rolled back", "no"]);
  });

  it("says what to do when commit was left out", () => {
    expect(() => Try.transaction(() => 1)).toThrow(
      /^Try\.transaction got undefined\. The client ended before commit/,
    );
  });

  it("passes over a cause that throws when it is asked for its code", () => {
    const cause = Object.defineProperty({}, "code", { get: throwing(bang) });
    const { error } = Try.transaction(
      (commit) => (commit(Try.success()), throwing(new Error("", { cause }))()),
    );
    expect(mayHaveCommitted(error)).toBe(true);
  });
});

describe("errors", () => {
  it("can be changed as the platform's can", () => {
    const { error: refused } = Try.success(1).failed();
    const { error: joined } = Try.failure(boom).finally(throwing(bang));
    for (const error of [new TimeoutError(1), new (TaggedError("Own"))(), joined]) {
      error.name = "Renamed";
      expect(error.name).toBe("Renamed");
    }
    expect([
      delete refused.cause,
      delete joined.suppressed,
      refused.cause,
      joined.suppressed,
    ]).toEqual([true, true, undefined, undefined]);
  });

  it("that are fatal do not suppress themselves", () => {
    const fatal = new FatalError();
    expect(() => Either.left(fatal).finally(throwing(fatal))).toThrow(fatal);
    expect("suppressed" in fatal).toBe(false);
  });
});

it("an async method waits for a function that is a thenable", async () => {
  const thenable = Object.assign(() => {}, { then: (resolve) => resolve(2) });
  expect(
    await Future.success(1)
      .map(() => thenable)
      .then(({ value }) => [value]),
  ).toEqual([2]);
});

it("an async iterator that is resumed after a success, or after a rejection, just ends", async () => {
  for (const future of [Future.success(1), Future.failure(new FatalError())]) {
    const iterator = future[Symbol.asyncIterator]();
    await iterator.next().catch(() => {});
    expect((await iterator.next("resumed")).done).toBe(true);
  }
});

it("shares its state with other copies under these keys", () => {
  const { error } = Try.transaction((commit) => (commit(Try.success()), throwing(new Error())()));
  expect(globalThis[Symbol.for("trygen.unknownCommits")].has(error)).toBe(true);
  expect(globalThis[Symbol.for("trygen.tracer")]).toBeTypeOf("object");
});

it("an Invalid equals no other case", () => {
  expect(
    [Validated.valid(1), Either.left([1]), [1]].map((other) => Validated.invalid(1).equals(other)),
  ).toEqual([false, false, false]);
});

it("leaves the stack alone where errors have a line, as in JavaScriptCore", () => {
  Object.defineProperty(Error.prototype, "line", { value: 1, configurable: true });
  try {
    expect(Try.failure("text").error.stack).toContain("toError");
  } finally {
    Reflect.deleteProperty(Error.prototype, "line");
  }
});
