import { cleanUpAfter } from "../core/errors/cleanup.js";
import { checkFunction } from "../core/errors/misuse.js";
import type { AsyncKind, AsyncResult } from "../core/methods/async-result.js";
import { CONTENT, OK, type Result } from "../core/protocol.js";
import { type Callback, named } from "../core/values/callbacks.js";
import { guardStep, start } from "./steps.js";

/** Makes an async type's `bracket`. */
export const makeBracket = (kind: AsyncKind): Callback =>
  named("bracket", function bracket(acquire: unknown, use: unknown, release: unknown): AsyncResult {
    checkFunction(kind, bracket, acquire);
    checkFunction(kind, bracket, use);
    checkFunction(kind, bracket, release);
    const run = async (): Promise<Result> => {
      const acquired = await guardStep(kind, bracket, start(acquire));
      if (!acquired[OK]) return acquired;
      const used = guardStep(kind, bracket, start(use, acquired[CONTENT]));
      return await cleanUpAfter(kind, used, () => release(acquired[CONTENT]));
    };
    return kind.defer(run());
  });
