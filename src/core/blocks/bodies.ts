// Checks that a block's body is a generator function, and finds how to drive what it gives.
import { misuse } from "../errors/misuse.js";
import type { Callee } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import type { Family } from "./intrinsics.js";
import type { Controls, Runner, Step } from "./runners.js";

/** The `gen`, `fn` or `stream` that was given the body. */
type Caller = Pick<Runner, "kind" | "name">;

const NOT_A_BODY = "Pass a function* or an async function*.";

export function checkBody(runner: Caller, method: Callee, body: unknown): Callback {
  if (typeof body === "function") return body as Callback;
  throw misuse(runner.kind, method, body, NOT_A_BODY, runner.name);
}

/**
 * Where to find a generator's `next` and `return`. A body with no `family` is no native generator
 * function: it was rewritten for an old target, or wraps one. So what it gave has to be checked.
 */
export function controlsOf(
  runner: Caller,
  callee: Callee,
  family: Family | undefined,
  generator: unknown,
): Controls<Step> {
  if (family) return family.prototype as Controls<Step>;
  const controls = fieldsOf(generator);
  if (typeof controls.next === "function" && typeof controls.return === "function")
    return generator as Controls<Step>;
  throw misuse(runner.kind, callee, generator, NOT_A_BODY, runner.name);
}
