// What a matcher shows when it misses.
import { causesOf } from "../core/errors/causes.js";
import { CONTENT, OK, type Result } from "../core/protocol.js";
import { isError } from "../core/values/classify.js";
import { traceOf } from "../core/values/tracer.js";

/** The printers of Jest, Vitest and `bun:test`. */
export interface Printers {
  readonly stringify: (value: unknown) => string;
  readonly diff?: (expected: unknown, received: unknown) => string | null | undefined;
}

const MOST_ERRORS = 5;

/** The runners print an Error as its message alone. */
function show(printers: Printers, value: unknown): string {
  if (!isError(value)) return printers.stringify(value);
  const fields = Object.entries(value).filter(([key]) => key !== "_tag");
  const shown = fields.length > 0 ? ` ${printers.stringify(Object.fromEntries(fields))}` : "";
  return String(value) + shown;
}

/** With the bar, no runner takes these frames for those of the assertion. */
const quoted = (text: string): string => text.replace(/^/gm, "  | ");

/** A case, and for a failure the stacks in its reason, and its trace. */
export function describeCase(printers: Printers, result: Result): string {
  const payload = result[CONTENT];
  if (result._tag === "None") return "None";
  const items = result._tag === "Invalid" ? (payload as unknown[]) : [payload];
  const head = `${result._tag}(${items.map((item) => show(printers, item)).join(", ")})`;
  if (result[OK]) return head;

  const stacks = items
    .flatMap((item) => causesOf(item).map((link, depth) => ({ link, depth })))
    .filter(({ link }) => isError(link))
    .slice(0, MOST_ERRORS)
    .map(
      ({ link, depth }) =>
        `${depth > 0 ? "Caused by " : ""}${(link as Error).stack ?? String(link)}`,
    );
  const trace = traceOf(result).map((line) => `    via ${line}`);
  return [head, ...stacks.map(quoted), ...trace].join("\n");
}

/** The runner's own diff, or both values where it has none, as for two of different types. */
export function difference(printers: Printers, expected: unknown, received: unknown): string {
  const diff = isError(expected) || isError(received) ? "" : printers.diff?.(expected, received);
  return diff?.includes("- Expected")
    ? diff
    : `Expected: ${show(printers, expected)}\nReceived: ${show(printers, received)}`;
}
