import { Result } from "typescript-result";
import { failure } from "../workloads.js";

const step = (n) => (n === 0 ? Result.error(failure) : Result.ok(n + 1));
const promised = async (n) => step(n);
const double = (n) => n * 2;

// It has no `all` here: its own takes the results as arguments, and 100,000 are near the limit.
export default {
  step,
  run: (body) => Result.gen(body),
  read: (result) => (result.ok ? result.value : -1),
  chain: (n) => step(n).map(double).map(step).map(double).map(step).map(double),

  sync: (n) =>
    Result.gen(function* () {
      const a = yield* step(n);
      const b = yield* step(a);
      const c = yield* step(b);
      const d = yield* step(c);
      return yield* step(d);
    }),

  async: (n) =>
    Result.gen(async function* () {
      const a = yield* Result.fromAsync(promised(n));
      const b = yield* Result.fromAsync(promised(a));
      const c = yield* Result.fromAsync(promised(b));
      const d = yield* Result.fromAsync(promised(c));
      return yield* Result.fromAsync(promised(d));
    }),

  awaited: (n) =>
    Result.gen(async function* () {
      const a = yield* await promised(n);
      const b = yield* await promised(a);
      const c = yield* await promised(b);
      const d = yield* await promised(c);
      return yield* await promised(d);
    }),
};
