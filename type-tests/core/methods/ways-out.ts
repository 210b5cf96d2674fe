import { expectTypeOf } from "expect-type";
import type { NonEmptyArray, PlainError, Try } from "trygen";
import {
  asyncEither,
  aTry,
  type Denied,
  either,
  future,
  type NotFound,
  option,
  text,
  textLater,
  validated,
} from "../../fixtures.js";

for (const result of [aTry, either, option, validated]) {
  expectTypeOf(result.get()).toEqualTypeOf<number>();
  expectTypeOf(result.getOrElse(text())).toEqualTypeOf<number | string>();
  expectTypeOf(result.getOrNull()).toEqualTypeOf<number | null>();
  expectTypeOf(result.getOrUndefined()).toEqualTypeOf<number | undefined>();
  expectTypeOf(result.exists((n) => n > 0)).toEqualTypeOf<boolean>();
  expectTypeOf(result.forall((n) => n > 0)).toEqualTypeOf<boolean>();
  expectTypeOf(result.contains("1", (n, s) => n.toFixed() === s.trim())).toEqualTypeOf<boolean>();
  expectTypeOf(result.toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(result.equals(option)).toEqualTypeOf<boolean>();
  expectTypeOf(result.toString()).toEqualTypeOf<string>();
  // @ts-expect-error -- a sync type takes no async predicate
  result.exists(async () => true);
}

for (const result of [aTry, either, validated]) {
  type Reason = Error | NotFound | Denied | NonEmptyArray<"short">;
  expectTypeOf(result.getOrElseGet((reason) => reason)).toEqualTypeOf<number | Reason>();
  expectTypeOf(result.getOrThrow((reason: Reason) => reason)).toEqualTypeOf<number>();
  expectTypeOf(
    result.fold(
      (reason) => reason,
      (n) => [n],
    ),
  ).toEqualTypeOf<Reason | number[]>();
}

for (const result of [future, asyncEither]) {
  expectTypeOf(result.get()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(result.getOrElse(text())).toEqualTypeOf<Promise<number | string>>();
  expectTypeOf(result.getOrElseGet(textLater)).toEqualTypeOf<Promise<number | string>>();
  expectTypeOf(result.getOrNull()).toEqualTypeOf<Promise<number | null>>();
  expectTypeOf(result.getOrUndefined()).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(result.getOrThrow((error) => error.message)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(result.fold(textLater, (n) => [n])).toEqualTypeOf<Promise<string | number[]>>();
  expectTypeOf(result.exists(async (n) => n > 0)).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(result.forall((n) => n > 0)).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(result.contains(1)).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(result.toArray()).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(result.toString()).toEqualTypeOf<string>();
  // @ts-expect-error -- await it first
  result.equals(result);
}

validated.equals(option, (ours, theirs) => {
  expectTypeOf(ours).toEqualTypeOf<number | "short">();
  expectTypeOf(theirs).toEqualTypeOf<number>();
  return true;
});

declare const nested: Try<{ inner: typeof option; at: Date }>;
expectTypeOf(nested.toJSON()).toEqualTypeOf<
  | {
      _tag: "Success";
      value: { inner: { _tag: "Some"; value: number } | { _tag: "None" }; at: Date };
    }
  | { _tag: "Failure"; error: PlainError }
>();
expectTypeOf(either.toJSON()).toEqualTypeOf<
  { _tag: "Left"; left: PlainError } | { _tag: "Right"; right: number }
>();
expectTypeOf(validated.toJSON()).toEqualTypeOf<
  { _tag: "Invalid"; errors: NonEmptyArray<"short"> } | { _tag: "Valid"; value: number }
>();
