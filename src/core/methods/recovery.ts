import { checkFunction, misuse } from "../errors/misuse.js";
import { BRAND, CONTENT, OK } from "../protocol.js";
import type { ClassOf } from "../types.js";
import { identity } from "../values/callbacks.js";
import { fieldsOf } from "../values/fields.js";
import { CHAIN, Chainable, DERIVE, FINALLY, type Next } from "./chainable.js";

/** The methods that Try, Either and their async twins have, and Option and Validated do not. */
export abstract class Recovery extends Chainable {
  recover(...args: unknown[]): Chainable {
    return handle(this, "recover", args, this[BRAND].succeed);
  }

  recoverWith(...args: unknown[]): Chainable {
    return handle(this, "recoverWith", args, identity);
  }

  finally(cleanup: unknown): Chainable {
    checkFunction(this[BRAND], "finally", cleanup);
    return this[FINALLY](() => cleanup());
  }
}

/** Calls a handler, given as `(f)`, `(Class, f)` or `(tag, f)`, for the failures that it selects. */
function handle(self: Chainable, method: string, args: unknown[], next: Next): Chainable {
  const [selector, f] = args;
  if (args.length < 2) return self[CHAIN](method, false, selector, next);
  if (typeof selector !== "string" && !fieldsOf(selector).prototype) {
    throw misuse(self[BRAND], method, selector, "Pass a class or a tag before the handler.");
  }
  checkFunction(self[BRAND], method, f);
  return self[DERIVE]((result) => {
    const reason = result[CONTENT];
    const selected =
      !result[OK] &&
      (typeof selector === "string"
        ? fieldsOf(reason)._tag === selector
        : reason instanceof (selector as ClassOf<unknown>));
    return selected ? self[CHAIN](method, false, f, next) : result;
  });
}
