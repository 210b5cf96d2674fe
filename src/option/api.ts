// The name Option, which is a type and a value, and so must be declared in one file. Its methods and
// constructors are described in signatures/.
import { publish } from "../core/constructors/publish.js";
import * as optionConstructors from "./constructors.js";
import type { NoSuchElementError } from "../core/errors/classes.js";
import type { Branded, Plain } from "../core/types.js";
import type { OptionConstructors } from "./signatures/constructors.js";
import type { OptionMethods } from "./signatures/methods.js";

/** A value that may be absent. It catches no throws. */
export type Option<A> = Some<A> | None;

/** An Option with a value, which may itself be `null` or `undefined`. */
export interface Some<out A> extends OptionMethods, Branded<"Option", never, A> {
  /** The name of the case. */
  readonly _tag: "Some";
  /** The value. */
  readonly value: A;
  /** Plain data, which `Codec.option` reads back. */
  toJSON(): { _tag: "Some"; value: Plain<A> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, A, unknown>;
}

/** An Option without a value. */
export interface None extends OptionMethods, Branded<"Option", NoSuchElementError, never> {
  /** The name of the case. */
  readonly _tag: "None";
  /** Plain data, which `Codec.option` reads back. */
  toJSON(): { _tag: "None" };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<None, never, unknown>;
}

/** A None of any release of the package: what `yield*` hands to an Option block. */
export interface AnyNone extends Branded<"Option"> {
  /** The name of the case. */
  readonly _tag: "None";
}

/** A value that may be absent. It catches no throws. */
export const Option = /* @__PURE__ */ publish<OptionConstructors>(optionConstructors);
