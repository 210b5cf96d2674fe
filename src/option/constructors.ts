// The constructors of Option. Each is an export of its own, so that a bundler can leave it out.
import { blockFunction, makeGen } from "../core/blocks/gen.js";
import { makeAll, makeAny, makeTraverse } from "../core/constructors/collections.js";
import { checkFunction } from "../core/errors/misuse.js";
import { makeIs, type Result } from "../core/protocol.js";
import { type Callback, identity, named } from "../core/values/callbacks.js";
import { none, OPTION, some } from "./cases.js";

export { none, some };

export const gen = /* @__PURE__ */ makeGen(OPTION, identity);
export const is = /* @__PURE__ */ makeIs(OPTION);
export const all = /* @__PURE__ */ makeAll(OPTION);
export const traverse = /* @__PURE__ */ makeTraverse(OPTION);
export const any = /* @__PURE__ */ makeAny(OPTION, none);

export const fromNullable = (value: unknown): Result =>
  value === null || value === undefined ? none() : some(value);

export const when = /* @__PURE__ */ named("when", (condition: unknown, value: unknown): Result => {
  checkFunction(OPTION, when, value);
  return condition ? some(value()) : none();
});

/* @__NO_SIDE_EFFECTS__ */
export function fn(body: unknown): Callback {
  return blockFunction(OPTION, identity, fn, body);
}
