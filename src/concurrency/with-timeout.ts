import { checkFunction } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { addOptions, checkOption, readOptions, TIME } from "./options.js";
import { deferStep } from "./steps.js";
import { runTask } from "./task.js";

export const makeWithTimeout = (kind: AsyncKind): Callback =>
  named(
    "withTimeout",
    function withTimeout(ms: unknown, task: unknown, given: unknown): AsyncResult {
      checkOption(withTimeout, `${kind.name}.withTimeout`, "the timeout (ms)", ms, TIME);
      checkFunction(kind, withTimeout, task);
      const options = readOptions(kind, withTimeout, given, "signal", "drain", "join", "onAbort");
      const limits = addOptions(options, {
        timeout: ms as number,
        afterDeadline: kind.fail,
        givesStep: true,
      });
      return deferStep(kind, withTimeout, runTask(task, limits));
    },
  );
