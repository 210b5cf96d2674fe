import { expectTypeOf } from "expect-type";
import { Option } from "trygen";
import { aTry, flag, isOne, option, text } from "../fixtures.js";

const other = () => Option.some(text());

expectTypeOf(Option.some(1)).toEqualTypeOf<Option<number>>();
expectTypeOf(Option.none()).toEqualTypeOf<Option<never>>();
expectTypeOf(Option.when(flag, text)).toEqualTypeOf<Option<string>>();

expectTypeOf(option.map((n) => (flag ? n : null))).toEqualTypeOf<Option<number | null>>();
expectTypeOf(option.flatMap(other)).toEqualTypeOf<Option<string>>();
expectTypeOf(option.flatMap(() => (flag ? other() : option))).toEqualTypeOf<
  Option<string | number>
>();
expectTypeOf(option.map(other).flatten()).toEqualTypeOf<Option<string>>();
expectTypeOf(option.filter(isOne)).toEqualTypeOf<Option<1>>();
expectTypeOf(option.filter((n) => n > 0).tap((n) => n + 1)).toEqualTypeOf<Option<number>>();
expectTypeOf(option.orElse(other)).toEqualTypeOf<Option<number | string>>();
expectTypeOf(option.getOrElseGet(text)).toEqualTypeOf<number | string>();
expectTypeOf(option.getOrThrow(() => new Error())).toEqualTypeOf<number>();
expectTypeOf(option.fold(text, (n) => n)).toEqualTypeOf<number | string>();
expectTypeOf(option.match({ Some: (n) => n, None: text })).toEqualTypeOf<number | string>();

// @ts-expect-error -- None has no reason
option.getOrElseGet((reason: unknown) => reason);
// @ts-expect-error -- None has no reason
option.filter(isOne, text);
// @ts-expect-error -- a result of another type
option.flatMap(() => aTry);
