// React Native's AbortController keeps no reason. So the reasons of our own signals are remembered
// here, and any other signal that has none gets an AbortError, as the standard would give it.
import { shared } from "../core/values/shared.js";

const reasons = /* @__PURE__ */ shared(
  "abortReasons",
  /* @__PURE__ */ new WeakMap<object, unknown>(),
);

/** Of a signal that has aborted. It is the same value each time. */
export function reasonOf(signal: AbortSignal): unknown {
  if (signal.reason !== undefined) return signal.reason;
  if (reasons.get(signal) === undefined)
    reasons.set(
      signal,
      Object.assign(new Error("This operation was aborted"), { name: "AbortError" }),
    );
  return reasons.get(signal);
}

export function abortWith(controller: AbortController, reason: unknown): void {
  if (!controller.signal.aborted) reasons.set(controller.signal, reason);
  controller.abort(reason);
}
