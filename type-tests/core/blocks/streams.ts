import { expectTypeOf } from "expect-type";
import { AsyncEither, Either, Future, type NoSuchElementError, Try } from "trygen";
import {
  allowed,
  asyncEither,
  type Denied,
  found,
  type NotFound,
  option,
  type User,
} from "../../fixtures.js";

const users = Either.stream(function* (count: number) {
  yield* allowed;
  while (count--) yield yield* found;
});
expectTypeOf(users).parameters.toEqualTypeOf<[count: number]>();
expectTypeOf(users(1)).toEqualTypeOf<Generator<Either<Denied | NotFound, User>, void>>();
expectTypeOf(Either.all(users(1))).toEqualTypeOf<Either<Denied | NotFound, User[]>>();

const mixed = Either.stream(async function* () {
  yield option;
  yield asyncEither;
  yield* users(1);
  return yield* Either.left("end");
});
type Reason = NoSuchElementError | Denied | NotFound | "end";
expectTypeOf(mixed()).toEqualTypeOf<AsyncGenerator<Either<Reason, number | User>, void>>();
expectTypeOf(AsyncEither.all(mixed())).toEqualTypeOf<AsyncEither<Reason, (number | User)[]>>();
expectTypeOf(AsyncEither.traverse(mixed(), (item) => item.map(String))).toEqualTypeOf<
  AsyncEither<Reason, string[]>
>();

const names = Try.stream(async function* (this: User) {
  yield this.name + String(yield* asyncEither);
});
expectTypeOf(names).thisParameter.toEqualTypeOf<User>();
expectTypeOf(Future.all(names.call({ name: "" }))).toEqualTypeOf<Future<string[]>>();
expectTypeOf(
  Try.stream(function* () {
    yield found;
  })(),
).toEqualTypeOf<Generator<Try<User>, void>>();

// @ts-expect-error -- a stream returns no value
Either.stream(function* () {
  return yield* found;
});
// @ts-expect-error -- nor does an async one
Try.stream(async function* () {
  return 1;
});
// @ts-expect-error -- an AsyncEither is no stream
AsyncEither.all(asyncEither);
