import { expectTypeOf } from "expect-type";
import {
  AsyncEither,
  Either,
  type EitherAct,
  Future,
  type TimeoutError,
  Try,
  type TryAct,
  UndoError,
} from "trygen";
import {
  allowed,
  asyncEither,
  type Denied,
  found,
  future,
  type NotFound,
  type User,
} from "../fixtures.js";

const reserve = (act: EitherAct) =>
  act(
    async () => found,
    (user) => expectTypeOf(user).toEqualTypeOf<User>(),
  );

expectTypeOf(
  AsyncEither.saga((act) =>
    Either.gen(async function* () {
      yield* act(
        ({ signal }) => (expectTypeOf(signal).toEqualTypeOf<AbortSignal>(), allowed),
        (value) => expectTypeOf(value).toEqualTypeOf<boolean>(),
      );
      return yield* reserve(act);
    }),
  ),
).toEqualTypeOf<AsyncEither<Denied | NotFound | UndoError, User>>();

expectTypeOf(AsyncEither.saga(reserve, { timeout: 1, onAbort: () => "cancelled" })).toEqualTypeOf<
  AsyncEither<NotFound | UndoError | TimeoutError | "cancelled", User>
>();
expectTypeOf(AsyncEither.saga(reserve, { signal: null })).toEqualTypeOf<
  AsyncEither<NotFound | UndoError, User>
>();

const count = (act: TryAct) =>
  act(
    () => future,
    (n) => Try.success(n + 1),
  );
expectTypeOf(Future.saga(count, { timeout: 1 })).toEqualTypeOf<Future<number>>();

const error = new UndoError([], { cause: 1 });
expectTypeOf(error._tag).toEqualTypeOf<"UndoError">();
expectTypeOf(error.errors).toEqualTypeOf<readonly unknown[]>();

// @ts-expect-error -- UndoError is always in the type
export const short: AsyncEither<NotFound, User> = AsyncEither.saga(reserve);
// @ts-expect-error -- a task gives a step
AsyncEither.saga((act) => act(async () => 1));
// @ts-expect-error -- a task, not a step that is running
AsyncEither.saga((act) => act(asyncEither));
declare const act: TryAct;
// @ts-expect-error -- the undo gets the action's value
act(() => future, parseInt);
