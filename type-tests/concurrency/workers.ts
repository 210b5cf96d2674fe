import { expectTypeOf } from "expect-type";
import { AsyncEither, Future, type TimeoutError } from "trygen";

declare const jobs: AsyncIterable<{ id: number }>, signal: AbortSignal;
declare function send(id: number): AsyncEither<"down", string>;

expectTypeOf(
  AsyncEither.forEach(jobs, ({ id }, { index }) => send(id + index), {
    signal,
    onAbort: () => "stopped",
  }),
).toEqualTypeOf<AsyncEither<"down" | "stopped", void>>();
expectTypeOf(Future.forEach([1], Future.success, { concurrency: 2, signal: null })).toEqualTypeOf<
  Future<void>
>();

// @ts-expect-error: it is always joined
Future.forEach([1], Future.success, { join: false });
// @ts-expect-error: the task gives a step
Future.forEach([1], async () => 1);

AsyncEither.retry(() => send(1), {
  attempts: 2,
  timeout: 5,
  async onRetry(...args) {
    expectTypeOf(args).toEqualTypeOf<
      [reason: "down" | TimeoutError, attempt: number, delay: number]
    >();
  },
});
// @ts-expect-error: it is a function
Future.retry(() => Future.success(1), { attempts: 2, onRetry: true });
