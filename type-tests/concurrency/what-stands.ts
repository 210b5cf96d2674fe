import { expectTypeOf } from "expect-type";
import { mayHaveCommitted, UndoError } from "trygen";

expectTypeOf(mayHaveCommitted).toEqualTypeOf<(error: unknown) => boolean>();
// @ts-expect-error: it needs an error to look at
mayHaveCommitted();

expectTypeOf(new UndoError([]).standing).toEqualTypeOf<readonly unknown[]>();
// @ts-expect-error: the list is read-only
new UndoError([]).standing[0] = 1;
