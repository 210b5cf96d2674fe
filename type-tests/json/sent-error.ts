// An error that is read from a reply has its class's type only if nothing of the class is missing.
import { expectTypeOf } from "expect-type";
import { TaggedError } from "trygen";
import type { SentError } from "trygen/json";

export class Caused extends TaggedError("Caused")<{ cause: Error }> {}
class MaybeCaused extends TaggedError("MaybeCaused")<{ cause?: Error }> {}
export class WithCallback extends TaggedError("WithCallback")<{ retry: () => void }> {}
export class WithArrow extends TaggedError("WithArrow") {
  readonly describe = (): string => this.message;
}
class WithPrivate extends TaggedError("WithPrivate") {
  private readonly codes = [1];
  count(): number {
    return this.codes.length;
  }
}
class WithMethod extends TaggedError("WithMethod") {
  describe(): string {
    return this.message;
  }
}

declare const caused: SentError<typeof Caused>;
declare const withCallback: SentError<typeof WithCallback>;
declare const withArrow: SentError<typeof WithArrow>;
declare const withPrivate: SentError<typeof WithPrivate>;

// @ts-expect-error: a cause is never sent
export const { message } = caused.cause;
// @ts-expect-error: nor is a function
withCallback.retry();
// @ts-expect-error: nor one that the constructor would have made
withArrow.describe();
// @ts-expect-error: the method would miss its private field
withPrivate.count();

expectTypeOf(withPrivate._tag).toEqualTypeOf<"WithPrivate">();
expectTypeOf<WithPrivate>().toExtend<SentError<typeof WithPrivate>>();
expectTypeOf<SentError<typeof WithMethod>>().toEqualTypeOf<WithMethod>();
expectTypeOf<SentError<typeof MaybeCaused>>().toEqualTypeOf<MaybeCaused>();
