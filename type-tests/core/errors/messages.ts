import { expectTypeOf } from "expect-type";
import {
  type AsyncEither,
  Either,
  type Future,
  matchTag,
  TaggedError,
  type TaggedErrorClass,
  Try,
} from "trygen";
import { aTry, Denied, future, NotFound } from "../../fixtures.js";

class Moved extends TaggedError("Moved", ({ to }: { to: string }) => `Moved to ${to}`) {}
class Busy extends TaggedError("Busy", () => "Try later") {}
class Wider extends TaggedError("Wider", ({ id }: { id: string }) => id)<{
  id: string;
  n: number;
}> {}

expectTypeOf(new Moved({ to: "a", message: "given", cause: 1 }).to).toEqualTypeOf<string>();
expectTypeOf(new Busy()._tag).toEqualTypeOf<"Busy">();
expectTypeOf(new Wider({ id: "", n: 1 }).n).toEqualTypeOf<number>();
export const Base: TaggedErrorClass<"Base", { id: string }> = TaggedError("Base", ({ id }) => id);
// @ts-expect-error -- the fields are required
new Moved();
// @ts-expect-error -- a field that was not declared
new Busy({ to: "a" });
// @ts-expect-error -- a message is text
TaggedError("A", () => 1);

export const generic = <E extends { _tag: string }>(error: E | Moved): number =>
  matchTag(error, { Moved: () => 1 }, () => 2);

type Reason = NotFound | Denied | Moved;
declare const either: Either<Reason, number>;
declare const pending: AsyncEither<Reason, number>;

expectTypeOf(either.recover(["NotFound", Moved], (error) => error)).toEqualTypeOf<
  Either<Denied, number | NotFound | Moved>
>();
expectTypeOf(either.recoverWith([NotFound, Denied], () => Either.left("other"))).toEqualTypeOf<
  Either<Moved | "other", number>
>();
expectTypeOf(pending.recover(["NotFound", "Denied"], async ({ _tag }) => _tag)).toEqualTypeOf<
  AsyncEither<Moved, number | "NotFound" | "Denied">
>();
expectTypeOf(pending.recoverWith(["Moved"], async ({ to }) => Either.right(to))).toEqualTypeOf<
  AsyncEither<NotFound | Denied, number | string>
>();
expectTypeOf(aTry.recover([Moved, NotFound], (error) => error)).toEqualTypeOf<
  Try<number | Moved | NotFound>
>();
expectTypeOf(aTry.recoverWith(["Moved"], (error) => Try.success(error._tag))).toEqualTypeOf<
  Try<number | "Moved">
>();
expectTypeOf(future.recover([Moved], async ({ to }) => to)).toEqualTypeOf<
  Future<number | string>
>();
expectTypeOf(future.recoverWith([Moved, "Busy"], () => aTry)).toEqualTypeOf<Future<number>>();

// A list that may not hold all that its type allows takes none out.
declare const some: ("NotFound" | "Denied")[], one: "NotFound" | "Denied";
expectTypeOf(either.recover(some, () => 1)).toEqualTypeOf<Either<Reason, number>>();
expectTypeOf(either.recover([one], () => 1)).toEqualTypeOf<Either<Reason, number>>();
// @ts-expect-error -- a misspelt tag
either.recover(["NotFound", "Denyed"], () => 1);

// Passed by name, `fn` is inferred from its last real overload.
export const made = [
  async function* () {
    return 1;
  },
].map(Either.fn);
expectTypeOf(made[0]).not.toBeNever();

// A subclass's `toString` may take parameters of its own.
class Verbose extends TaggedError("Verbose") {
  override toString(withStack: boolean): string {
    return withStack ? String(this.stack) : this.name;
  }
}
expectTypeOf(new Verbose().toString(true)).toEqualTypeOf<string>();
