import type { Triggers } from "../concurrency/cancellation.js";
import type { Options } from "../concurrency/read-options.js";
import { failThroughOption } from "../concurrency/steps.js";
import type { Kind } from "../core/protocol.js";

/** What can cancel a transaction or a saga, and what it gives then. */
export const triggersOf = (kind: Kind, { signal, timeout, onAbort }: Options): Triggers => ({
  signal,
  timeout,
  afterAbort: failThroughOption(kind, onAbort),
  afterDeadline: kind.fail,
});
