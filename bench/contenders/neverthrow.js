import { err, ok, ResultAsync, safeTry } from "neverthrow";
import { failure } from "../workloads.js";

const step = (n) => (n === 0 ? err(failure) : ok(n + 1));
const promised = async (n) => step(n);
const double = (n) => n * 2;
const same = (value) => value;
const minusOne = () => -1;

export default {
  step,
  run: safeTry,
  read: (result) => (result.isOk() ? result.value : -1),
  chain: (n) => step(n).map(double).andThen(step).map(double).andThen(step).map(double),
  folded: (n) => step(n).map(double).mapErr(same).andTee(same).match(same, minusOne),
  orElse: (n) => step(n).map(double).mapErr(same).unwrapOr(-1),

  sync: (n) =>
    safeTry(function* () {
      const a = yield* step(n);
      const b = yield* step(a);
      const c = yield* step(b);
      const d = yield* step(c);
      return ok(yield* step(d));
    }),

  async: (n) =>
    safeTry(async function* () {
      const a = yield* new ResultAsync(promised(n));
      const b = yield* new ResultAsync(promised(a));
      const c = yield* new ResultAsync(promised(b));
      const d = yield* new ResultAsync(promised(c));
      return ok(yield* new ResultAsync(promised(d)));
    }),

  awaited: (n) =>
    safeTry(async function* () {
      const a = yield* await promised(n);
      const b = yield* await promised(a);
      const c = yield* await promised(b);
      const d = yield* await promised(c);
      return ok(yield* await promised(d));
    }),
};
