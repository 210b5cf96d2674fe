import { AsyncEither, Either, Option, TaggedError, UsageError } from "trygen";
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
