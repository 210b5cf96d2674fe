import { Finished, YieldOnce } from "../blocks/iterators.js";
import { capture } from "../errors/capture.js";
import { type Cleanup, cleanUp } from "../errors/cleanup.js";
import { checkFunction, checkResult, misuse } from "../errors/misuse.js";
import { BRAND, CONTENT, type Callee, OK, type Result } from "../protocol.js";
import { type Callback, raise } from "../values/callbacks.js";
import { isSameCase, same } from "../values/equality.js";
import { MAX_SIZE, meter, toPlain } from "../values/plain.js";
import { stringOf } from "../values/text.js";
import { tracer } from "../values/tracer.js";
import { CHAIN, Chainable, DERIVE, FINALLY, OPEN, unwrap } from "./chainable.js";
import { callbacksFor, checkLink, type Link } from "./link.js";

/** The results that Node is printing. It cannot see a cycle through a result, whose payload is a new call. */
const inspecting = new Set<unknown>();

/**
 * A case of Try, Either, Option or Validated. It must not get a `Symbol.asyncIterator`, though
 * that is faster: where esbuild lowers async generators, it picks that one in sync blocks too.
 */
export abstract class SyncResult extends Chainable implements Result {
  abstract readonly _tag: string;
  abstract get [OK](): boolean;
  abstract get [CONTENT](): unknown;

  [Symbol.iterator](): Iterator<unknown> {
    return this[OK]
      ? new Finished(this[CONTENT])
      : new YieldOnce(tracer.hop?.(this, this[Symbol.iterator]) ?? this);
  }

  [CHAIN](method: Callee, link: Link): Chainable {
    const kind = this[BRAND];
    checkLink(kind, method, link);
    const [f, unless] = callbacksFor(link, this);
    let output: unknown;
    try {
      if (!f || unless?.(this[CONTENT])) return this;
      output = f(this[CONTENT]);
    } catch (thrown) {
      return chainable(capture(kind, thrown, method));
    }
    return chainable(checkResult(kind, method, link.next(output, method, this)));
  }

  [DERIVE](f: (result: Result) => unknown): Chainable {
    return chainable(f(this));
  }

  [FINALLY](method: Callee, cleanup: Cleanup): Chainable {
    return chainable(cleanUp(this[BRAND], method, cleanup, this));
  }

  [OPEN](onFailure: Callback, onSuccess: Callback): unknown {
    return this[OK] ? onSuccess(this[CONTENT]) : onFailure(this[CONTENT]);
  }

  getOrThrow(toError?: unknown): unknown {
    if (this[OK] || toError === undefined) return unwrap(this, this.getOrThrow);
    checkFunction(this[BRAND], this.getOrThrow, toError);
    throw this.getOrElseGet(toError);
  }

  equals(other: unknown, equal: Callback = same): boolean {
    return isSameCase(this, other) && !!equal(this[CONTENT], other[CONTENT]);
  }

  toJSON(): unknown {
    const refuse = (): never =>
      raise(misuse(this[BRAND], this.toJSON, this, "It is too large or too deep: send less."));
    return toPlain(this, meter(MAX_SIZE, refuse));
  }

  override toString(): string {
    return stringOf(this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    if (this._tag === "None") return "None";
    if (inspecting.has(this)) return "[Circular]";
    try {
      inspecting.add(this);
      return `${this._tag}(${inspect(this[CONTENT], { ...options, depth })})${tracer.show?.(this) ?? ""}`;
    } catch {
      // The payload threw when it was looked at, or results nest deeper than the stack goes.
      return `${this._tag}(…)`;
    } finally {
      inspecting.delete(this);
    }
  }
}

/** Results have these methods, but one from another copy has its own symbols for the primitives. */
export const chainable = (result: unknown): Chainable => result as Chainable;
