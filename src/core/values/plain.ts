import { isResult } from "../protocol.js";
import { isError, isRecord } from "./classify.js";
import { fieldsOf } from "./fields.js";

/** The most values in plain data. */
export const MAX_SIZE = 16e6;

/** A text counts as one more for each 32 characters. */
export const sizeOfLeaf = (value: unknown): number =>
  typeof value === "string" ? 1 + (value.length >> 5) : 1;

/** As deep as recursion safely goes, here and in `JSON.stringify`. */
const MAX_NESTING = 2000;

/** The most errors inside one another. A Failure with that many is still within a codec's depth. */
const MAX_CHAIN = 255;

/** What was converted around a cut cannot be used again. This much makes a web of cycles end soon. */
const SIZE_OF_A_CUT = 100;

/** Adds to the size of the output, and gives the total. `Infinity` stands for nesting that is too deep. */
export type Grow = (by: number, value?: unknown) => number;

export function meter(limit: number, refuse: (size: number) => never): Grow {
  let size = 0;
  return (by) => ((size += by) > limit ? refuse(size) : size);
}

/** The fields of an error that has this place in a chain of errors, or `false` to cut the chain. */
export const fieldsInChain = (error: Error, chain: number): Record<string, unknown> | false =>
  chain <= MAX_CHAIN && errorFields(error);

/** Whether `toPlain` looks into a value. It passes any other on as it is. */
const isOpened = (value: unknown): value is object =>
  typeof value === "object" &&
  (Array.isArray(value) ||
    isError(value) ||
    isResult(value) ||
    (isRecord(value) && typeof value.toJSON !== "function"));

/** An object that has been met. It has no size yet while its fields are being converted. */
type Seen = [copy: object, size?: number];

/**
 * Turns the results and errors in a value into plain data, at any depth, so that no stack and no
 * field of an untagged error gets out. What has a `toJSON` of its own is left to that.
 *
 * A shared object is converted once and counted each time, so output that would explode is refused
 * at once. `errorsAround` is for a value that is an error's field.
 */
export function toPlain(
  root: unknown,
  grow: Grow,
  fieldsOfError = fieldsInChain,
  errorsAround = 0,
): unknown {
  const seen = new Map<unknown, Seen>();
  let cuts = 0;

  /** Leaves a value out. A list gets `null` in its place, so that the other items keep theirs. */
  function cut(filler?: null): null | undefined {
    cuts++;
    grow(SIZE_OF_A_CUT);
    return filler;
  }

  /** `chain` counts the errors that the value is in. An error must be fit to send, whatever it holds. */
  function convert(value: unknown, depth: number, chain: number, filler?: null): unknown {
    const sizeBefore = grow(sizeOfLeaf(value), value);
    if (chain && typeof value === "bigint") return String(value);
    if (!isOpened(value)) return value;
    if (isError(value)) chain++;

    const [known, size] = seen.get(value) ?? [];
    if (known) {
      // A cycle in an error is cut. One in plain data stays, for JSON.stringify to refuse.
      if (chain && size === undefined) return cut(filler);
      grow(size ?? 0);
      return known;
    }
    const fields = isError(value) ? fieldsOfError(value, chain) : value;
    if (!fields) return cut(filler);
    if (depth > MAX_NESTING) grow(Infinity);

    const cutsBefore = cuts;
    const isList = Array.isArray(value);
    // fromEntries defines its keys, so that assigning to `__proto__` below sets no prototype.
    const copy = fieldsOf(isList ? [] : Object.fromEntries(Object.entries(fields)));
    seen.set(value, [copy]);
    if (isList) {
      for (const index of value.keys()) copy[index] = convert(value[index], depth + 1, chain, null);
    } else {
      for (const key of Object.keys(copy)) {
        copy[key] = convert(copy[key], depth + 1, chain);
        if (copy[key] === undefined && isError(value)) Reflect.deleteProperty(copy, key);
      }
    }
    if (cuts > cutsBefore) seen.delete(value);
    else seen.set(value, [copy, grow(0) - sizeBefore]);
    return copy;
  }
  return convert(root, 0, errorsAround);
}

/** Only a tagged error gives its own fields: an HTTP client's error holds credentials in them. */
export function errorFields(source: Error): Record<string, unknown> {
  const { _tag, toJSON } = fieldsOf(source);
  const isTagged = typeof _tag === "string";
  const chosen: unknown = isTagged && typeof toJSON === "function" ? toJSON.call(source) : source;
  const own = fieldsOf(typeof chosen === "object" && chosen);
  const { name = source.name, message = source.message, code, error, suppressed, errors } = own;
  // The error for an unwanted success has the payload behind an accessor, and it stays there.
  const cause: unknown =
    _tag === "NoSuchElementError"
      ? Object.getOwnPropertyDescriptor(own, "cause")?.value
      : own.cause;
  const isAggregate =
    name === "AggregateError" ||
    (typeof AggregateError === "function" && source instanceof AggregateError);
  return {
    name: String(name),
    message: String(message),
    code,
    cause,
    ...(name === "SuppressedError" && { error, suppressed }),
    ...(isAggregate && { errors }),
    ...(isTagged && { _tag, ...own, stack: undefined, toJSON: undefined }),
  };
}
