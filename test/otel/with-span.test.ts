import { AsyncEither, Either, Option, TaggedError, Try, UsageError, Validated } from "trygen";
import { withSpan } from "trygen/otel";
import { describe, expect, it, vi } from "vitest";
import { ALL, ASYNC, boom, delay, EITHER, OPTION, throwing, thrownBy } from "../support/types.js";

class Gone extends TaggedError("Gone") {}

/** Runs work under a tracer that lists the calls of its span. */
function traced(work, options?) {
  const calls = [];
  const note =
    (name) =>
    (...args) =>
      args[0] === "trygen.trace" || calls.push([name, ...args]);
  const span = Object.fromEntries(
    ["setStatus", "setAttribute", "recordException", "end"].map((name) => [name, note(name)]),
  );
  const tracer = { startActiveSpan: (_, __, run) => run(span) };
  return { calls, run: () => withSpan(tracer, "work", work, options) };
}

const failed = (type, ...exception) => [
  ["setStatus", { code: 2, message: expect.any(String) }],
  ["setAttribute", "error.type", type],
  ...exception.map((error) => ["recordException", error]),
  ["end"],
];

it.each(ALL)(
  "gives a $name as the same type, and writes nothing of a success",
  async ({ Type, ok }) => {
    const { calls, run } = traced(() => ok("secret"));
    const result = run();
    expect([Type.is(result), await result, calls]).toEqual([true, await ok("secret"), [["end"]]]);
  },
);

it.each([
  ["a tagged error", Either.left(new Gone()), failed("Gone", expect.any(Gone))],
  [
    "an Error",
    Promise.resolve(Either.left(new RangeError())),
    failed("RangeError", expect.any(RangeError)),
  ],
  ["a tagged object", AsyncEither.left({ _tag: "Down" }), failed("Down")],
  ["an object whose name is data", Either.left({ name: "Ada" }), failed("_OTHER")],
  ["a string", Either.left("no user 7"), failed("_OTHER")],
  ["None", Option.none(), [["end"]]],
  ["a plain value", 1, [["end"]]],
])("marks the span for %s", async (_, given, expected) => {
  const { calls, run } = traced(() => given);
  expect([await run(), calls]).toEqual([await given, expected]);
});

it.each([
  throwing(boom),
  () => Promise.reject(boom),
  () => AsyncEither.right().map(throwing(boom)),
])(
  "marks it for a throw or a rejection, whatever isError says, and passes that on",
  async (work) => {
    const { calls, run } = traced(work, { isError: () => false });
    expect([await thrownBy(run), calls]).toEqual([boom, failed("Error", boom)]);
  },
);

it.each(ASYNC)("ends the span of a $name when the outcome is known", async ({ from, sync }) => {
  const { calls, run } = traced(() => from(delay(5, sync.no(boom))));
  const work = run();
  expect(calls).toEqual([]);
  expect([await work, calls]).toEqual([sync.no(boom), failed("Error", boom)]);
});

it("leaves an expected failure unmarked, and marks one about which isError throws", () => {
  const [expected, unknown] = [(left) => left !== "gone", throwing(boom)].map((isError) =>
    traced(() => Either.left("gone"), { isError }),
  );
  expect([expected.run(), unknown.run()]).toEqual([Either.left("gone"), Either.left("gone")]);
  expect([expected.calls, unknown.calls]).toEqual([[["end"]], failed("_OTHER")]);
});

class PaymentError extends Error {}
class DatabaseError extends Error {
  name = "error";
}

it.each([
  [Either.left(new PaymentError("Declined")), "PaymentError"],
  [Either.left(new DatabaseError("Declined")), "DatabaseError"],
  [Either.left(new Error("Declined")), "Error"],
  [Either.left(new (class extends Error {})("Declined")), "Error"],
  [Validated.invalid(new Gone({ message: "Declined" })), "Gone"],
])("gives %s its type, and the status only its message", (result, type) => {
  const { calls, run } = traced(() => result);
  run();
  expect(calls.slice(0, 2)).toEqual([
    ["setStatus", { code: 2, message: "Declined" }],
    ["setAttribute", "error.type", type],
  ]);
});

it("writes the causes in the exception's stack, but no value that filter has refused", () => {
  const refused = Try.success({ name: "secret" }).filter(() => false).error;
  const stackOf = (cause) => {
    const { calls, run } = traced(() => Either.left(new Gone({ cause })));
    run();
    return calls[2][1].stack;
  };
  expect(stackOf(new RangeError("far", { cause: "deep" }))).toMatch(
    /^Gone[^]*\nCaused by: RangeError: far\n[^]*\nCaused by: "deep"$/,
  );
  expect(stackOf(refused)).toMatch(/^(?![^]*secret)[^]*Caused by: NoSuchElementError/);
});

describe.each([
  [
    "a sync",
    (last) =>
      function* () {
        yield 1;
        yield last();
      },
  ],
  [
    "an async",
    (last) =>
      async function* () {
        yield 1;
        yield last();
      },
  ],
])("around %s stream", (_, bodyWith) => {
  it.each([
    ["ends", () => 2, [["end"]]],
    ["fails", () => Either.left(boom), failed("Error", boom)],
    ["throws", throwing(boom), failed("Error", boom)],
  ])("the span ends once, when the stream %s", async (_, last, expected) => {
    const { calls, run } = traced(Either.stream(bodyWith(last)));
    const stream = run();
    expect([await stream.next(), calls]).toEqual([{ value: Either.right(1), done: false }, []]);
    await AsyncEither.all(stream).catch(() => {});
    await stream.return();
    await thrownBy(() => stream.throw(boom));
    expect(calls).toEqual(expected);
  });

  it("the span ends when the reader leaves", async () => {
    const { calls, run } = traced(Either.stream(bodyWith(() => 2)));
    for await (const item of run()) if (item.isRight()) break;
    expect(calls).toEqual([["end"]]);
  });
});

const brokenSpan = new Proxy({}, { get: () => throwing(new Error("span")) });

describe.each([
  ["throws at once", throwing(new Error("tracer"))],
  [
    "throws afterwards",
    (_, __, run) => throwing(new Error("tracer", { cause: run(brokenSpan) }))(),
  ],
  ["never calls back", () => 1],
  ["calls back twice", (_, __, run) => [run(brokenSpan), run(brokenSpan)]],
])("a tracer that %s", (_, startActiveSpan) => {
  it.each(ALL.filter((type) => type !== OPTION))(
    "changes no $name, and the work runs once",
    async ({ no }) => {
      const work = vi.fn(() => no(boom));
      expect(await withSpan({ startActiveSpan }, "work", work)).toEqual(await no(boom));
      expect(work).toHaveBeenCalledOnce();
    },
  );

  it("changes no throw", () => {
    expect(() => withSpan({ startActiveSpan }, "work", throwing(boom))).toThrow(boom);
  });
});

it("gives the work a span that does nothing if the tracer gave none", () => {
  const work = (span) =>
    EITHER.ok([span.addEvent("a").isRecording(), span.spanContext().traceFlags]);
  expect(withSpan({ startActiveSpan() {} }, "work", work)).toEqual(EITHER.ok([false, 0]));
});

it.each([
  [0, {}],
  [1, 1],
  [2, Either.right(1)],
  [3, 1],
  [3, { isError: true }],
])("refuses a wrong argument at %i", (index, wrong) => {
  const args = [{ startActiveSpan() {} }, "work", () => 1, {}].with(index, wrong);
  expect(() => withSpan(...args)).toThrow(UsageError);
});
