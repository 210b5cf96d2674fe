// test/package/otel.test.ts compiles calls on the real Tracer.
import { expectTypeOf } from "expect-type";
import type { AsyncEither, Try } from "trygen";
import { type SpanLike, type TracerLike, withSpan } from "trygen/otel";

declare const tracer: TracerLike<SpanLike & { id: 1 }, { root?: boolean }>;
declare const work: AsyncEither<"gone" | "down", number>, parsed: Try<1>;

expectTypeOf(
  withSpan(tracer, "a", () => work, { root: true, isError: (left) => left !== "gone" }),
).toEqualTypeOf(work);
expectTypeOf(withSpan(tracer, "a", () => parsed)).toEqualTypeOf(parsed);
expectTypeOf(withSpan(tracer, "a", async ({ id }) => id)).toEqualTypeOf<Promise<1>>();

// @ts-expect-error: no such reason
withSpan(tracer, "a", () => work, { isError: (left) => left === "lost" });
// @ts-expect-error: no such option
withSpan(tracer, "a", () => work, { rot: true });
// @ts-expect-error: the work is a function
withSpan(tracer, "a", work);
