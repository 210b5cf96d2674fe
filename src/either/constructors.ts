// The constructors of Either. Each is an export of its own, so that a bundler can leave it out.
import { blockFunction, makeGen } from "../core/blocks/gen.js";
import { streamFunction } from "../core/blocks/streams/stream.js";
import { makeBracket } from "../core/constructors/bracket.js";
import {
  makeAccumulate,
  makeAll,
  makeAny,
  makePartition,
  makeTraverse,
} from "../core/constructors/collections.js";
import { makeEnsure, makeFromNullable, makeFromOption } from "../core/constructors/conversions.js";
import { makeTransaction } from "../transactions/sync.js";
import { mapThrown } from "../core/errors/fatal.js";
import { checkFunction } from "../core/errors/misuse.js";
import { type Callee, makeIs, type Result } from "../core/protocol.js";
import { type Callback, mirror, named } from "../core/values/callbacks.js";
import { madeBy, tracer } from "../core/values/tracer.js";
import { asyncEither, EITHER, left as leftOf, right, valuesOf } from "./cases.js";

export { right };

export function left(reason?: unknown): Result {
  const made = leftOf(reason);
  tracer.made?.(made, left);
  return made;
}

export const gen = /* @__PURE__ */ makeGen(EITHER, asyncEither);
export const is = /* @__PURE__ */ makeIs(EITHER);
export const all = /* @__PURE__ */ makeAll(EITHER, undefined, valuesOf);
export const traverse = /* @__PURE__ */ makeTraverse(EITHER);
export const accumulate = /* @__PURE__ */ makeAccumulate(EITHER, leftOf);
export const any = /* @__PURE__ */ makeAny(EITHER, leftOf);
export const partition = /* @__PURE__ */ makePartition(EITHER);
export const ensure = /* @__PURE__ */ makeEnsure(EITHER);
export const fromNullable = /* @__PURE__ */ makeFromNullable(EITHER);
export const fromOption = /* @__PURE__ */ makeFromOption(EITHER);
export const bracket = /* @__PURE__ */ makeBracket(EITHER);
export const transaction = /* @__PURE__ */ makeTransaction(EITHER);

function run(callee: Callee, thunk: Callback, toLeft: Callback): Result {
  try {
    return right(thunk());
  } catch (thrown) {
    return madeBy(callee, leftOf(mapThrown(thrown, toLeft)));
  }
}

export const attempt = /* @__PURE__ */ named(
  "attempt",
  (thunk: unknown, toLeft: unknown): Result => {
    checkFunction(EITHER, attempt, thunk);
    checkFunction(EITHER, attempt, toLeft);
    return run(attempt, thunk, toLeft);
  },
);

/* @__NO_SIDE_EFFECTS__ */
export function lift(f: unknown, toLeft: unknown): Callback {
  checkFunction(EITHER, lift, f, "lift");
  checkFunction(EITHER, lift, toLeft, "lift");
  return mirror(f, function lifted(this: unknown, ...args) {
    return run(lifted, () => f.apply(this, args), toLeft);
  });
}

export const cond = /* @__PURE__ */ named(
  "cond",
  (condition: unknown, onTrue: unknown, onFalse: unknown): Result => {
    checkFunction(EITHER, cond, onTrue);
    checkFunction(EITHER, cond, onFalse);
    return condition ? right(onTrue()) : madeBy(cond, leftOf(onFalse()));
  },
);

/* @__NO_SIDE_EFFECTS__ */
export function fn(body: unknown): Callback {
  return blockFunction(EITHER, asyncEither, fn, body);
}

/* @__NO_SIDE_EFFECTS__ */
export function stream(body: unknown): Callback {
  return streamFunction(EITHER, stream, body);
}
