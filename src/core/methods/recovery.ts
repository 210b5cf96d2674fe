import { checkFunction, misuse } from "../errors/misuse.js";
import { BRAND, type Callee, isResult } from "../protocol.js";
import type { ClassOf } from "../types.js";
import { identity, noop } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { CHAIN, Chainable, FINALLY } from "./chainable.js";
import type { Next } from "./link.js";

/** The methods that Try, Either and their async twins have, and Option and Validated do not. */
export abstract class Recovery extends Chainable {
  recover(...args: unknown[]): Chainable {
    return handle(this, this.recover, args, this[BRAND].succeed);
  }

  recoverWith(...args: unknown[]): Chainable {
    return handle(this, this.recoverWith, args, identity);
  }

  finally(cleanup: unknown): Chainable {
    // A Promise's `finally` may be given nothing.
    if (!isResult(this)) cleanup ??= noop;
    checkFunction(this[BRAND], this.finally, cleanup);
    return this[FINALLY](this.finally, () => cleanup());
  }
}

/** Whether a value is a tag or a class. */
const isSelector = (value: unknown): boolean =>
  typeof value === "string" || !!fieldsOf(value).prototype;

const selects = (selector: unknown, reason: unknown): boolean =>
  typeof selector === "string"
    ? fieldsOf(reason)._tag === selector
    : reason instanceof (selector as ClassOf<unknown>);

/** Calls a handler, given as `(f)`, `(Class, f)`, `(tag, f)` or `([…], f)`, for the failures that it selects. */
function handle(self: Chainable, method: Callee, args: unknown[], next: Next): Chainable {
  if (args.length < 2) return self[CHAIN](method, { onFailure: args[0], next });

  const [selector, handler] = args;
  const selectors: unknown[] = [selector].flat();
  if (!selectors.every(isSelector))
    throw misuse(self[BRAND], method, selector, "Pass a class or a tag before the handler.");
  const isOther = (reason: unknown): boolean => !selectors.some((each) => selects(each, reason));
  return self[CHAIN](method, { unless: isOther, onFailure: handler, next });
}
