import { expectTypeOf } from "expect-type";
import { Either } from "trygen";

expectTypeOf(Either.lift(decodeURIComponent, () => "malformed")).toEqualTypeOf<
  (text: string) => Either<"malformed", string>
>();

// @ts-expect-error -- it needs a mapper
Either.lift(decodeURIComponent);
