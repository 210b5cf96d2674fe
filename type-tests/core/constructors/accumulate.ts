import { expectTypeOf } from "expect-type";
import { Either, type NonEmptyArray, Try } from "trygen";
import { allowed, aTry, type Denied, found, type NotFound, type User } from "../../fixtures.js";

expectTypeOf(Either.accumulate([found, allowed])).toEqualTypeOf<
  Either<NonEmptyArray<NotFound | Denied>, [User, boolean]>
>();
expectTypeOf(Either.accumulate({ found })).toEqualTypeOf<
  Either<NonEmptyArray<NotFound>, { found: User }>
>();
expectTypeOf(Try.accumulate(new Set([aTry]))).toEqualTypeOf<Try<number[]>>();

// @ts-expect-error -- a member of another type
Either.accumulate([found, aTry]);
