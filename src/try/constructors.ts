// The constructors of Try. Each is an export of its own, so that a bundler can leave it out.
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
import {
  makeConversion,
  makeEnsure,
  makeFromNullable,
  makeFromOption,
} from "../core/constructors/conversions.js";
import { makeTransaction } from "../transactions/sync.js";
import { checkFunction } from "../core/errors/misuse.js";
import { makeIs, type Result } from "../core/protocol.js";
import { type Callback, mirror, named } from "../core/values/callbacks.js";
import { madeBy, tracer } from "../core/values/tracer.js";
import { noValue } from "../option/cases.js";
import { failTogether, failure as fail, future, success, TRY, valuesOf } from "./cases.js";

export { success };

export const gen = /* @__PURE__ */ makeGen(TRY, future);
export const is = /* @__PURE__ */ makeIs(TRY);
export const all = /* @__PURE__ */ makeAll(TRY, undefined, valuesOf);
export const traverse = /* @__PURE__ */ makeTraverse(TRY);
export const accumulate = /* @__PURE__ */ makeAccumulate(TRY, failTogether);
export const any = /* @__PURE__ */ makeAny(TRY, failTogether);
export const partition = /* @__PURE__ */ makePartition(TRY);
export const ensure = /* @__PURE__ */ makeEnsure(TRY);
export const fromNullable = /* @__PURE__ */ makeFromNullable(TRY, noValue);
export const fromOption = /* @__PURE__ */ makeFromOption(TRY, noValue);
export const bracket = /* @__PURE__ */ makeBracket(TRY);
export const transaction = /* @__PURE__ */ makeTransaction(TRY);
export const fromEither = /* @__PURE__ */ makeConversion(TRY, "Either");
export const fromValidated = /* @__PURE__ */ makeConversion(TRY, "Validated");

export const failure = /* @__PURE__ */ named("failure", function failure(error: unknown): Result {
  const made = fail(error, failure);
  tracer.made?.(made, failure);
  return made;
});

export const of = /* @__PURE__ */ named("of", (thunk: unknown): Result => {
  checkFunction(TRY, of, thunk);
  try {
    return success(thunk());
  } catch (thrown) {
    return madeBy(of, fail(thrown, of));
  }
});

/* @__NO_SIDE_EFFECTS__ */
export function lift(f: unknown): Callback {
  checkFunction(TRY, lift, f, "lift");
  return mirror(f, function lifted(this: unknown, ...args) {
    try {
      return success(f.apply(this, args));
    } catch (thrown) {
      return madeBy(lifted, fail(thrown, lifted));
    }
  });
}

/* @__NO_SIDE_EFFECTS__ */
export function fn(body: unknown): Callback {
  return blockFunction(TRY, future, fn, body);
}

/* @__NO_SIDE_EFFECTS__ */
export function stream(body: unknown): Callback {
  return streamFunction(TRY, stream, body);
}
