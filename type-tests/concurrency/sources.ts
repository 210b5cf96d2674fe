import { expectTypeOf } from "expect-type";
import { AsyncEither, Future } from "trygen";

declare function jobs(signal: AbortSignal): AsyncGenerator<{ id: number }>;
declare function run(id: number): AsyncEither<"down", string>;

expectTypeOf(
  AsyncEither.forEach(
    ({ signal }) => jobs(signal),
    (job) => run(job.id),
  ),
).toEqualTypeOf<AsyncEither<"down", void>>();

expectTypeOf(
  AsyncEither.traverse(
    async function* ({ signal }) {
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      yield* jobs(signal);
    },
    (job) => run(job.id),
  ),
).toEqualTypeOf<AsyncEither<"down", string[]>>();

expectTypeOf(
  Future.traverse(
    () => [1],
    (n) => Future.success(n + 1),
  ),
).toEqualTypeOf<Future<number[]>>();
expectTypeOf(
  Future.forEach(
    () => new Set([1]),
    (n) => Future.success(n + 1),
  ),
).toEqualTypeOf<Future<void>>();

declare const later: () => Promise<number[]>;
declare const one: () => number;
declare const result: () => Future<number[]>;
const task = () => Future.success();
// @ts-expect-error: a promise is no iterable
void Future.forEach(later, task);
// @ts-expect-error: nor is a number
void Future.traverse(one, task);
// @ts-expect-error: a result is iterable only for yield*
void Future.forEach(result, task);
