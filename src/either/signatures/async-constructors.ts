import type {
  AbortOptions,
  Deadline,
  DrainOptions,
  ForEachOptions,
  Limits,
  OnAbort,
  OnThrow,
  Position,
  TraverseOptions,
} from "../../concurrency/options.js";
import type {
  RetryContext,
  RetryOptions,
  RetryTimeouts,
  TimeoutOf,
} from "../../concurrency/retry.js";
import type {
  ItemSource,
  StepOrTask,
  TaskContext,
  TaskHints,
  TraverseContext,
} from "../../concurrency/task.js";
import type { TimeoutError } from "../../concurrency/timeout-error.js";
import type { UndoError } from "../../concurrency/undo-error.js";
import type { AsyncCommit, Committed, CommittedResult } from "../../transactions/sync.js";
import type {
  Awaitable,
  Collection,
  ConstructorsOf,
  Given,
  Literal,
  Many,
  ManyAsync,
  MemberOf,
  NonEmptyArray,
  ReasonOf,
  StepReason,
  StepValue,
  ValueOf,
  ValuesOf,
} from "../../core/types.js";
import type { AsyncEither, EitherStep } from "../api.js";

/** The `act` of `AsyncEither.saga`. */
export type EitherAct =
  /**
   * Runs one action of a saga, and gives its outcome. If the action succeeds and the saga then fails,
   * `undo` is called with the action's value.
   */
  <T extends EitherStep>(
    task: (context: TaskContext) => T,
    undo?: (value: StepValue<T>) => unknown,
  ) => AsyncEither<StepReason<T>, StepValue<T>>;

/** The ways to make an AsyncEither. All of them start their work at once. */
export interface AsyncEitherConstructors extends ConstructorsOf<"AsyncEither"> {
  /**
   * Whether a value is an AsyncEither, from any copy of the package.
   * @example
   * AsyncEither.is(AsyncEither.right(2)); // true
   */
  readonly is: (value: unknown) => value is AsyncEither<unknown, unknown>;
  /**
   * A Right with the value, or with none.
   * @example
   * await AsyncEither.right(2); // Right(2)
   */
  readonly right: {
    /**
     * A Right with no value.
     * @example
     * await AsyncEither.right(); // Right(undefined)
     */
    (): AsyncEither<never, void>;
    /**
     * A Right with the value, which is never inspected or awaited.
     * @example
     * await AsyncEither.right(2); // Right(2)
     */
    <R>(value: R): AsyncEither<never, R>;
  };
  /**
   * A Left with the reason, which keeps its literal type.
   * @example
   * await AsyncEither.left("not found"); // Left("not found")
   */
  readonly left: <const L>(reason: L) => AsyncEither<L, never>;
  /**
   * Wraps an Either, or a promise of one.
   * @example
   * await AsyncEither.fromEither(Promise.resolve(Either.right(2))); // Right(2)
   */
  readonly fromEither: <T extends EitherStep>(step: T) => AsyncEither<StepReason<T>, StepValue<T>>;
  /**
   * A Right with the promise's value, or a Left of its rejection, through `toLeft`.
   * @example
   * await AsyncEither.fromPromise(Promise.reject(new Error()), () => "offline"); // Left("offline")
   */
  readonly fromPromise: <R, const L extends Literal>(
    promise: PromiseLike<R>,
    toLeft: (thrown: unknown) => Awaitable<L>,
  ) => AsyncEither<L, R>;
  /**
   * Runs a task. Its throw, its rejection, an abort and a deadline all go through `toLeft`.
   * @example
   * await AsyncEither.attempt(async () => JSON.parse("{"), () => "not JSON", { timeout: 1000 });
   * // Left("not JSON")
   */
  readonly attempt: <R, const L extends Literal>(
    task: (context: TaskContext) => Awaitable<R>,
    toLeft: (thrown: unknown) => Awaitable<L>,
    options?: Limits<null>,
  ) => AsyncEither<L, R>;
  /**
   * Makes an async function return an AsyncEither, with its rejections passed through `toLeft`.
   * @example
   * const parse = AsyncEither.lift(async (text: string) => JSON.parse(text), () => "not JSON");
   * await parse("{"); // Left("not JSON")
   */
  readonly lift: <This, Args extends unknown[], R, const L extends Literal>(
    f: (this: This, ...args: Args) => Awaitable<R>,
    toLeft: (thrown: unknown) => Awaitable<L>,
  ) => (this: This, ...args: Args) => AsyncEither<L, R>;
  /**
   * Gives a task `ms` milliseconds, and then a Left of a TimeoutError. An abort rejects, or goes through `onAbort`.
   * @example
   * await AsyncEither.withTimeout(1000, ({ signal }) => AsyncEither.right(signal.aborted));
   * // Right(false)
   */
  readonly withTimeout: <T extends EitherStep, const M extends Literal = never>(
    ms: number,
    task: (context: TaskContext) => T,
    options?: DrainOptions<null> & OnAbort<M>,
  ) => AsyncEither<StepReason<T> | TimeoutError | Given<M>, StepValue<T>>;
  /**
   * The values of a tuple, an iterable, a stream or a record of steps and tasks, in that shape. The first Left in time aborts the tasks.
   * @example
   * await AsyncEither.all([AsyncEither.right(1), () => AsyncEither.right("a")]); // Right([1, "a"])
   */
  readonly all: <
    T extends Collection<T, StepOrTask<EitherStep>> | ManyAsync<EitherStep>,
    const M extends Literal = never,
  >(
    steps: T | TaskHints,
    options?: (TraverseOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<StepReason<MemberOf<T>> | Given<M>, ValuesOf<T>>;
  /**
   * As `all`, but it runs everything, and its Left has every reason, in input order.
   * @example
   * await AsyncEither.accumulate([AsyncEither.left("a"), AsyncEither.right(1), AsyncEither.left("b")]);
   * // Left(["a", "b"])
   */
  readonly accumulate: <
    T extends Collection<T, StepOrTask<EitherStep>> | ManyAsync<EitherStep>,
    const M extends Literal = never,
  >(
    steps: T | TaskHints,
    options?: (TraverseOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<NonEmptyArray<StepReason<MemberOf<T>>> | Given<M>, ValuesOf<T>>;
  /**
   * Waits for every step and task, and gives all the reasons and all the values, each in input order. An abort rejects.
   * @example
   * await AsyncEither.partition([AsyncEither.left("no"), AsyncEither.right(2)]); // [["no"], [2]]
   */
  readonly partition: <T extends StepOrTask<EitherStep>>(
    steps: ManyAsync<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Promise<[reasons: StepReason<T>[], values: StepValue<T>[]]>;
  /**
   * The first Right in time, which aborts the tasks, or a Left with all the reasons in input order.
   * @example
   * await AsyncEither.any([AsyncEither.left("no"), AsyncEither.right(2)]); // Right(2)
   */
  readonly any: <T extends StepOrTask<EitherStep>, const M extends Literal = never>(
    steps: Many<T> | TaskHints,
    options?: (TraverseOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<StepReason<T>[] | Given<M>, StepValue<T>>;
  /**
   * The first outcome in time, of at least one step or task. The other tasks are aborted, and the other steps run on.
   * @example
   * await AsyncEither.race([AsyncEither.right("quick"), () => new Promise<never>(() => {})]);
   * // Right("quick")
   */
  readonly race: <T extends StepOrTask<EitherStep>, const M extends Literal = never>(
    steps: Many<T> | TaskHints,
    options?: (DrainOptions<null> & OnAbort<M>) | Position,
  ) => AsyncEither<StepReason<T> | Given<M>, StepValue<T>>;
  /**
   * Runs a task for each item, `concurrency` at a time, and keeps the input order. The first Left
   * aborts the tasks in flight and closes the source. An abort rejects, or goes through `onAbort`.
   * @example
   * await AsyncEither.traverse([1, 2], (n) => AsyncEither.right(n * 10), { concurrency: 4 });
   * // Right([10, 20])
   */
  readonly traverse: <Item, T extends EitherStep, const M extends Literal = never>(
    items: ItemSource<Item>,
    task: (item: Item, context: TraverseContext) => T,
    options?: TraverseOptions<null> & OnAbort<M>,
  ) => AsyncEither<StepReason<T> | Given<M>, StepValue<T>[]>;
  /**
   * Runs a task for each item, one at a time by default, and keeps no value. It stops at the first
   * Left, and always waits for its tasks. Every item that it takes from the source reaches the task.
   * Give a source that can be idle as a function, `({ signal }) => items`, and end it when that signal aborts.
   * @example
   * const sent: string[] = [];
   * await AsyncEither.forEach(["a", "b"], (id) => AsyncEither.right(sent.push(id)), { concurrency: 4 });
   * sent; // ["a", "b"]
   */
  readonly forEach: <Item, T extends EitherStep, const M extends Literal = never>(
    items: ItemSource<Item>,
    task: (item: Item, context: TraverseContext) => T,
    options?: ForEachOptions & OnAbort<M>,
  ) => AsyncEither<StepReason<T> | Given<M>, void>;
  /**
   * Runs a task until it gives a Right, or else gives its last Left. A throw rejects, and so does an abort without `onAbort`.
   * @example
   * await AsyncEither.retry(
   *   ({ attempt }) => (attempt < 3 ? AsyncEither.left("no") : AsyncEither.right(attempt)),
   *   { attempts: 5, delay: 10 },
   * ); // Right(3)
   */
  readonly retry: <
    T extends EitherStep,
    const M extends Literal = never,
    Each extends number | undefined = never,
    Total extends number | undefined = never,
  >(
    task: (context: RetryContext) => T,
    options: RetryOptions<StepReason<T> | TimeoutOf<Each>, null> &
      RetryTimeouts<Each, Total> &
      OnAbort<M>,
  ) => AsyncEither<StepReason<T> | TimeoutOf<Each | Total> | Given<M>, StepValue<T>>;
  /**
   * Runs a database transaction that rolls back on a failure, an abort or a deadline, and gives the case that
   * `commit` got. It always waits for the client, so a success has been committed.
   * @example
   * const db = { transaction: <T>(work: () => Promise<T>) => work() }; // your client
   * await AsyncEither.transaction((commit) => db.transaction(() => commit(AsyncEither.right("saved"))));
   * // Right("saved")
   */
  readonly transaction: <
    C extends Committed,
    const M extends Literal = never,
    const N extends Literal = never,
    Ms extends number | undefined = never,
  >(
    run: (commit: AsyncCommit<EitherStep>, context: TaskContext) => PromiseLike<C>,
    options?: AbortOptions<null> & Deadline<Ms> & OnAbort<M> & OnThrow<N>,
  ) => AsyncEither<
    ReasonOf<CommittedResult<C>> | Given<M> | Given<N> | TimeoutOf<Given<Ms>>,
    ValueOf<CommittedResult<C>>
  >;
  /**
   * Runs a step whose actions are undone, the last first, unless it succeeds. It always waits for
   * them. If an undo fails, so does the saga, with an UndoError.
   * @example
   * const refunded: string[] = [];
   * await AsyncEither.saga((act) =>
   *   act(() => AsyncEither.right("payment"), (id) => refunded.push(id)).flatMap(() => AsyncEither.left("no")),
   * ); // Left("no")
   * refunded; // ["payment"]
   */
  readonly saga: <
    T extends EitherStep,
    const M extends Literal = never,
    Ms extends number | undefined = never,
  >(
    run: (act: EitherAct, context: TaskContext) => T,
    options?: AbortOptions<null> & Deadline<Ms> & OnAbort<M>,
  ) => AsyncEither<StepReason<T> | UndoError | Given<M> | TimeoutOf<Given<Ms>>, StepValue<T>>;
  /**
   * Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded, and is awaited.
   * @example
   * await AsyncEither.bracket(
   *   () => AsyncEither.right(new AbortController()),
   *   ({ signal }) => AsyncEither.right(signal.aborted),
   *   (controller) => controller.abort(),
   * ); // Right(false)
   */
  readonly bracket: <S extends EitherStep, T extends EitherStep>(
    acquire: () => S,
    use: (resource: StepValue<S>) => T,
    release: (resource: StepValue<S>) => unknown,
  ) => AsyncEither<StepReason<S> | StepReason<T>, StepValue<T>>;
}
