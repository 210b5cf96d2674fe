import { describe } from "../values/text.js";
import { isFatal } from "./fatal.js";

declare const SuppressedError: (new (...args: unknown[]) => Error) | undefined;

/** Joins an error from cleanup to the failure before it. A fatal one passes unchanged. */
export function suppress(error: unknown, suppressed: unknown): unknown {
  if (isFatal(error)) return error;
  const message = `${describe(error)}, while handling ${describe(suppressed)}`;
  return typeof SuppressedError === "function"
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: "SuppressedError", error, suppressed });
}
