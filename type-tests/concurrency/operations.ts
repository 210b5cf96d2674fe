import { expectTypeOf } from "expect-type";
import { AsyncEither, backoff, Either, Future, type TimeoutError, Try } from "trygen";
import {
  allowed,
  asyncEither,
  aTry,
  type Denied,
  found,
  future,
  type NotFound,
  textLater,
  type User,
} from "../fixtures.js";

type Both = NotFound | Denied;
declare const signal: AbortSignal | undefined;
declare const lines: AsyncIterable<string>;

expectTypeOf(
  Future.withTimeout(1, (context) => Try.success(context.signal), { signal }),
).toEqualTypeOf<Future<AbortSignal>>();
expectTypeOf(AsyncEither.withTimeout(1, async () => found)).toEqualTypeOf<
  AsyncEither<NotFound | TimeoutError, User>
>();

expectTypeOf(
  Future.traverse(lines, (line, { index }) => Future.success(line.length + index), {
    concurrency: 2,
    signal,
  }),
).toEqualTypeOf<Future<number[]>>();
expectTypeOf(
  AsyncEither.traverse([1], async (n) => (n > 0 ? Either.right(n) : Either.left("no"))),
).toEqualTypeOf<AsyncEither<"no", number[]>>();

expectTypeOf(
  Future.retry(({ attempt }) => Try.success(attempt), {
    attempts: 3,
    delay: backoff({ base: 1, factor: 2, max: 9, jitter: true }),
    when: (error) => error.name === "",
  }),
).toEqualTypeOf<Future<number>>();
const retried = AsyncEither.retry(({ attempt }) => asyncEither.map((n) => n + attempt), {
  attempts: 3,
  delay: (_, attempt) => attempt,
  when: (reason) => {
    expectTypeOf(reason).toEqualTypeOf<Both>();
    return true;
  },
});
expectTypeOf(retried).toEqualTypeOf<AsyncEither<Both, number>>();

expectTypeOf(
  Future.bracket(
    () => future,
    (n) => Try.success([n]),
    textLater,
  ),
).toEqualTypeOf<Future<number[]>>();
expectTypeOf(
  AsyncEither.bracket(
    async () => found,
    () => allowed,
    async (user) => user.name,
  ),
).toEqualTypeOf<AsyncEither<Both, boolean>>();

// @ts-expect-error -- attempts is required
Future.retry(() => aTry, {});
// @ts-expect-error -- the task must give a step
Future.withTimeout(1, textLater);
// @ts-expect-error -- jitter is a boolean
backoff({ base: 1, jitter: 0.5 });
