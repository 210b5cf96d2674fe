import { Finished, YieldOnce } from "../blocks/iterators.js";
import { guard } from "../errors/capture.js";
import { type Cleanup, withCleanup } from "../errors/cleanup.js";
import { checkFunction } from "../errors/misuse.js";
import { BRAND, CONTENT, OK, type Result } from "../protocol.js";
import type { Callback } from "../values/callbacks.js";
import { equalResults } from "../values/equality.js";
import { toPlain } from "../values/plain.js";
import { show } from "../values/text.js";
import { CHAIN, Chainable, DERIVE, FINALLY, type Next, OPEN } from "./chainable.js";

/**
 * A case of Try, Either, Option or Validated. It must not get a `Symbol.asyncIterator`, though
 * that is faster: where esbuild lowers async generators, it picks that one in sync blocks too.
 */
export abstract class SyncResult extends Chainable implements Result {
  abstract readonly _tag: string;
  abstract get [OK](): boolean;
  abstract get [CONTENT](): unknown;

  [Symbol.iterator](): Iterator<unknown> {
    return this[OK] ? new Finished(this[CONTENT]) : new YieldOnce(this);
  }

  [CHAIN](method: string, side: boolean, f: unknown, next: Next): Chainable {
    checkFunction(this[BRAND], method, f);
    if (this[OK] !== side) return this;
    return chainable(guard(this[BRAND], method, () => next(f(this[CONTENT]), this)));
  }

  [DERIVE](f: (result: Result) => unknown): Chainable {
    return chainable(f(this));
  }

  [FINALLY](cleanup: Cleanup): Chainable {
    return chainable(withCleanup(this[BRAND], () => this, cleanup));
  }

  [OPEN](onFailure: Callback, onSuccess: Callback): unknown {
    return this[OK] ? onSuccess(this[CONTENT]) : onFailure(this[CONTENT]);
  }

  getOrThrow(toError?: unknown): unknown {
    if (this[OK] || toError === undefined) return this.get();
    checkFunction(this[BRAND], "getOrThrow", toError);
    throw this.getOrElseGet(toError);
  }

  equals(other: unknown, equal?: Callback): boolean {
    return equalResults(this, other, equal);
  }

  toJSON(): unknown {
    return toPlain(this);
  }

  override toString(): string {
    return format(this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return format(this, (value) => inspect(value, { ...options, depth: depth - 1 }));
  }
}

/** Results have these methods, but one from another copy has its own symbols for the primitives. */
export const chainable = (result: unknown): Chainable => result as Chainable;

const format = (result: Result, showObject?: (value: unknown) => string): string =>
  result._tag === "None" ? "None" : `${result._tag}(${show(result[CONTENT], showObject)})`;
