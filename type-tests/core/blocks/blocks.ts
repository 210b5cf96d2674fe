import { expectTypeOf } from "expect-type";
import {
  AsyncEither,
  Either,
  Future,
  type NonEmptyArray,
  type NoSuchElementError,
  Option,
  Try,
} from "trygen";
import {
  allowed,
  asyncEither,
  aTry,
  Denied,
  flag,
  found,
  future,
  NotFound,
  option,
  type User,
  validated,
} from "../../fixtures.js";

// The kind of generator decides the type.
const sync = function* () {
  return yield* option;
};
const async = async function* () {
  return yield* option;
};
expectTypeOf(Try.gen(sync)).toEqualTypeOf<Try<number>>();
expectTypeOf(Try.gen(async)).toEqualTypeOf<Future<number>>();
expectTypeOf(Either.gen(sync)).toEqualTypeOf<Either<NoSuchElementError, number>>();
expectTypeOf(Either.gen(async)).toEqualTypeOf<AsyncEither<NoSuchElementError, number>>();
expectTypeOf(Option.gen(sync)).toEqualTypeOf<Option<number>>();
expectTypeOf(Option.gen(async)).toEqualTypeOf<Promise<Option<number>>>();
expectTypeOf(Try.fn(sync)()).toEqualTypeOf<Try<number>>();
expectTypeOf(Try.fn(async)()).toEqualTypeOf<Future<number>>();
expectTypeOf(Option.fn(sync)()).toEqualTypeOf<Option<number>>();
expectTypeOf(Option.fn(async)()).toEqualTypeOf<Promise<Option<number>>>();

// Every reason joins the union, and a Failure's Error does not swallow the Lefts beside it.
const everyType = Either.gen(function* () {
  const user = yield* found;
  expectTypeOf(user).toEqualTypeOf<User>();
  yield* allowed;
  return (yield* aTry) + (yield* option) + (yield* validated);
});
expectTypeOf(everyType).toEqualTypeOf<
  Either<NotFound | Denied | Error | NoSuchElementError | NonEmptyArray<"short">, number>
>();

const everyStep = Either.gen(async function* () {
  const user = yield* await Promise.resolve(found);
  return { user, sum: (yield* future) + (yield* asyncEither) };
});
expectTypeOf(everyStep).toEqualTypeOf<
  AsyncEither<NotFound | Denied | Error, { user: User; sum: number }>
>();

const mixedTry = Try.gen(async function* () {
  return [yield* found, yield* validated, yield* asyncEither] as const;
});
expectTypeOf(mixedTry).toEqualTypeOf<Future<readonly [User, number, number]>>();

// A block with no step cannot fail, and a returned result stays wrapped.
const nested = Either.gen(function* () {
  return found;
});
expectTypeOf(nested).toEqualTypeOf<Either<never, Either<NotFound, User>>>();

// A sure failure narrows what follows.
const narrowed = Either.fn(function* (name: string | null) {
  if (name === null) return yield* Either.left("gone");
  if (flag) return yield* Try.failure(new Error());
  return name;
});
expectTypeOf(narrowed).toEqualTypeOf<(name: string | null) => Either<"gone" | Error, string>>();

// An unannotated function with three returns gives a union, on which blocks and methods work.
function check(n: number) {
  if (n < 0) return Either.left(new Denied());
  if (n > 9) return Either.left(new NotFound({ id: "" }));
  return Either.right(n);
}
function checkLater(n: number) {
  if (n < 0) return AsyncEither.left(new Denied());
  if (n > 9) return AsyncEither.left("big");
  return AsyncEither.right(n);
}
const overUnion = Either.gen(async function* () {
  return (yield* check(1)) + (yield* checkLater(1));
});
expectTypeOf(overUnion).toEqualTypeOf<AsyncEither<Denied | NotFound | "big", number>>();
expectTypeOf(check(1).map(String)).toEqualTypeOf<Either<Denied | NotFound, string>>();
expectTypeOf(checkLater(1).map(String)).toEqualTypeOf<AsyncEither<Denied | "big", string>>();
expectTypeOf(Either.right(1).flatMap(check)).toEqualTypeOf<Either<Denied | NotFound, number>>();
expectTypeOf(AsyncEither.right(1).flatMap(checkLater)).toEqualTypeOf<
  AsyncEither<Denied | "big", number>
>();
expectTypeOf((flag ? Future.success(1) : Future.success("a")).get()).toEqualTypeOf<
  Promise<number | string>
>();

// Helper generators bring their reasons.
function* helper() {
  return yield* allowed;
}
const delegating = Either.gen(function* () {
  return yield* helper();
});
expectTypeOf(delegating).toEqualTypeOf<Either<Denied, boolean>>();

// `this`, in gen and in fn.
export class Service {
  readonly limit: number = 1;

  run() {
    expectTypeOf(
      Try.gen(this, function* () {
        return this.limit + (yield* aTry);
      }),
    ).toEqualTypeOf<Try<number>>();
    expectTypeOf(
      Try.gen(this, async function* () {
        return this.limit + (yield* future);
      }),
    ).toEqualTypeOf<Future<number>>();
    expectTypeOf(
      Either.gen(this, function* () {
        yield* found;
        return this.limit + 1;
      }),
    ).toEqualTypeOf<Either<NotFound, number>>();
    expectTypeOf(
      Either.gen(this, async function* () {
        yield* found;
        return this.limit + 1;
      }),
    ).toEqualTypeOf<AsyncEither<NotFound, number>>();
    expectTypeOf(
      Option.gen(this, function* () {
        return this.limit + (yield* option);
      }),
    ).toEqualTypeOf<Option<number>>();
    expectTypeOf(
      Option.gen(this, async function* () {
        return this.limit + (yield* option);
      }),
    ).toEqualTypeOf<Promise<Option<number>>>();
  }
}
const method = Try.fn(function* (this: Service, extra?: number) {
  return this.limit + (extra ?? (yield* aTry));
});
expectTypeOf(method.call(new Service())).toEqualTypeOf<Try<number>>();
// @ts-expect-error -- it needs a Service as `this`
method();

// fn keeps generics.
const first = Either.fn(function* <L, A>(list: Either<L, A[]>) {
  return yield* Either.fromNullable((yield* list)[0], () => "empty" as const);
});
expectTypeOf(first(found.map((user) => [user]))).toEqualTypeOf<Either<NotFound | "empty", User>>();
const echo = Try.fn(async function* <A>(value: A) {
  return { value: yield* Future.success(value) };
});
expectTypeOf(echo(1)).toEqualTypeOf<Future<{ value: number }>>();

// In an async block, a promise that a sync success holds is awaited.
const held = Try.gen(async function* () {
  return [yield* Try.success(Promise.resolve(1))];
});
expectTypeOf(held).toEqualTypeOf<Future<number[]>>();

// What must not compile.
const noStar = function* () {
  yield aTry;
};
const noStarLater = async function* () {
  yield found;
};
const losesAnError = function* () {
  yield* found;
};
// @ts-expect-error -- yield without the star
Try.gen(noStar);
// @ts-expect-error -- yield without the star
Either.fn(noStarLater);
// @ts-expect-error -- an Option block takes only Options
Option.gen(losesAnError);
// @ts-expect-error -- no generator
Try.gen(() => 1);
export function* asyncInSync() {
  // @ts-expect-error -- an async type in a sync block
  yield* future;
  // @ts-expect-error -- an async type in a sync block
  yield* asyncEither;
}
export async function* plainPromise() {
  // @ts-expect-error -- a plain promise takes yield* await
  yield* Promise.resolve(aTry);
}

// The compiler's limit: a Left<Error> swallows its subclasses.
const swallowed = Either.gen(function* () {
  yield* found;
  yield* aTry.toEither();
});
expectTypeOf(swallowed).toEqualTypeOf<Either<Error, void>>();
