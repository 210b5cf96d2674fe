// The name Validated, which is a type and a value, and so must be declared in one file. Its methods and
// constructors are described in signatures/.
import { publish } from "../core/constructors/publish.js";
import * as validatedConstructors from "./constructors.js";
import type { Branded, NonEmptyArray, Plain } from "../core/types.js";
import type { ValidatedConstructors } from "./signatures/constructors.js";
import type { ValidatedMethods } from "./signatures/methods.js";

/** A value `A`, or all the errors `E` that were found. It catches no throws. */
export type Validated<E, A> = Invalid<E> | Valid<A>;

/** Any Validated at all. */
export type AnyValidated = Validated<unknown, unknown>;

/** The type of one error in a Validated, or in a union of them. */
export type ErrorOf<S> = S extends { readonly errors: NonEmptyArray<infer E> } ? E : never;

/** The succeeding case of Validated. */
export interface Valid<out A> extends ValidatedMethods, Branded<"Validated", never, A> {
  /** The name of the case. */
  readonly _tag: "Valid";
  /** The value. */
  readonly value: A;
  /** Plain data, which `Codec.validated` reads back. */
  toJSON(): { _tag: "Valid"; value: Plain<A> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, A, unknown>;
}

/** The failing case of Validated. */
export interface Invalid<out E>
  extends ValidatedMethods, Branded<"Validated", NonEmptyArray<E>, never> {
  /** The name of the case. */
  readonly _tag: "Invalid";
  /** The errors, in the order in which they were found. */
  readonly errors: NonEmptyArray<E>;
  /** Plain data, which `Codec.validated` reads back. */
  toJSON(): { _tag: "Invalid"; errors: NonEmptyArray<Plain<E>> };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<Invalid<E>, never, unknown>;
}

/** A value, or all the errors that were found. It catches no throws. */
export const Validated = /* @__PURE__ */ publish<ValidatedConstructors>(validatedConstructors);
