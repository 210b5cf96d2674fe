import { expectTypeOf } from "expect-type";
import { AsyncEither, Either, Future, Try } from "trygen";
import {
  allowed,
  asyncEither,
  aTry,
  Denied,
  flag,
  found,
  future,
  type NotFound,
  type User,
} from "../../fixtures.js";

interface Tx {
  readonly id: string;
}
declare const db: { transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T> };
declare const syncDb: { transaction<T>(work: (tx: Tx) => T): T };
declare const signal: AbortSignal;
declare function find(tx: Tx): AsyncEither<NotFound, User>;

expectTypeOf(
  AsyncEither.transaction((commit) => db.transaction((tx) => commit(find(tx))), { signal }),
).toEqualTypeOf<AsyncEither<NotFound, User>>();
expectTypeOf(
  AsyncEither.transaction((commit) =>
    db.transaction((tx) =>
      commit(
        Either.gen(async function* () {
          yield* allowed;
          return (yield* find(tx)).name + tx.id;
        }),
      ),
    ),
  ),
).toEqualTypeOf<AsyncEither<NotFound | Denied, string>>();
expectTypeOf(
  AsyncEither.transaction((commit) => db.transaction(() => commit(found)), {
    signal: null,
    onAbort: () => "gone",
    onThrow: (cause) => new Denied({ cause }),
  }),
).toEqualTypeOf<AsyncEither<NotFound | Denied | "gone", User>>();
expectTypeOf(
  Future.transaction((commit) => db.transaction(async () => commit(future)), { signal }),
).toEqualTypeOf<Future<number>>();
expectTypeOf(Try.transaction((commit) => syncDb.transaction(() => commit(aTry)))).toEqualTypeOf<
  Try<number>
>();
expectTypeOf(
  Either.transaction((commit) =>
    syncDb.transaction(() => (flag ? commit(found) : commit(allowed))),
  ),
).toEqualTypeOf<Either<NotFound | Denied, User | boolean>>();

// @ts-expect-error -- commit is left out
AsyncEither.transaction(() => db.transaction(async (tx) => find(tx)));
// @ts-expect-error -- commit's value is not returned
AsyncEither.transaction((commit) => db.transaction(async (tx) => void (await commit(find(tx)))));
// @ts-expect-error -- commit is left out
Either.transaction(() => syncDb.transaction(() => found));
// @ts-expect-error -- an async client
Either.transaction((commit) => db.transaction(async () => commit(found)));
// @ts-expect-error -- an async step
Either.transaction((commit) => commit(asyncEither));
// @ts-expect-error -- a step of the other type
Future.transaction((commit) => commit(found));
// @ts-expect-error -- the sync types take no options
Try.transaction((commit) => commit(aTry), { signal });
// @ts-expect-error -- a Future fails with what was thrown
Future.transaction((commit) => commit(aTry), { onThrow: String });
