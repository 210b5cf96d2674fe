import { checkFunction } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { checkOption, readOptions, TIME } from "./read-options.js";
import { deferStep, failThroughOption } from "./steps.js";
import { runTask } from "./task.js";

export const makeWithTimeout = (kind: AsyncKind): Callback =>
  named(
    "withTimeout",
    function withTimeout(ms: unknown, task: unknown, given: unknown): AsyncResult {
      checkOption(withTimeout, `${kind.name}.withTimeout`, "the timeout (ms)", ms, TIME);
      checkFunction(kind, withTimeout, task);
      const options = readOptions(kind, withTimeout, given, "signal", "drain", "join", "onAbort");
      const limits = {
        signal: options.signal,
        drain: options.drain,
        join: options.join,
        timeout: ms as number,
        afterAbort: failThroughOption(kind, options.onAbort),
        afterDeadline: kind.fail,
        givesStep: true,
      };
      return deferStep(kind, withTimeout, runTask(task, limits));
    },
  );
