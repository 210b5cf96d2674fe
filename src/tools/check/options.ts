// Where the async types' functions have their options.
import type ts from "typescript";
import type { File } from "./file.js";
import { isAsyncType } from "./types/types.js";

const OPTIONS_AT = new Map(
  Object.entries({
    of: 1,
    attempt: 2,
    withTimeout: 2,
    retry: 1,
    all: 1,
    accumulate: 1,
    any: 1,
    race: 1,
    partition: 1,
    traverse: 2,
    forEach: 2,
  }),
);

/** The name of the function that is called, and the place of its options among the arguments. */
export function optionsOf(
  file: File,
  call: ts.CallExpression,
): { name: string; at: number } | undefined {
  const callee = file.calleeOf(call);
  const at = callee && !callee.receiver && isAsyncType(callee.owner) && OPTIONS_AT.get(callee.name);
  return at ? { name: callee.name, at } : undefined;
}
