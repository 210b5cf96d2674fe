import { expectTypeOf } from "expect-type";
import { Either, matchTag, type OutputOf, type ReasonOf, TaggedError, TimeoutError } from "trygen";
import { Codec } from "trygen/json";
import { z } from "zod";

class Denied extends TaggedError("Denied") {}
class Gone extends TaggedError("Gone")<{ id: string }> {}
class Late extends TaggedError("Late")<{ due: Date; sql: string }> {}
class Short extends TaggedError("Short")<{ sku: string; note?: string }> {}

const Reply = Codec.reply(
  [
    Denied,
    Gone,
    TimeoutError,
    [Late, z.object({ due: z.coerce.date() })],
    [Short, z.object({ sku: z.string() })],
  ],
  z.object({ name: z.string() }),
);
declare const read: OutputOf<typeof Reply>;
declare const error: ReasonOf<typeof read>;

expectTypeOf(read.get()).toEqualTypeOf<{ name: string }>();

matchTag(error, {
  Denied: (denied) => expectTypeOf(denied).toEqualTypeOf<Denied>(),
  Short: (short) => expectTypeOf(short).toEqualTypeOf<Short>(),
  // @ts-expect-error: a class that is listed alone has no fields
  Gone: (gone) => gone.id,
  // @ts-expect-error: nor has one of ours
  TimeoutError: (timedOut) => timedOut.timeout,
  Late: (late) => {
    expectTypeOf(late.due).toEqualTypeOf<Date>();
    // @ts-expect-error: it was not named
    return late.sql;
  },
});

Reply.encode(Either.left(new Late({ due: new Date(), sql: "select 1" })));
Reply.encode(Either.left(new Gone({ id: "1" })));
// @ts-expect-error: its class is not listed
Reply.encode(Either.left(new RangeError()));
// @ts-expect-error: the errors are classes
Codec.reply([Codec.string], Codec.string);
