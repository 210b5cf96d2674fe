import { isFatal } from "../core/errors/fatal.js";
import { isResult } from "../core/protocol.js";
import { isRecord } from "../core/values/classify.js";
import { describe } from "../core/values/text.js";
import type { Issue } from "../validated/schema.js";

/** An object's own field. A missing `constructor` must not be found on its prototype. */
export const own = (fields: object, key: string): unknown =>
  Object.getOwnPropertyDescriptor(fields, key)?.value;

/** Whether data is an object with fields. A result counts: its fields are its format. */
export const isFields = (data: unknown): data is object => isRecord(data) || isResult(data);

/** A container is only named: it may be large, and the path already says which it is. */
function sketch(data: unknown): string {
  if (data === undefined) return "nothing";
  if (Array.isArray(data)) return `an array of ${String(data.length)}`;
  return isFields(data) ? "an object" : describe(data);
}

/** Where a decode is in the data, and what it has found wrong so far. */
export class Reader {
  readonly issues: Issue[] = [];
  private readonly path: PropertyKey[] = [];

  /** Records an issue here, or at these keys below. It returns a stand-in for the value. */
  report(message: string, ...keys: PropertyKey[]): null {
    this.issues.push({ message, path: [...this.path, ...keys] });
    return null;
  }

  expected(what: string, data: unknown, ...keys: PropertyKey[]): null {
    return this.report(`Expected ${what}, got ${sketch(data)}`, ...keys);
  }

  /** Reads the data under a key. */
  at(key: PropertyKey, data: unknown, read: (data: unknown, reader: Reader) => unknown): unknown {
    this.path.push(key);
    try {
      return read(data, this);
    } finally {
      this.path.pop();
    }
  }

  /** Runs code that bad data may make throw, such as a user's, and reports the throw. */
  attempt(work: () => unknown): unknown {
    try {
      return work();
    } catch (thrown) {
      if (isFatal(thrown)) throw thrown;
      return this.report(`Could not be read: ${describe(thrown)}`);
    }
  }
}
