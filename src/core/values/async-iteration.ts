// Some engines, such as Hermes, have no `Symbol.asyncIterator`. The compilers that rewrite async
// generators for them use another key in its place: Babel a string, and esbuild a registered symbol.
import { fieldsOf } from "./fields.js";

export const HAS_ASYNC_ITERATOR = typeof Symbol.asyncIterator === "symbol";

const KEYS = HAS_ASYNC_ITERATOR
  ? [Symbol.asyncIterator]
  : ["@@asyncIterator", Symbol.for("Symbol.asyncIterator")];

/** The key of the method that gives a value's async iterator, if it has one. */
export const asyncIteratorKeyOf = (value: unknown): PropertyKey | undefined =>
  KEYS.find((key) => fieldsOf(value)[key]);

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  asyncIteratorKeyOf(value) !== undefined;

/** On such an engine, moves a class's method to the compilers' keys. It was defined under "undefined". */
export function aliasAsyncIterator(prototype: object): void {
  const method = Object.getOwnPropertyDescriptor(prototype, "undefined") as PropertyDescriptor;
  for (const key of KEYS) Object.defineProperty(prototype, key, method);
  Reflect.deleteProperty(prototype, "undefined");
}
