// The names Try and Future, each of which is a type and a value, and so must be declared in one
// file. Their methods and constructors are described in signatures/.
import { publish } from "../core/constructors/publish.js";
import type { Awaitable, Branded, Plain, PlainError, ValueOf } from "../core/types.js";
import * as tryConstructors from "./constructors.js";
import * as futureConstructors from "./future-constructors.js";
import type { TryConstructors } from "./signatures/constructors.js";
import type { FutureConstructors } from "./signatures/future-constructors.js";
import type { FutureMethods } from "./signatures/future-methods.js";
import type { TryMethods } from "./signatures/methods.js";

/** The outcome of code that may throw: a value, or an Error. */
export type Try<A> = Success<A> | Failure;

/** A Try with a value, which may be anything, `null` too. */
export interface Success<out A> extends TryMethods, Branded<"Try", never, A> {
  /** The name of the case. */
  readonly _tag: "Success";
  /** The value. */
  readonly value: A;
  /** Plain data, which `Codec.try` reads back. */
  toJSON(): { _tag: "Success"; value: Plain<A> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, A, unknown>;
}

/** A Try with an Error. */
export interface Failure extends TryMethods, Branded<"Try", Error, never> {
  /** The name of the case. */
  readonly _tag: "Failure";
  /** What was thrown, or a NonError around it. */
  readonly error: Error;
  /** Plain data without the stack, which `Codec.try` reads back. */
  toJSON(): { _tag: "Failure"; error: PlainError };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<Failure, never, unknown>;
}

/** The outcome of code that may throw: a value, or an Error. */
export const Try = /* @__PURE__ */ publish<TryConstructors>(tryConstructors);

/** Running work that gives a Try when awaited. Only a FatalError or `rethrow` makes it reject. */
export interface Future<out A> extends FutureMethods, Branded<"Future", Error, A> {
  /** Makes `await` give the Try. It returns a real Promise. */
  then<B = Try<A>, C = never>(
    onSettled?: ((result: Try<A>) => Awaitable<B>) | null,
    onRejected?: ((thrown: unknown) => Awaitable<C>) | null,
  ): Promise<B | C>;
  /**
   * A Promise's `catch`: it sees a rejection, never a Failure. For those, use `recover`.
   * @example
   * await Future.failure(new Error("no")).catch(() => "not called"); // Failure(Error: no)
   */
  catch<B = never>(onRejected?: ((thrown: unknown) => Awaitable<B>) | null): Promise<Try<A> | B>;
  /**
   * Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both.
   * @example
   * await Future.failure(new Error("no")).finally(() => console.log("closed"));
   * // Failure(Error: no)
   */
  finally<S extends AnyFuture>(this: S, cleanup: () => unknown): Future<ValueOf<S>>;
  /**
   * The same, as a Promise has it.
   * @example
   * await Future.failure(new Error("no")).finally(() => console.log("closed"));
   * // Failure(Error: no)
   */
  finally(cleanup?: (() => unknown) | null): Future<A>;
  /** "Future". With it, a Future is a `Promise<Try<A>>` to the compiler. */
  readonly [Symbol.toStringTag]: string;
  /** Makes `yield*` work in an async block. */
  [Symbol.asyncIterator](): AsyncIterator<Failure, A, unknown>;
}

/** Any Future at all. */
export type AnyFuture = Branded<"Future">;

/** A Try, a Future, or a promise of a Try. */
export type TryStep<A = unknown> = Awaitable<Try<A>>;

/** Running work that gives a Try when awaited. Only a FatalError or `rethrow` makes it reject. */
export const Future = /* @__PURE__ */ publish<FutureConstructors>(futureConstructors);
