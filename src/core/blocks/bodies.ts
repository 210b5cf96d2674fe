// Checks that a block's body is a generator function, and finds how to drive what it gives.
import { misuse } from "../errors/misuse.js";
import type { Entry, Kind } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import type { Family } from "./intrinsics.js";
import type { Controls, Runner, Step } from "./runners.js";

const NOT_A_BODY = "Pass a function* or an async function*.";

export function checkBody(kind: Kind, method: Entry, body: unknown): Callback {
  if (typeof body === "function") return body as Callback;
  throw misuse(kind, method, body, NOT_A_BODY);
}

/** Without a family, the body is compiled down, wrapped or from another realm, and may have given anything. */
export function controlsOf(
  runner: Pick<Runner, "kind" | "name">,
  entry: Entry,
  family: Family | undefined,
  generator: unknown,
): Controls<Step> {
  if (family) return family.prototype as Controls<Step>;
  const controls = fieldsOf(generator);
  if (typeof controls.next === "function" && typeof controls.return === "function")
    return generator as Controls<Step>;
  throw misuse(runner.kind, entry, generator, NOT_A_BODY, runner.name);
}
