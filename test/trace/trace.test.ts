// A line that ends in `// @name` is expected in a trace by that name.
import "trygen/trace";
import { inspect } from "node:util";
import { AsyncEither, Either, Future, Option, traceOf, Try, Validated } from "trygen";
import { Codec } from "trygen/json";
import { withSpan } from "trygen/otel";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { marksInFile } from "../support/marks.js";
import {
  ALL,
  bang,
  boom,
  delay,
  EITHER,
  itemsOf,
  OPTION,
  throwing,
  TRY,
} from "../support/types.js";

const marks = marksInFile(import.meta.filename);
const via = (result) => marks(traceOf(result));

const WITH_REASON = ALL.filter((type) => type !== OPTION);
const make = ({ no }) => {
  return no(boom); // @made
};

it.each(WITH_REASON)("a failing $name starts with the call that made it", async (type) => {
  const failing = await make(type);
  expect(via(failing)).toEqual(["made"]);
  expect(traceOf(failing)[0]).toMatch(/^make \(.*trace\.test\.ts:\d+:\d+\)$/);
});

it("is empty for a success, for None, and for anything else", () => {
  const values = [
    Either.right(1),
    Option.none(),
    AsyncEither.left(1),
    boom,
    {},
    "left",
    null,
    undefined,
  ];
  expect(values.flatMap(traceOf)).toEqual([]);
});

it("passes over our own frames when a constructor is passed by name", () => {
  const listed = [1].map(Either.left); // @listed
  const folded = Either.right(1).flatMap(Either.left); // @folded
  const deep = Try.failure(boom).recoverWith(Try.failure); // @deep
  expect([listed[0], folded, deep].flatMap(via)).toEqual(["listed", "folded", "deep"]);
});

describe.each([TRY, EITHER])("a block of $name", ({ Type, no, ok }) => {
  const sync = (step) =>
    Type.gen(function* () {
      yield* ok();
      yield* step; // @sync
    });
  const async = Type.fn(async function* (step) {
    await delay(1);
    yield* step; // @async
  });

  it.each(WITH_REASON)(
    "adds the line of each yield* that passes a failing $name on",
    async (type) => {
      expect(via(await async(make(type)))).toEqual(["made", "async"]);
      const inner = await async(sync(await make(type)));
      const outer = await Type.gen(async function* () {
        yield* async(sync(inner)); // @outer
      });
      expect(via(outer)).toEqual(["made", "sync", "async", "sync", "async", "outer"]);
    },
  );

  it("makes one line of two in a row on one line", async () => {
    const result = await Type.gen(async function* () {
      return yield* no(boom).toAsync(); // @both
    });
    expect([via(result), via(sync(sync(sync(result))))]).toEqual([["both"], ["both", "sync"]]);
  });

  it("starts at the step for a failure that no call of the user's made", async () => {
    expect(via(sync(await Future.fromPromise(Promise.reject(boom))))).toEqual(["sync"]);
    expect(via(sync(Try.success(1).map(throwing(boom))))).toEqual(["sync"]);
  });

  it("gives the failure that a None becomes the line of its step", async () => {
    const none = Option.none();
    expect([via(sync(none)), via(await async(none)), via(none)]).toEqual([["sync"], ["async"], []]);
  });

  it("limit: in a helper generator, has the helper's line and not the one that entered it", () => {
    function* helper() {
      yield* make({ no }); // @helper
    }
    expect(via(sync(helper()))).toEqual(["made", "helper"]);
  });

  it("keeps the trace of the first failure when cleanup fails too", () => {
    const result = Type.gen(function* () {
      try {
        yield* make({ no }); // @first
      } finally {
        yield* no(bang);
      }
    });
    expect(via(result)).toEqual(["made", "first"]);
  });

  it("traces the last item of a stream, through another stream", async () => {
    const rows = Type.stream(function* () {
      yield 1;
      yield* make({ no }); // @rows
    });
    const moreRows = Type.stream(function* () {
      yield* rows(); // @moreRows
    });
    const pages = Type.stream(async function* () {
      yield* moreRows(); // @pages
    });
    const morePages = Type.stream(async function* () {
      yield* pages(); // @morePages
    });
    expect([...rows()].map(via)).toEqual([[], ["made", "rows"]]);
    expect((await itemsOf(morePages())).map(via)).toEqual([
      [],
      ["made", "rows", "moreRows", "pages", "morePages"],
    ]);
  });

  it("leaves a constant as it is, and gives each of 10,000 concurrent requests its own trace", async () => {
    const constant = Object.freeze(make({ no }));
    const request = Type.fn(async function* (id) {
      if (id % 2) yield* async(constant); // @odd
      yield* sync(constant).toAsync(); // @even
    });
    const results = await Promise.all(Array.from({ length: 10_000 }, (_, id) => request(id)));
    const expected = ["made,sync,even", "made,async,odd"];
    // Vitest is slow to map a stack, so the rest are checked by their lengths in the package's tests.
    expect(
      results.filter((result, id) => id % 25 === 0 && String(via(result)) !== expected[id % 2]),
    ).toEqual([]);
    expect([via(constant), new Set(results).size]).toEqual([["made"], 10_000]);
    expect(results[0]).toStrictEqual(constant);
  });

  it("keeps the first 32 lines of a deep recursion, and captures no more", async () => {
    const ping = Type.fn(async function* (depth) {
      await null;
      yield* depth ? pong(depth - 1) : make({ no }).toAsync(); // @ping
    });
    const pong = Type.fn(async function* (depth) {
      yield* ping(depth - 1); // @pong
    });
    const capture = vi.spyOn(Error, "captureStackTrace");
    onTestFinished(() => capture.mockRestore());
    const result = await ping(2000);
    expect(via(result)).toEqual(["made", ...Array(16).fill(["ping", "pong"]).flat().slice(0, 31)]);
    expect(capture.mock.calls.length).toBeLessThan(40);
  });

  it("goes on after any number of hops on one line", async () => {
    let result = make({ no });
    for (let i = 0; i < 200; i++) result = sync(result);
    expect(via(await async(result))).toEqual(["made", "sync", "async"]);
  });
});

it("an Option block gives the same None", async () => {
  const none = Option.none();
  expect(
    Option.gen(function* () {
      yield* none;
    }),
  ).toBe(none);
  expect(
    await Option.gen(async function* () {
      try {
        yield* none;
      } finally {
        yield* Option.none();
      }
    }),
  ).toBe(none);
});

const [left, failure, invalid] = [Either.left, Try.failure, Validated.invalid].map(
  (no) => () => make({ no }),
);
const same = (reason) => reason;

it.each(
  Object.entries({
    map: () => left().map(same),
    flatMap: () => Either.right().flatMap(left),
    mapLeft: () => left().mapLeft(String),
    "async mapLeft": () =>
      left()
        .toAsync()
        .mapLeft(async () => 1),
    mapFailure: () => failure().mapFailure(() => bang),
    "async mapFailure": () => failure().toAsync().mapFailure(String),
    mapInvalid: () => invalid().mapInvalid(String),
    bimap: () => left().bimap(String, String),
    filter: () => left().filter(Boolean, String),
    "tapFailure that throws": () => failure().tapFailure(throwing(bang)),
    "cleanup that throws": () =>
      Try.gen(function* () {
        try {
          yield left();
        } finally {
          throwing(bang)();
        }
      }),
    "a recovery of another class": () => failure().recover(RangeError, same),
    "Try to Either": () => failure().toEither(),
    "Either to Try": () => Try.fromEither(left()),
    "Either to Validated": () => Validated.fromEither(left()),
    "Validated to Either": () => invalid().toEither(),
    "Validated to Try": () => Try.fromValidated(invalid()),
    "Future to AsyncEither": () => failure().toAsync().toEither(),
    "AsyncEither to Future": () => Future.fromEither(left().toAsync()),
    all: () => Either.all([Either.right(), left()]),
    "Validated.all": () => Validated.all([Validated.valid(), invalid(), Validated.invalid(2)]),
    "async all": () => Future.all([failure]),
    traverse: () => Try.traverse([1], failure),
    "async traverse": () => AsyncEither.traverse([1], left),
    retry: () => AsyncEither.retry(left, { attempts: 2 }),
    withTimeout: () => Future.withTimeout(1000, failure),
    transaction: () => Either.transaction((commit) => commit(left())),
    "async transaction": () => Future.transaction((commit) => commit(failure())),
    saga: () => AsyncEither.saga((act) => act(left)),
    "a saga whose undo fails": () =>
      Future.saga((act) => act(() => Try.success(), throwing(bang)).flatMap(failure)),
  }),
)("goes through %s", async (_, work) => {
  expect(via(await work())).toEqual(["made"]);
});

it("ends at a recovery, and is not in what is decoded", () => {
  const again = left().recoverWith(() => Either.left("other")); // @again
  const codec = Codec.either(Codec.unknown, Codec.unknown);
  const results = [
    left().recover(same),
    left().swap().swap(),
    codec.decode(codec.encode(left())).get(),
  ];
  expect([via(again), results.flatMap(via)]).toEqual([["again"], []]);
});

it("shows in the console, and nowhere else", () => {
  const result = Either.gen(function* outer() {
    yield* make({ no: () => Either.ensure(false, () => ({ type: "not_found" })) }).mapLeft(same);
  });
  const [line] = traceOf(result);
  expect(inspect(result)).toBe(`Left({ type: 'not_found' })\n    via ${line}`);
  expect([
    String(result),
    JSON.stringify(result),
    structuredClone(result),
    Reflect.ownKeys(result),
  ]).toEqual([
    'Left({"type":"not_found"})',
    '{"_tag":"Left","left":{"type":"not_found"}}',
    { _tag: "Left", left: { type: "not_found" } },
    ["_tag", "left"],
  ]);
  traceOf(result).pop();
  expect(traceOf(result)).toEqual([line]);
});

describe("the settings of Error", () => {
  function withSetting(key, value, work) {
    const before = Object.getOwnPropertyDescriptor(Error, key);
    if (value === undefined) Reflect.deleteProperty(Error, key);
    else Error[key] = value;
    try {
      const result = work();
      expect([key in Error, Error[key]]).toEqual([value !== undefined, value]);
      return result;
    } finally {
      Object.defineProperty(Error, key, before);
    }
  }

  it.each([0, 1, Infinity])("stay as they were, with a limit of %d", (limit) => {
    expect(via(withSetting("stackTraceLimit", limit, left))).toEqual(["made"]);
  });

  it.each([
    ["stackTraceLimit", undefined],
    ["captureStackTrace", undefined],
    ["prepareStackTrace", throwing(bang)],
    ["prepareStackTrace", () => 42],
  ])("give no line and no error with %s as %s", (key, value) => {
    expect(withSetting(key, value, () => traceOf(left()))).toEqual([]);
  });

  it("may give the engine's own list of frames", () => {
    const lines = withSetting(
      "prepareStackTrace",
      (_, frames) => frames,
      () => traceOf(left()),
    );
    expect(lines).toEqual([expect.stringMatching(/^make \(.*trace\.test\.ts/)]);
  });
});

it("a second copy of the entry leaves the first at work", async () => {
  const before = left();
  vi.resetModules();
  await import("trygen/trace");
  expect(via(before)).toEqual(["made"]);
});

it("a failure from a sync constructor starts at its call, with no block around it", () => {
  const reason = () => boom;
  const failures = [
    ...[Either, Try, Validated].flatMap((Type) => [
      Type.ensure(false, reason), // @ensured
      Type.fromNullable(null, reason), // @nullable
      Type.fromOption(Option.none(), reason), // @optional
    ]),
    Either.cond(false, reason, reason), // @conditional
    Either.attempt(throwing(boom), reason), // @attempted
    Either.lift(throwing(boom), reason)(), // @liftedEither
    Try.of(throwing(boom)), // @tried
    Try.lift(throwing(boom))(), // @liftedTry
  ];
  expect(failures.map(via).join(" ")).toBe(
    `${"ensured nullable optional ".repeat(3)}conditional attempted liftedEither tried liftedTry`,
  );
});

it("a span gets the trace of its failure", () => {
  const attributes = {};
  const setAttribute = (key, value) => (attributes[key] = value);
  const span = { setAttribute, setStatus() {}, recordException() {}, end() {} };
  withSpan({ startActiveSpan: (_, __, run) => run(span) }, "work", () => make(EITHER));
  expect(marks(attributes["trygen.trace"])).toEqual(["made"]);
});
