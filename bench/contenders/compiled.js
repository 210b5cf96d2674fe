// compile.js runs the plugin on this file, once as it is and once with Try in place of Either.
import { AsyncEither, Either } from "trygen";
import { failure } from "../workloads.js";

const step = (n) => (n === 0 ? Either.left(failure) : Either.right(n + 1));
const promised = async (n) => step(n);
const later = (n) => AsyncEither.fromEither(promised(n));
const ready = (n) => (n === 0 ? AsyncEither.left(failure) : AsyncEither.right(n + 1));
const inner = Either.fn(async function* (n) {
  if (n === 0) return yield* Either.left(failure);
  return n + 1;
});
const risky = async (n) => {
  if (n === 0) throw failure;
  return n + 1;
};
const same = (thrown) => thrown;
const read = (result) => (result.isRight() ? result.right : -1);

export const compiledGen = {
  read,

  sync: (n) =>
    Either.gen(function* () {
      const a = yield* step(n);
      const b = yield* step(a);
      const c = yield* step(b);
      const d = yield* step(c);
      return yield* step(d);
    }),

  async: (n) =>
    Either.gen(async function* () {
      const a = yield* later(n);
      const b = yield* later(a);
      const c = yield* later(b);
      const d = yield* later(c);
      return yield* later(d);
    }),

  ready: (n) =>
    Either.gen(async function* () {
      const a = yield* ready(n);
      const b = yield* ready(a);
      const c = yield* ready(b);
      const d = yield* ready(c);
      return yield* ready(d);
    }),

  promises: (n) =>
    Either.gen(async function* () {
      const a = yield* AsyncEither.fromPromise(risky(n), same);
      const b = yield* AsyncEither.fromPromise(risky(a), same);
      const c = yield* AsyncEither.fromPromise(risky(b), same);
      const d = yield* AsyncEither.fromPromise(risky(c), same);
      return yield* AsyncEither.fromPromise(risky(d), same);
    }),

  nested: (n) =>
    Either.gen(async function* () {
      const a = yield* inner(n);
      const b = yield* inner(a);
      const c = yield* inner(b);
      const d = yield* inner(c);
      return yield* inner(d);
    }),

  awaited: (n) =>
    Either.gen(async function* () {
      const a = yield* await promised(n);
      const b = yield* await promised(a);
      const c = yield* await promised(b);
      const d = yield* await promised(c);
      return yield* await promised(d);
    }),
};
