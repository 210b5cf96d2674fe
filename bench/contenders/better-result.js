import { Result } from "better-result";
import { failure } from "../workloads.js";

const step = (n) => (n === 0 ? Result.err(failure) : Result.ok(n + 1));
const promised = async (n) => step(n);
const double = (n) => n * 2;

export default {
  step,
  run: Result.gen,
  read: (result) => (result.isOk() ? result.value : -1),
  chain: (n) => step(n).map(double).andThen(step).map(double).andThen(step).map(double),

  sync: (n) =>
    Result.gen(function* () {
      const a = yield* step(n);
      const b = yield* step(a);
      const c = yield* step(b);
      const d = yield* step(c);
      return Result.ok(yield* step(d));
    }),

  async: (n) =>
    Result.gen(async function* () {
      const a = yield* Result.await(promised(n));
      const b = yield* Result.await(promised(a));
      const c = yield* Result.await(promised(b));
      const d = yield* Result.await(promised(c));
      return Result.ok(yield* Result.await(promised(d)));
    }),

  awaited: (n) =>
    Result.gen(async function* () {
      const a = yield* await promised(n);
      const b = yield* await promised(a);
      const c = yield* await promised(b);
      const d = yield* await promised(c);
      return Result.ok(yield* await promised(d));
    }),
};
