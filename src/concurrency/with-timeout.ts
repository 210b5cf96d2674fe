import { checkFunction } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { checkOption, readOptions, TIME } from "./options.js";
import { settle } from "./steps.js";
import { runTask } from "./task.js";

export const makeWithTimeout = (kind: AsyncKind): Callback =>
  named(
    "withTimeout",
    function withTimeout(ms: unknown, task: unknown, given: unknown): AsyncResult {
      checkOption(withTimeout, `${kind.name}.withTimeout`, "the timeout (ms)", ms, TIME);
      checkFunction(kind, withTimeout, task);
      const { signal, drain, join, aborted } = readOptions(
        kind,
        withTimeout,
        given,
        "signal",
        "drain",
        "join",
        "onAbort",
      );
      const limits = {
        signal,
        drain,
        join,
        aborted,
        timeout: ms as number,
        expired: kind.fail,
        givesStep: true,
      };
      return settle(kind, withTimeout, runTask(task, limits));
    },
  );
