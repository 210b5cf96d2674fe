import { guard } from "../errors/capture.js";
import { cleanUp } from "../errors/cleanup.js";
import { checkFunction } from "../errors/misuse.js";
import { CONTENT, type Kind, OK, type Result } from "../protocol.js";
import { type Callback, named } from "../values/callbacks.js";

/** Makes a sync type's `bracket`. */
export const makeBracket = (kind: Kind): Callback =>
  named("bracket", function bracket(acquire: unknown, use: unknown, release: unknown): Result {
    checkFunction(kind, bracket, acquire);
    checkFunction(kind, bracket, use);
    checkFunction(kind, bracket, release);
    const acquired = guard(kind, bracket, acquire);
    if (!acquired[OK]) return acquired;

    let result: Result | undefined, thrown: unknown;
    try {
      result = guard(kind, bracket, () => use(acquired[CONTENT]));
    } catch (error) {
      thrown = error;
    }
    return cleanUp(kind, bracket, () => release(acquired[CONTENT]), result, thrown);
  });
