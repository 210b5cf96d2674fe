import { AsyncEither, Either, Future, Try } from "../../dist/node/index.js";
import { drain, drainAsync, failure } from "../workloads.js";

const double = (n) => n * 2;
const same = (value) => value;
const minusOne = () => -1;

/** One type's contenders. It runs once in a process, so that they are as specialised as the peers'. */
function contenders(Type, ok, no, wrap, read, chains) {
  const step = (n) => (n === 0 ? no(failure) : ok(n + 1));
  const promised = async (n) => step(n);
  const later = (n) => wrap(promised(n));
  const shared = { step, run: Type.gen, read };

  function* sync(n) {
    const a = yield* step(n);
    const b = yield* step(a);
    const c = yield* step(b);
    const d = yield* step(c);
    return yield* step(d);
  }

  async function* async(n) {
    const a = yield* later(n);
    const b = yield* later(a);
    const c = yield* later(b);
    const d = yield* later(c);
    return yield* later(d);
  }

  async function* awaited(n) {
    const a = yield* await promised(n);
    const b = yield* await promised(a);
    const c = yield* await promised(b);
    const d = yield* await promised(c);
    return yield* await promised(d);
  }

  const inline = (gen) => ({
    sync: (n) =>
      gen(function* () {
        const a = yield* step(n);
        const b = yield* step(a);
        const c = yield* step(b);
        const d = yield* step(c);
        return yield* step(d);
      }),

    async: (n) =>
      gen(async function* () {
        const a = yield* later(n);
        const b = yield* later(a);
        const c = yield* later(b);
        const d = yield* later(c);
        return yield* later(d);
      }),

    awaited: (n) =>
      gen(async function* () {
        const a = yield* await promised(n);
        const b = yield* await promised(a);
        const c = yield* await promised(b);
        const d = yield* await promised(c);
        return yield* await promised(d);
      }),
  });

  const rows = Type.stream(function* (count) {
    for (let n = 1; n <= count; n++) yield yield* step(n);
  });
  const asyncRows = Type.stream(async function* (count) {
    for (let n = 1; n <= count; n++) yield step(n);
  });
  const asyncRowsOfSteps = Type.stream(async function* (count) {
    for (let n = 1; n <= count; n++) yield yield* step(n);
  });

  return {
    gen: {
      ...shared,
      stream: (count) => drain(rows(count)),
      asyncStream: (count) => drainAsync(asyncRows(count)),
      asyncStreamOfSteps: (count) => drainAsync(asyncRowsOfSteps(count)),
      ...inline(Type.gen),
      chain: (n) => step(n).map(double).flatMap(step).map(double).flatMap(step).map(double),
      ...chains(step),
    },
    fn: {
      ...shared,
      sync: Type.fn(sync),
      async: Type.fn(async),
      awaited: Type.fn(awaited),
    },
  };
}

export const variants = {
  Either: () =>
    contenders(
      Either,
      Either.right,
      Either.left,
      AsyncEither.fromEither,
      (result) => (result.isRight() ? result.right : -1),
      (step) => ({
        folded: (n) => step(n).map(double).mapLeft(same).tap(same).fold(minusOne, same),
        orElse: (n) => step(n).map(double).mapLeft(same).getOrElse(-1),
      }),
    ),
  Try: () =>
    contenders(
      Try,
      Try.success,
      Try.failure,
      Future.fromTry,
      (result) => (result.isSuccess() ? result.value : -1),
      (step) => ({
        folded: (n) => step(n).map(double).mapFailure(same).tap(same).fold(minusOne, same),
        orElse: (n) => step(n).map(double).mapFailure(same).getOrElse(-1),
      }),
    ),
};
