import { isResult } from "../protocol.js";
import { isError, isRecord } from "./classify.js";
import { fieldsOf } from "./fields.js";

/**
 * Turns the results and errors in a value into plain data, at any depth, so that no stack and no
 * field of an untagged error gets out. What has a `toJSON` of its own is left to that.
 */
export function toPlain(value: unknown, ancestors = new Set<unknown>()): unknown {
  const isList = Array.isArray(value);
  const fields = isError(value)
    ? errorFields(value)
    : (isList || isResult(value) || (isRecord(value) && typeof value.toJSON !== "function")) &&
      value;
  if (!fields) return value;
  // A cycle in an error is cut. One in plain data stays, for JSON.stringify to refuse.
  if (ancestors.has(value)) return [...ancestors].some(isError) ? undefined : value;

  ancestors.add(value);
  const convert = (item: unknown): unknown => toPlain(item, ancestors);
  const plain = isList
    ? value.map(convert)
    : Object.fromEntries(
        Object.entries(fields)
          .map(([key, item]) => [key, convert(item)] as const)
          .filter(([, item]) => item !== undefined || fields === value),
      );
  ancestors.delete(value);
  return plain;
}

/** Only a tagged error gives its own fields: an HTTP client's error holds credentials in them. */
export function errorFields(source: Error): Record<string, unknown> {
  const { _tag, name, message, code, cause, error, suppressed, errors } = fieldsOf(source);
  return {
    name: String(name),
    message: String(message),
    code,
    cause,
    ...(name === "SuppressedError" && { error, suppressed }),
    ...((name === "AggregateError" || source instanceof AggregateError) && { errors }),
    ...(typeof _tag === "string" && { _tag, ...fieldsOf(source), stack: undefined }),
  };
}
