import { checkFunction, misuse } from "../errors/misuse.js";
import { BRAND, type Entry, isResult } from "../protocol.js";
import type { ClassOf } from "../types.js";
import { identity, noop } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { CHAIN, Chainable, FINALLY, type Next } from "./chainable.js";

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

/** Stands for the handler's output where the handler is not called. */
const NOT_SELECTED = Symbol();

const selects = (selector: unknown, reason: unknown): boolean =>
  typeof selector === "string"
    ? fieldsOf(reason)._tag === selector
    : reason instanceof (selector as ClassOf<unknown>);

/** Calls a handler, given as `(f)`, `(Class, f)`, `(tag, f)` or `([…], f)`, for the failures that it selects. */
function handle(self: Chainable, method: Entry, args: unknown[], next: Next): Chainable {
  const [selector, f] = args;
  if (args.length < 2) return self[CHAIN](method, false, selector, next);
  const list: unknown[] = [selector].flat();
  if (!list.every((each) => typeof each === "string" || fieldsOf(each).prototype))
    throw misuse(self[BRAND], method, selector, "Pass a class or a tag before the handler.");
  checkFunction(self[BRAND], method, f);
  const call = (reason: unknown): unknown =>
    list.some((each) => selects(each, reason)) ? f(reason) : NOT_SELECTED;
  return self[CHAIN](method, false, call, (output, entry, result) =>
    output === NOT_SELECTED ? result : next(output, entry, result),
  );
}
