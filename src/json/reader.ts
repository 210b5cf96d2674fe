import { FatalError } from "../core/errors/classes.js";
import { isFatal } from "../core/errors/fatal.js";
import { isResult } from "../core/protocol.js";
import { isRecord } from "../core/values/classify.js";
import { fieldsOf } from "../core/values/fields.js";
import { MAX_SIZE } from "../core/values/plain.js";
import { describe } from "../core/values/text.js";
import type { Issue } from "../validated/schema.js";
import { Survey, TOO_DEEP } from "./limits.js";

/** An object's own field. A missing `constructor` must not be found on its prototype. */
export const own = (fields: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(fields, key)?.value;

/** A class's getter counts as a field, but what every object inherits does not. */
export const fieldOf = (value: object, key: PropertyKey): unknown =>
  key in Object.prototype ? own(value, key) : fieldsOf(value)[key];

/** Whether data is an object with fields. A result counts: its fields are its format. */
export const isFields = (data: unknown): data is object => isRecord(data) || isResult(data);

/** A container is only named: it may be large, and the path already says which it is. */
function sketch(data: unknown): string {
  if (data === undefined) return "nothing";
  if (Array.isArray(data)) return `an array of ${String(data.length)}`;
  return isFields(data) ? "an object" : describe(data);
}

// The room grows with the distinct values, so size alone is never an issue: only sharing can use it up.
const WORK_PER_ISSUE = 16;
const WORK_PER_VALUE = 2 * WORK_PER_ISSUE;

/** It is fatal so that it passes every `attempt`, and never leaves `document`. */
const OUT_OF_ROOM = /* @__PURE__ */ new FatalError(
  `Too much to read: it unfolds to more than ${String(MAX_SIZE)} values`,
);

/** Where a decode is in the data, and what it has found wrong so far. */
export class Reader {
  readonly issues: Issue[] = [];
  /** The errors made so far, by their data. Shared data gives a shared error. */
  readonly revived = new Map<unknown, Error>();
  /** Whether errors are read by the rule of `Codec.reply` here. */
  isReply = false;
  private readonly path: PropertyKey[] = [];
  private survey: Survey | undefined;
  private room = MAX_SIZE;

  /** Reads a whole document. */
  document(data: unknown, read: (data: unknown, reader: Reader) => unknown): unknown {
    try {
      return this.attempt(() => {
        const { tooDeep, distinct } = (this.survey = new Survey(data));
        this.room += distinct * WORK_PER_VALUE;
        return tooDeep ? this.report(TOO_DEEP, ...tooDeep) : read(data, this);
      });
    } catch (thrown) {
      if (thrown !== OUT_OF_ROOM) throw thrown;
      this.issues.push({ message: OUT_OF_ROOM.message, path: [] });
      return null;
    }
  }

  inReply(read: () => unknown): unknown {
    const outside = this.isReply;
    this.isReply = true;
    try {
      return read();
    } finally {
      this.isReply = outside;
    }
  }

  /** Counts all of some data, which other code is about to walk. */
  willWalk(data: unknown): void {
    this.spend(this.survey?.sizeOf(data) ?? 1);
  }

  private spend(work: number): void {
    if ((this.room -= work) < 0) throw OUT_OF_ROOM;
  }

  /** Records an issue here, or at these keys below. It returns a stand-in for the value. */
  report(message: string, ...keys: PropertyKey[]): null {
    this.spend(WORK_PER_ISSUE);
    this.issues.push({ message, path: [...this.path, ...keys] });
    return null;
  }

  expected(what: string, data: unknown, ...keys: PropertyKey[]): null {
    return this.report(`Expected ${what}, got ${sketch(data)}`, ...keys);
  }

  /** Reads the data under a key. */
  at(key: PropertyKey, data: unknown, read: (data: unknown, reader: Reader) => unknown): unknown {
    this.spend(1);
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
