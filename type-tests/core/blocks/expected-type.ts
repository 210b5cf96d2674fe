// A block takes its value's type from the type that is expected of it, sync or async.
import { expectTypeOf } from "expect-type";
import { type AsyncEither, Either, type Future, type Left, matchTag, Option, Try } from "trygen";
import { type Denied, found, type NotFound, type User } from "../../fixtures.js";

interface Switch {
  type: "on" | "off";
}
type Pair = [string, number];

export const blocks = {
  aTry: (): Try<Switch> =>
    Try.gen(function* () {
      return { type: "on" };
    }),
  future: (): Future<Switch> =>
    Try.gen(async function* () {
      return { type: "on" };
    }),
  futurePair: (): Future<Pair> =>
    Try.gen(async function* () {
      return ["a", 1];
    }),
  either: (): Either<NotFound, Pair> =>
    Either.gen(function* () {
      return [(yield* found).name, 1];
    }),
  asyncEither: (): AsyncEither<NotFound, Switch> =>
    Either.gen(async function* () {
      yield* found;
      return { type: "on" };
    }),
  promised: (): Promise<Either<NotFound, Pair>> =>
    Either.gen(async function* () {
      return [(yield* found).name, 1];
    }),
  option: (): Option<Switch> =>
    Option.gen(function* () {
      return { type: "on" };
    }),
  asyncOption: (): Promise<Option<Switch>> =>
    Option.gen(async function* () {
      return { type: "on" };
    }),
  wrong: (): Future<Switch> =>
    // @ts-expect-error -- no such state
    Try.gen(async function* () {
      return { type: "dim" };
    }),
  notSync: (): Try<Switch> =>
    // @ts-expect-error -- an async block gives a Future
    Try.gen(async function* () {
      return { type: "on" };
    }),
  notAsync: (): AsyncEither<never, Switch> =>
    // @ts-expect-error -- a sync block gives an Either
    Either.gen(function* () {
      return { type: "on" };
    }),
  lacksAnError: (): AsyncEither<Denied, User> =>
    // @ts-expect-error -- NotFound is not declared
    Either.gen(async function* () {
      return yield* found;
    }),
};

export class Lamp {
  readonly name = "lamp";

  future(): Future<Pair> {
    return Try.gen(this, async function* () {
      return [this.name, 1];
    });
  }

  asyncEither(): AsyncEither<NotFound, Pair> {
    return Either.gen(this, async function* () {
      yield* found;
      return [this.name, 1];
    });
  }

  option(): Promise<Option<Pair>> {
    return Option.gen(this, async function* () {
      return [this.name, 1];
    });
  }
}

export const functions: {
  aTry: (name: string) => Try<Pair>;
  future: (name: string) => Future<Pair>;
  asyncEither: (name: string) => AsyncEither<NotFound, Switch>;
  option: (name: string) => Promise<Option<Pair>>;
} = {
  aTry: Try.fn(function* (name) {
    return [name, name.length];
  }),
  future: Try.fn(async function* (name) {
    return [name, name.length];
  }),
  asyncEither: Either.fn(async function* (name: string) {
    if (name) yield* found;
    return { type: "on" };
  }),
  option: Option.fn(async function* (name) {
    return [name, name.length];
  }),
};

// Explicit type arguments.
expectTypeOf(
  Try.gen<Switch>(function* () {
    return { type: "on" };
  }),
).toEqualTypeOf<Try<Switch>>();
expectTypeOf(
  Try.gen<Lamp, string>(new Lamp(), async function* () {
    return this.name;
  }),
).toEqualTypeOf<Future<string>>();
expectTypeOf(
  Either.gen<Left<NotFound>, User>(async function* () {
    return yield* found;
  }),
).toEqualTypeOf<AsyncEither<NotFound, User>>();
expectTypeOf(
  Either.fn<unknown, [number], Left<NotFound>, number>(function* (n) {
    return n;
  })(1),
).toEqualTypeOf<Either<NotFound, number>>();
expectTypeOf(
  Option.fn<unknown, [number], number>(async function* (n) {
    return n;
  })(1),
).toEqualTypeOf<Promise<Option<number>>>();

// A block function as a handler gets the handler's parameter.
declare const error: NotFound | Denied;
const handled = matchTag(error, {
  NotFound: Either.fn(function* (notFound) {
    expectTypeOf(notFound).toEqualTypeOf<NotFound>();
    return notFound.id;
  }),
  Denied: () => 403,
});
expectTypeOf(handled).toEqualTypeOf<Either<never, string> | number>();
const handledOrNot = matchTag(
  error,
  {
    NotFound: Try.fn(async function* (notFound) {
      return notFound.id;
    }),
  },
  (other) => other._tag,
);
expectTypeOf(handledOrNot).toEqualTypeOf<Future<string> | "Denied">();
