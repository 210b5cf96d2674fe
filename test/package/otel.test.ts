// `trygen/otel` with the real SDK and its async context.
import { expect, it } from "vitest";
import { folderWith, node, prints, tool, tsconfig, withBabel } from "../support/project.js";

const SDK = [
  "@opentelemetry/api",
  "@opentelemetry/sdk-trace-base",
  "@opentelemetry/context-async-hooks",
];

const PROGRAM = `
import "trygen/trace";
import { context, SpanKind, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { AsyncEither, Either, TaggedError } from "trygen";
import { withSpan } from "trygen/otel";

context.setGlobalContextManager(new AsyncLocalStorageContextManager());
const exporter = new InMemorySpanExporter();
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
const tracer = trace.getTracer("shop");

class Gone extends TaggedError("Gone") {}
const wait = (ms) => AsyncEither.fromPromise(new Promise((resolve) => setTimeout(resolve, ms)), () => new Gone());
const order = (id, ms) => withSpan(tracer, id, () => Either.gen(async function* placeOrder() {
  try {
    yield* withSpan(tracer, id + ".first", () => wait(ms));
    yield* AsyncEither.forEach([1], () => withSpan(tracer, id + ".task", () => wait(ms)));
    yield* withSpan(tracer, id + ".last", () => Either.left(new Gone()), { isError: () => false });
  } finally {
    void withSpan(tracer, id + ".cleanup", () => Either.right());
  }
}), { kind: SpanKind.SERVER });

Promise.all([order("a", 9), order("b", 2)]).then((results) => {
  const spans = exporter.getFinishedSpans();
  const nameOf = (id) => spans.find((span) => span.spanContext().spanId === id?.spanId)?.name;
  console.log(spans.map((span) => span.name + "<" + nameOf(span.parentSpanContext) + ":" + span.status.code).sort().join(" "));
  const { attributes, events, kind } = spans.find(({ name }) => name === "a");
  console.log(results.join(), attributes["error.type"], events[0].name, kind === SpanKind.SERVER, attributes["trygen.trace"].length > 0);
});`;

const EXPECTED = prints(
  ["a", "b"]
    .map(
      (id) =>
        `${["cleanup", "first", "last", "task"].map((name) => `${id}.${name}<${id}:0`).join(" ")} ${id}<undefined:2`,
    )
    .join(" "),
  "Left(Gone),Left(Gone) Gone exception true true",
);

const asCommonJs = (code) =>
  code.replace(
    /^import (?:(.*) from )?(".*");/gm,
    (_, names, from) => `${names ? `const ${names} = ` : ""}require(${from});`,
  );

it.each([
  ["a.js", PROGRAM],
  ["a.cjs", asCommonJs(PROGRAM)],
])("a span inside a block has the right parent, in %s", async (name, code) => {
  expect(await node(folderWith({ [name]: code }, SDK), name)).toEqual(EXPECTED);
});

it("and so it has in a compiled block", async () => {
  const build = `import { readFileSync, writeFileSync } from "node:fs"; import trygen from "trygen/vite";
    writeFileSync("b.js", (await trygen().transform(readFileSync("a.js", "utf8"), "a.js")).code);
    if (!readFileSync("b.js", "utf8").includes("yield*")) await import("./b.js");`;
  const folder = withBabel(folderWith({ "a.js": PROGRAM, "build.js": build }, SDK));
  expect(await node(folder, "build.js")).toEqual(EXPECTED);
});

it.each(["typescript", "typescript-5.4", "typescript-7"])(
  "its types fit the real Tracer and Span, on %s",
  async (compiler) => {
    const code = `import { type Span, SpanKind, trace } from "@opentelemetry/api";
    import type { AsyncEither } from "trygen"; import { withSpan } from "trygen/otel";
    declare const work: (span: Span) => AsyncEither<"gone" | "down", number>;
    const tracer = trace.getTracer("shop");
    export const same: AsyncEither<"gone" | "down", number> = withSpan(tracer, "a", (span) => work(span.addEvent("b")), {
      kind: SpanKind.CLIENT, attributes: { a: 1 }, isError: (left) => left !== "gone",
    });
    // @ts-expect-error: no such option
    withSpan(tracer, "a", work, { atributes: {} });
    // @ts-expect-error: no such method
    withSpan(tracer, "a", (span) => span.finish());`;
    const folder = folderWith(
      { "a.ts": code, "tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: true }) },
      SDK,
    );
    expect(await tool(folder, `${compiler}/bin/tsc`)).toEqual(prints());
  },
);

it("keeps a stream's span active in each step, and records the cause of its failure", async () => {
  const program = `${PROGRAM.slice(0, PROGRAM.indexOf("const order"))}
    const step = (name) => withSpan(tracer, name, () => Either.right(name));
    const gone = () => Either.left(new Gone({ cause: new Error("no route") }));
    Either.all(withSpan(tracer, "sync", Either.stream(function* () { yield step("a"); yield step("b"); })));
    for await (const _ of withSpan(tracer, "async", Either.stream(async function* () { yield step("c"); yield* wait(1); yield step("d"); yield gone(); })))
      step("reader");
    const spans = exporter.getFinishedSpans();
    const nameOf = (id) => spans.find((span) => span.spanContext().spanId === id?.spanId)?.name ?? "";
    console.log(spans.map((span) => span.name + "<" + nameOf(span.parentSpanContext)).join(" "));
    console.log(spans.at(-2).events[0].attributes["exception.stacktrace"].includes("Caused by: Error: no route"));`;
  expect(await node(folderWith({ "a.js": program }, SDK), "a.js")).toEqual(
    prints("a<sync b<sync sync< c<async reader< d<async reader< async< reader<", "true"),
  );
});
