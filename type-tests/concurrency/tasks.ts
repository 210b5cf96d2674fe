import { expectTypeOf } from "expect-type";
import {
  AsyncEither,
  Either,
  Future,
  type NonEmptyArray,
  type RetryOptions,
  type StepValue,
  type TimeoutError,
  Try,
  type TryStep,
} from "trygen";
import {
  allowed,
  asyncEither,
  aTry,
  Denied,
  found,
  future,
  type NotFound,
  textLater,
  type User,
} from "../fixtures.js";

type Both = NotFound | Denied;
declare const signal: AbortSignal;
declare const ms: number | undefined;
declare function find(signal: AbortSignal): AsyncEither<NotFound, User>;
const onAbort = () => "gone" as const;

// Tuples and records of steps and tasks are exact, and a task needs no annotation.
expectTypeOf(
  AsyncEither.all([
    ({ signal }) => find(signal),
    allowed,
    async () => Either.right("a"),
    asyncEither,
  ]),
).toEqualTypeOf<AsyncEither<Both, [User, boolean, string, number]>>();
expectTypeOf(
  AsyncEither.all(
    { user: ({ signal }) => find(signal), allowed },
    { signal, concurrency: 2, drain: true },
  ),
).toEqualTypeOf<AsyncEither<Both, { user: User; allowed: boolean }>>();
expectTypeOf(Future.all([({ signal }) => Try.success(signal), future])).toEqualTypeOf<
  Future<[AbortSignal, number]>
>();
expectTypeOf(
  Future.all(
    {
      a: async ({ signal }) => Try.success(signal),
      b: ({ signal }) => Future.success(signal.aborted),
    },
    { signal: null },
  ),
).toEqualTypeOf<Future<{ a: AbortSignal; b: boolean }>>();
expectTypeOf(Future.all([1, 2].map((n) => () => Future.success(n)))).toEqualTypeOf<
  Future<number[]>
>();
expectTypeOf(
  AsyncEither.any([({ signal }) => find(signal), allowed], { concurrency: 1 }),
).toEqualTypeOf<AsyncEither<Both[], User | boolean>>();
expectTypeOf(
  AsyncEither.race([({ signal }) => find(signal), () => allowed], { drain: true }),
).toEqualTypeOf<AsyncEither<Both, User | boolean>>();
expectTypeOf(
  AsyncEither.partition([({ signal }) => find(signal), allowed], { signal }),
).toEqualTypeOf<Promise<[Both[], (User | boolean)[]]>>();
expectTypeOf(Future.any([({ signal }) => Try.success(signal), future], { signal })).toEqualTypeOf<
  Future<AbortSignal | number>
>();
expectTypeOf(Future.race([({ signal }) => Try.success(signal), future], { signal })).toEqualTypeOf<
  Future<AbortSignal | number>
>();
expectTypeOf(Future.partition([() => aTry], { concurrency: 1 })).toEqualTypeOf<
  Promise<[Error[], number[]]>
>();
expectTypeOf(
  Future.accumulate({ a: ({ signal }) => Try.success(signal), future }, { concurrency: 1 }),
).toEqualTypeOf<Future<{ a: AbortSignal; future: number }>>();
expectTypeOf(
  AsyncEither.accumulate([({ signal }) => find(signal), allowed], { signal }),
).toEqualTypeOf<AsyncEither<NonEmptyArray<Both>, [User, boolean]>>();
expectTypeOf(Future.traverse([1], () => aTry, { drain: true })).toEqualTypeOf<Future<number[]>>();
expectTypeOf(Future.withTimeout(1, () => aTry, { drain: true })).toEqualTypeOf<Future<number>>();

expectTypeOf(
  Future.any([() => aTry, ({ signal }) => Future.success(signal), () => Try.success("a")]),
).toEqualTypeOf<Future<number | AbortSignal | string>>();
expectTypeOf(AsyncEither.all([() => allowed, ({ signal }) => find(signal)])).toEqualTypeOf<
  AsyncEither<Both, [boolean, User]>
>();
expectTypeOf(AsyncEither.all({ a: () => allowed, b: ({ signal }) => find(signal) })).toEqualTypeOf<
  AsyncEither<Both, { a: boolean; b: User }>
>();

// onAbort adds its Left.
expectTypeOf(AsyncEither.all([found], { signal, onAbort: () => "gone" })).toEqualTypeOf<
  AsyncEither<NotFound | "gone", [User]>
>();
expectTypeOf(AsyncEither.accumulate([found], { onAbort })).toEqualTypeOf<
  AsyncEither<NonEmptyArray<NotFound> | "gone", [User]>
>();
expectTypeOf(AsyncEither.any([found], { onAbort })).toEqualTypeOf<
  AsyncEither<NotFound[] | "gone", User>
>();
expectTypeOf(
  AsyncEither.race([found], { onAbort: async (cause) => new Denied({ cause }) }),
).toEqualTypeOf<AsyncEither<Both, User>>();
expectTypeOf(AsyncEither.traverse([1], () => found, { onAbort })).toEqualTypeOf<
  AsyncEither<NotFound | "gone", User[]>
>();
expectTypeOf(AsyncEither.withTimeout(1, () => found, { onAbort })).toEqualTypeOf<
  AsyncEither<NotFound | TimeoutError | "gone", User>
>();
expectTypeOf(AsyncEither.retry(() => found, { attempts: 1, onAbort })).toEqualTypeOf<
  AsyncEither<NotFound | "gone", User>
>();
export const generic = <M>(onAbort: () => M): AsyncEither<NotFound | M, User> =>
  AsyncEither.race([found], { onAbort });

// Either deadline of retry adds TimeoutError, and only an attempt's reaches `when`.
type Timed = AsyncEither<NotFound | TimeoutError, User>;
expectTypeOf(
  AsyncEither.retry(({ signal }) => find(signal), {
    attempts: 1,
    timeout: 5,
    totalTimeout: 9,
    when: (reason) => reason._tag === "TimeoutError",
  }),
).toEqualTypeOf<Timed>();
expectTypeOf(
  AsyncEither.retry(() => found, {
    attempts: 1,
    totalTimeout: 9,
    when: (reason) => reason.id === "",
  }),
).toEqualTypeOf<Timed>();
expectTypeOf(AsyncEither.retry(() => found, { attempts: 1, timeout: ms })).toEqualTypeOf<Timed>();
expectTypeOf(Future.retry(() => aTry, { attempts: 1, timeout: 5, totalTimeout: ms })).toEqualTypeOf<
  Future<number>
>();

// Calls without the new options keep their types: by name, nested, generic, and with type arguments.
declare const policy: RetryOptions<NotFound>;
declare const lists: Future<number>[][];
expectTypeOf(AsyncEither.retry(() => found, policy)).toEqualTypeOf<AsyncEither<NotFound, User>>();
expectTypeOf(AsyncEither.retry<typeof found>(() => found, policy)).toEqualTypeOf<
  AsyncEither<NotFound, User>
>();
expectTypeOf(lists.map(Future.all)).toEqualTypeOf<Future<number[]>[]>();
expectTypeOf(Array.from(lists, Future.race)).toEqualTypeOf<Future<number>[]>();
expectTypeOf([[asyncEither]].map(AsyncEither.all)).toEqualTypeOf<AsyncEither<Both, number[]>[]>();
expectTypeOf([[asyncEither]].map(AsyncEither.any)).toEqualTypeOf<AsyncEither<Both[], number>[]>();
expectTypeOf(
  AsyncEither.all([AsyncEither.race([found]), AsyncEither.traverse([1], () => found)]),
).toEqualTypeOf<AsyncEither<NotFound, [User, User[]]>>();
expectTypeOf(Future.any([])).toEqualTypeOf<Future<never>>();
expectTypeOf(AsyncEither.any([])).toEqualTypeOf<AsyncEither<never[], never>>();
expectTypeOf(AsyncEither.partition([])).toEqualTypeOf<Promise<[never[], never[]]>>();
export const first = <T extends TryStep>(steps: T[]): Future<StepValue<T>> => Future.any(steps);

// @ts-expect-error -- a task must give a step
Future.all([textLater]);
// @ts-expect-error -- a task of the other type
AsyncEither.all({ a: () => aTry });
// @ts-expect-error -- race has no concurrency
Future.race([future], { concurrency: 2 });
// @ts-expect-error -- a Future fails with the reason
Future.all([future], { onAbort });
// @ts-expect-error -- partition gives no Either
AsyncEither.partition([found], { onAbort });
// @ts-expect-error -- a misspelt option
AsyncEither.all([found], { signal, drian: true });
// @ts-expect-error -- the sync types take no tasks
Try.all([() => aTry]);
