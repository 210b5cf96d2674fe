// The names Either and AsyncEither, each of which is a type and a value, and so must be declared in one
// file. Their methods and constructors are described in signatures/.
import { publish } from "../core/constructors/publish.js";
import type { Awaitable, Branded, Plain, ReasonOf, ValueOf } from "../core/types.js";
import * as asyncEitherConstructors from "./async-constructors.js";
import * as eitherConstructors from "./constructors.js";
import type { AsyncEitherConstructors } from "./signatures/async-constructors.js";
import type { AsyncEitherMethods } from "./signatures/async-methods.js";
import type { EitherConstructors } from "./signatures/constructors.js";
import type { EitherMethods } from "./signatures/methods.js";

/** A success `R`, or a failure `L` that is named in the type. It catches no throws. */
export type Either<L, R> = Left<L> | Right<R>;

/** Any Either at all. */
export type AnyEither = Either<unknown, unknown>;

/** The failing case of Either. */
export interface Left<out L> extends EitherMethods, Branded<"Either", L, never> {
  /** The name of the case. */
  readonly _tag: "Left";
  /** The reason. */
  readonly left: L;
  /** Plain data, which `Codec.either` reads back. */
  toJSON(): { _tag: "Left"; left: Plain<L> };
  /** Makes `yield*` end the block. */
  [Symbol.iterator](): Iterator<Left<L>, never, unknown>;
}

/** The succeeding case of Either. */
export interface Right<out R> extends EitherMethods, Branded<"Either", never, R> {
  /** The name of the case. */
  readonly _tag: "Right";
  /** The value. */
  readonly right: R;
  /** Plain data, which `Codec.either` reads back. */
  toJSON(): { _tag: "Right"; right: Plain<R> };
  /** Makes `yield*` give the value. */
  [Symbol.iterator](): Iterator<never, R, unknown>;
}

/** A success, or a failure that is named in the type. It catches no throws. */
export const Either = /* @__PURE__ */ publish<EitherConstructors>(eitherConstructors);

/** Running work that gives an Either when awaited. A throw in it is a rejection, never a Left. */
export interface AsyncEither<out L, out R>
  extends AsyncEitherMethods, Branded<"AsyncEither", L, R> {
  /** Makes `await` give the Either. It returns a real Promise. */
  then<B = Either<L, R>, C = never>(
    onSettled?: ((result: Either<L, R>) => Awaitable<B>) | null,
    onRejected?: ((thrown: unknown) => Awaitable<C>) | null,
  ): Promise<B | C>;
  /**
   * A Promise's `catch`: it sees a rejection, never a Left. For those, use `recover`.
   * @example
   * await AsyncEither.left("no").catch(() => "not called"); // Left("no")
   */
  catch<B = never>(
    onRejected?: ((thrown: unknown) => Awaitable<B>) | null,
  ): Promise<Either<L, R> | B>;
  /**
   * Runs cleanup after any outcome, a rejection too. If both go wrong, a SuppressedError keeps both.
   * @example
   * await AsyncEither.left("no").finally(() => console.log("closed")); // Left("no")
   */
  finally<S extends AnyAsyncEither>(
    this: S,
    cleanup: () => unknown,
  ): AsyncEither<ReasonOf<S>, ValueOf<S>>;
  /**
   * The same, as a Promise has it.
   * @example
   * await AsyncEither.left("no").finally(() => console.log("closed")); // Left("no")
   */
  finally(cleanup?: (() => unknown) | null): AsyncEither<L, R>;
  /** "AsyncEither". With it, an AsyncEither is a `Promise<Either<L, R>>` to the compiler. */
  readonly [Symbol.toStringTag]: string;
  /** Makes `yield*` work in an async block. */
  [Symbol.asyncIterator](): AsyncIterator<Left<L>, R, unknown>;
}

/** Any AsyncEither at all. */
export type AnyAsyncEither = Branded<"AsyncEither">;

/** An Either, an AsyncEither, or a promise of an Either. */
export type EitherStep<L = unknown, R = unknown> = Awaitable<Either<L, R>>;

/** Running work that gives an Either when awaited. A throw in it is a rejection, never a Left. */
export const AsyncEither =
  /* @__PURE__ */ publish<AsyncEitherConstructors>(asyncEitherConstructors);
