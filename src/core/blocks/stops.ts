// How a block ends once it has yielded.
import { capture } from "../errors/capture.js";
import { misuse } from "../errors/misuse.js";
import { suppress } from "../errors/suppress.js";
import { outranks } from "../errors/unknown-commit.js";
import { fieldsOf } from "../values/fields.js";
import { carry } from "../values/tracer.js";
import { type Callee, CONTENT, isResult, type Kind, OK, type Result, typeOf } from "../protocol.js";

/** All that a block yielded: the failing case that ended it, and then any from its cleanup. */
export type Stops = unknown[];

/** The fix to offer for a value that a block should not have yielded, where its maker knows a better one. */
export const fixes = new WeakMap<object, string>();

/** The result of a block that stopped, and was closed without a throw. */
export function stopped(kind: Kind, name: string, callee: Callee, stops: Stops): Result {
  const first = stops[0] as Result;
  const isOwn = typeOf(first) === kind.name && !first[OK];
  if (isOwn && stops.length === 1) return carry(first, first);
  const reason = reasonOf(kind, name, callee, stops);
  const isAsItWas = isOwn && !kind.captures && !outranks(reason, first[CONTENT]);
  return carry(isAsItWas ? first : kind.fail(reason, callee), first);
}

/** The result of a block that threw, before or after it stopped. */
export function threw(
  kind: Kind,
  name: string,
  callee: Callee,
  stops: Stops | undefined,
  thrown: unknown,
): Result {
  if (!stops) return capture(kind, thrown, callee);
  let earlier: unknown;
  try {
    earlier = reasonOf(kind, name, callee, stops);
  } catch (usageError) {
    earlier = usageError;
  }
  return carry(capture(kind, suppress(thrown, earlier, callee), callee), stops[0]);
}

/** Try keeps every failure. In the other types the first stands, unless it would hide a lost COMMIT. */
const reasonOf = (kind: Kind, name: string, callee: Callee, stops: Stops): unknown =>
  stops
    .map((stop) => kind.reasonOf(checkStop(kind, name, callee, stop), callee))
    .reduce((earlier, later) => {
      if (kind.captures) return suppress(later, earlier, callee);
      return outranks(later, earlier) ? later : earlier;
    });

function checkStop(kind: Kind, name: string, callee: Callee, stop: unknown): Result {
  let fix =
    fixes.get(stop as object) ?? "Write yield* result, with the star, or yield* await promise.";
  if (!isResult(stop)) {
    if (typeOf(stop)) fix = "An async step needs an async function*.";
    else if ("isErr" in fieldsOf(stop)) fix = "That result is not trygen's: convert it first.";
  } else if (!stop[OK]) {
    if (kind.hasReason || typeOf(stop) === kind.name) return stop;
    fix = "Convert it with toOption().";
  }
  throw misuse(kind, callee, stop, fix, name);
}
