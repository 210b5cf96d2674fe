import { expectTypeOf } from "expect-type";
import { Either, traceOf } from "trygen";
import * as entry from "trygen/trace";

expectTypeOf(traceOf(Either.left(1))).toEqualTypeOf<readonly string[]>();
expectTypeOf(traceOf).parameter(0).toBeUnknown();
// @ts-expect-error: the lines are read-only
traceOf(Either.left(1)).push("line");

expectTypeOf<keyof typeof entry>().toBeNever();
