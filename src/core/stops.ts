// How a block ends once it has yielded. Its "stops" are all that it yielded: the failing case that
// ended it, and then any from its cleanup.
import { misuse } from "./checks.js";
import { isResult, type Kind, OK, type Result, typeOf } from "./protocol.js";
import { capture, suppress } from "./throws.js";

/** The result of a block that stopped, and was closed without a throw. */
export function stopped(kind: Kind, method: string, stops: unknown[]): Result {
  const failures = checkStops(kind, method, stops);
  const first = failures[0];
  const stands = failures.length === 1 || !kind.captures;
  return stands && typeOf(first) === kind.name ? first : kind.fail(reasonOf(kind, failures));
}

/** The result of a block that threw, before or after it stopped. */
export function threw(kind: Kind, method: string, stops: unknown[], thrown: unknown): Result {
  if (stops.length === 0) return capture(kind, thrown);
  let earlier: unknown;
  try {
    earlier = reasonOf(kind, checkStops(kind, method, stops));
  } catch (usageError) {
    earlier = usageError;
  }
  return capture(kind, suppress(thrown, earlier));
}

/** Try keeps every failure. In the other types, the first stands. */
const reasonOf = (kind: Kind, failures: Result[]): unknown =>
  failures
    .map(kind.reasonOf)
    .reduce((earlier, later) => (kind.captures ? suppress(later, earlier) : earlier));

function checkStops(kind: Kind, method: string, stops: unknown[]): [Result, ...Result[]] {
  for (const stop of stops) {
    const fix = fixFor(kind, stop);
    if (fix) throw misuse(kind, method, stop, fix);
  }
  return stops as [Result, ...Result[]];
}

function fixFor(kind: Kind, stop: unknown): string | undefined {
  if (isResult(stop) && !stop[OK]) {
    return kind.hasReason || typeOf(stop) === kind.name ? undefined : "Convert it with toOption().";
  }
  return typeOf(stop) && !isResult(stop)
    ? "An async step needs an async function*."
    : "Write yield* result, with the star, or yield* await promise.";
}
