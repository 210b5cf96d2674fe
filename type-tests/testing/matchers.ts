import { expectTypeOf } from "expect-type";
import { type ResultMatchers, resultMatchers } from "trygen/testing";

expectTypeOf<keyof typeof resultMatchers>().toEqualTypeOf<"toSucceed" | "toFail">();

declare const matchers: ResultMatchers;
declare const later: ResultMatchers<Promise<void>>;
expectTypeOf(matchers.toSucceed).returns.toBeVoid();
expectTypeOf(later.toFail(RangeError)).toEqualTypeOf<Promise<void>>();
matchers.toSucceed();
matchers.toFail("NotFound");
// @ts-expect-error: one value at most
matchers.toSucceed(1, 2);
