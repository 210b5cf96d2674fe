import { expectTypeOf } from "expect-type";
import { panic } from "trygen";

declare const row: { id: number } | undefined;

expectTypeOf(row ?? panic("no row")).toEqualTypeOf<{ id: number }>();
expectTypeOf(row ?? panic("no row", { cause: 1 })).toEqualTypeOf<{ id: number }>();

export function idOf(found: typeof row): number {
  if (!found) panic("no row");
  return found.id;
}

// @ts-expect-error: it needs a message
export const bare = () => panic();
// @ts-expect-error: an error goes in the options, as the cause
export const withError = () => panic(new Error("no row"));
