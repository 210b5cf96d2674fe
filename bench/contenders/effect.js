import { Effect, pipe, Result, Stream } from "effect";
import { failure } from "../workloads.js";

const step = (n) => (n === 0 ? Result.fail(failure) : Result.succeed(n + 1));
const promised = async (n) => step(n);
const double = (n) => n * 2;
const later = (n) =>
  Effect.flatMap(
    Effect.promise(() => promised(n)),
    Effect.fromResult,
  );

const lastOf = (count) =>
  Stream.range(1, count, 1).pipe(
    Stream.mapEffect((n) => Effect.fromResult(step(n))),
    Stream.runFold(
      () => 0,
      (_, n) => n,
    ),
    Effect.result,
  );

export default {
  step,
  run: Result.gen,
  // Stream works on chunks. One item to a chunk is what a generator does.
  stream: (count) => Effect.runSync(lastOf(count)),
  asyncStream: (count) => Effect.runPromise(lastOf(count)),
  asyncStreamOfSteps: (count) => Effect.runPromise(lastOf(count)),
  read: (result) => (Result.isSuccess(result) ? result.success : -1),
  chain: (n) =>
    pipe(
      step(n),
      Result.map(double),
      Result.flatMap(step),
      Result.map(double),
      Result.flatMap(step),
      Result.map(double),
    ),

  sync: (n) =>
    Result.gen(function* () {
      const a = yield* step(n);
      const b = yield* step(a);
      const c = yield* step(b);
      const d = yield* step(c);
      return yield* step(d);
    }),

  async: (n) =>
    Effect.runPromise(
      Effect.result(
        Effect.gen(function* () {
          const a = yield* later(n);
          const b = yield* later(a);
          const c = yield* later(b);
          const d = yield* later(c);
          return yield* later(d);
        }),
      ),
    ),
};
