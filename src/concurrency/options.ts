// The options that users pass. `read-options.ts` checks them.
import type { Awaitable } from "../core/types.js";

declare global {
  /** Lets the declarations compile in a project with neither the DOM's types nor Node's. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface AbortSignal {}
}

/** The option of all work that can be cancelled from outside. Every function also takes `null` for no signal. */
export interface AbortOptions<NoSignal = never> {
  /** Aborts the work when it aborts. If it has aborted already, the work does not start. */
  readonly signal?: AbortSignal | NoSignal | undefined;
}

/** The option of every call that can settle before its work does. */
export interface JoinOptions {
  /**
   * Whether to settle only when all the work has ended. An abort or a deadline then only aborts the
   * tasks' signals, and what they give stands, a success too. Set it wherever the work has effects.
   */
  readonly join?: boolean | undefined;
}

/** The deadline of `transaction` and `saga`. On AsyncEither, it adds TimeoutError to the type. */
export interface Deadline<Ms = number> {
  /** The milliseconds after which the work is aborted, and fails with a TimeoutError unless it succeeds all the same. */
  readonly timeout?: Ms | undefined;
}

/** The options of `Future.of` and `AsyncEither.attempt`. */
export interface Limits<NoSignal = never> extends AbortOptions<NoSignal>, JoinOptions {
  /** The milliseconds after which the work fails with a TimeoutError. */
  readonly timeout?: number | undefined;
}

/** The options of `race` and `withTimeout`. */
export interface DrainOptions<NoSignal = never> extends AbortOptions<NoSignal>, JoinOptions {
  /**
   * Whether to wait for the tasks that were aborted, and drop what they give.
   * @deprecated Use `join`. With `drain`, a call can report a failure for work that was done.
   */
  readonly drain?: boolean | undefined;
}

/** The option that keeps an abort in an AsyncEither's type. */
export interface OnAbort<L> {
  /** Makes a Left of the signal's reason. Without it, an abort rejects. */
  readonly onAbort?: ((reason: unknown) => Awaitable<L>) | undefined;
}

/** What `map` and its like pass after an item. In place of options it is passed over. */
export type Position = number | string;

/** The option of `AsyncEither.transaction` that keeps the client's own errors in the type. */
export interface OnThrow<L> {
  /** Makes a Left of any other error: a commit or a rollback that failed, or a step that threw. */
  readonly onThrow?: ((thrown: unknown) => Awaitable<L>) | undefined;
}

/** The options of the async `traverse`, `all`, `accumulate`, `any` and `partition`. */
export interface TraverseOptions<NoSignal = never> extends DrainOptions<NoSignal> {
  /** The most tasks that run at once. There is no limit by default. */
  readonly concurrency?: number | undefined;
}

/** The options of `forEach`, which is always joined. */
export interface ForEachOptions extends AbortOptions<null> {
  /** The most tasks that run at once. It is 1 by default. */
  readonly concurrency?: number | undefined;
}
