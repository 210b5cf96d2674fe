import type {
  AbortOptions,
  Deadline,
  DrainOptions,
  ForEachOptions,
  Limits,
  Position,
  TraverseOptions,
} from "../../concurrency/options.js";
import type { RetryContext, RetryOptions, RetryTimeouts } from "../../concurrency/retry.js";
import type {
  ItemSource,
  StepOrTask,
  TaskContext,
  TaskHints,
  TraverseContext,
} from "../../concurrency/task.js";
import type { AsyncCommit, Committed, CommittedResult } from "../../transactions/sync.js";
import type {
  Awaitable,
  Collection,
  ConstructorsOf,
  Many,
  ManyAsync,
  StepValue,
  ValueOf,
  ValuesOf,
} from "../../core/types.js";
import type { EitherStep } from "../../either/api.js";
import type { Option } from "../../option/api.js";
import type { Future, TryStep } from "../api.js";

/** The `act` of `Future.saga`. */
export type TryAct =
  /**
   * Runs one action of a saga, and gives its outcome. If the action succeeds and the saga then fails,
   * `undo` is called with the action's value.
   */
  <T extends TryStep>(
    task: (context: TaskContext) => T,
    undo?: (value: StepValue<T>) => unknown,
  ) => Future<StepValue<T>>;

/** The ways to make a Future. All of them start their work at once. */
export interface FutureConstructors extends ConstructorsOf<"Future"> {
  /**
   * Whether a value is a Future, from any copy of the package.
   * @example
   * Future.is(Future.success(2)); // true
   */
  readonly is: (value: unknown) => value is Future<unknown>;
  /**
   * A Success with the value, or with none.
   * @example
   * await Future.success(2); // Success(2)
   */
  readonly success: {
    /**
     * A Success with no value.
     * @example
     * await Future.success(); // Success(undefined)
     */
    (): Future<void>;
    /**
     * A Success with the value, which is never inspected or awaited.
     * @example
     * await Future.success(2); // Success(2)
     */
    <A>(value: A): Future<A>;
  };
  /**
   * A Failure with the Error, or with a NonError around anything else. A FatalError rejects.
   * @example
   * await Future.failure(new Error("no")); // Failure(Error: no)
   */
  readonly failure: (error: unknown) => Future<never>;
  /**
   * A Future that never settles. It does not keep the process alive.
   * @example
   * await Future.withTimeout(1, Future.never); // Failure(TimeoutError: Timed out after 1 ms)
   */
  readonly never: () => Future<never>;
  /**
   * Wraps a Try, or a promise of one. A rejection becomes the Failure.
   * @example
   * await Future.fromTry(Promise.resolve(Try.success(2))); // Success(2)
   */
  readonly fromTry: <T extends TryStep>(step: T) => Future<StepValue<T>>;
  /**
   * Converts an Either, an AsyncEither or a promise of an Either. A rejection becomes the Failure.
   * @example
   * await Future.fromEither(AsyncEither.left(new Error("no"))); // Failure(Error: no)
   */
  readonly fromEither: <T extends EitherStep>(step: T) => Future<StepValue<T>>;
  /**
   * A Success with the promise's value, or a Failure with its rejection.
   * @example
   * await Future.fromPromise(Promise.reject(new Error("no"))); // Failure(Error: no)
   */
  readonly fromPromise: <A>(promise: PromiseLike<A>) => Future<A>;
  /**
   * Runs a task. Without `join`, an abort or a deadline fails it at once, even if the task ignores its signal.
   * @example
   * await Future.of(async ({ signal }) => signal.aborted, { timeout: 1000 }); // Success(false)
   */
  readonly of: <A>(
    task: (context: TaskContext) => Awaitable<A>,
    options?: Limits<null>,
  ) => Future<A>;
  /**
   * Makes an async function return a Future.
   * @example
   * const parse = Future.lift(async (text: string) => JSON.parse(text));
   * await parse("{"); // Failure(SyntaxError: …)
   */
  readonly lift: <This, Args extends unknown[], A>(
    f: (this: This, ...args: Args) => Awaitable<A>,
  ) => (this: This, ...args: Args) => Future<A>;
  /**
   * Gives a task that returns a step `ms` milliseconds, and then fails with a TimeoutError.
   * @example
   * await Future.withTimeout(1000, ({ signal }) => Future.success(signal.aborted));
   * // Success(false)
   */
  readonly withTimeout: <T extends TryStep>(
    ms: number,
    task: (context: TaskContext) => T,
    options?: DrainOptions<null>,
  ) => Future<StepValue<T>>;
  /**
   * The values of a tuple, an iterable, a stream or a record of steps and tasks, in that shape. The first Failure in time aborts the tasks.
   * @example
   * await Future.all([Future.success(1), () => Future.success("a")]); // Success([1, "a"])
   */
  readonly all: <T extends Collection<T, StepOrTask<TryStep>> | ManyAsync<TryStep>>(
    steps: T | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<ValuesOf<T>>;
  /**
   * As `all`, but it runs everything, and fails with an AggregateError of every error, in input order.
   * @example
   * await Future.accumulate([Future.failure(new Error("no")), Future.success(2)]);
   * // Failure(AggregateError: …)
   */
  readonly accumulate: <T extends Collection<T, StepOrTask<TryStep>> | ManyAsync<TryStep>>(
    steps: T | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<ValuesOf<T>>;
  /**
   * Waits for every step and task, and gives all the errors and all the values, each in input order. An abort rejects.
   * @example
   * await Future.partition([Future.failure(new Error("no")), Future.success(2)]);
   * // [[Error: no], [2]]
   */
  readonly partition: <T extends StepOrTask<TryStep>>(
    steps: ManyAsync<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Promise<[errors: Error[], values: StepValue<T>[]]>;
  /**
   * The first Success in time, which aborts the tasks, or a Failure with an AggregateError of all the errors.
   * @example
   * await Future.any([Future.failure(new Error("no")), Future.success(2)]); // Success(2)
   */
  readonly any: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<StepValue<T>>;
  /**
   * The first outcome in time, of at least one step or task. The other tasks are aborted, and the other steps run on.
   * @example
   * await Future.race([Future.success("quick"), () => new Promise<never>(() => {})]);
   * // Success("quick")
   */
  readonly race: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: DrainOptions<null> | Position,
  ) => Future<StepValue<T>>;
  /**
   * Runs a database transaction that rolls back on a failure, an abort or a deadline, and gives the case that
   * `commit` got. It always waits for the client, so a success has been committed.
   * @example
   * const db = { transaction: <T>(work: () => Promise<T>) => work() }; // your client
   * await Future.transaction((commit) => db.transaction(() => commit(Future.success("saved"))));
   * // Success("saved")
   */
  readonly transaction: <C extends Committed>(
    run: (commit: AsyncCommit<TryStep>, context: TaskContext) => PromiseLike<C>,
    options?: AbortOptions<null> & Deadline,
  ) => Future<ValueOf<CommittedResult<C>>>;
  /**
   * Runs a task for each item, `concurrency` at a time, and keeps the input order. The first Failure
   * aborts the tasks in flight and closes the source.
   * @example
   * await Future.traverse([1, 2], (n) => Future.success(n * 10), { concurrency: 4 });
   * // Success([10, 20])
   */
  readonly traverse: <Item, T extends TryStep>(
    items: ItemSource<Item>,
    task: (item: Item, context: TraverseContext) => T,
    options?: TraverseOptions<null>,
  ) => Future<StepValue<T>[]>;
  /**
   * Runs a task for each item, one at a time by default, and keeps no value. It stops at the first
   * Failure, and always waits for its tasks. Every item that it takes from the source reaches the task.
   * Give a source that can be idle as a function, `({ signal }) => items`, and end it when that signal aborts.
   * @example
   * const sent: string[] = [];
   * await Future.forEach(["a", "b"], (id) => Future.success(sent.push(id)), { concurrency: 4 });
   * sent; // ["a", "b"]
   */
  readonly forEach: <Item, T extends TryStep>(
    items: ItemSource<Item>,
    task: (item: Item, context: TraverseContext) => T,
    options?: ForEachOptions,
  ) => Future<void>;
  /**
   * Runs a task until it succeeds, or else gives its last Failure. An abort ends a wait at once.
   * @example
   * await Future.retry(
   *   ({ attempt }) => (attempt < 3 ? Future.failure(new Error("no")) : Future.success(attempt)),
   *   { attempts: 5, delay: 10 },
   * ); // Success(3)
   */
  readonly retry: <T extends TryStep>(
    task: (context: RetryContext) => T,
    options: RetryOptions<Error, null> & RetryTimeouts,
  ) => Future<StepValue<T>>;
  /**
   * Runs a step whose actions are undone, the last first, unless it succeeds. It always waits for
   * them. If an undo fails, so does the saga, with an UndoError.
   * @example
   * const refunded: string[] = [];
   * await Future.saga((act) =>
   *   act(() => Future.success("payment"), (id) => refunded.push(id)).flatMap(() => Future.failure(new Error("no"))),
   * ); // Failure(Error: no)
   * refunded; // ["payment"]
   */
  readonly saga: <T extends TryStep>(
    run: (act: TryAct, context: TaskContext) => T,
    options?: AbortOptions<null> & Deadline,
  ) => Future<StepValue<T>>;
  /**
   * Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded, and is awaited.
   * @example
   * await Future.bracket(
   *   () => Future.success(new AbortController()),
   *   ({ signal }) => Future.success(signal.aborted),
   *   (controller) => controller.abort(),
   * ); // Success(false)
   */
  readonly bracket: <S extends TryStep, T extends TryStep>(
    acquire: () => S,
    use: (resource: StepValue<S>) => T,
    release: (resource: StepValue<S>) => unknown,
  ) => Future<StepValue<T>>;
  /**
   * The first value, in input order, that the predicate accepts. Failures are skipped.
   * @example
   * await Future.find([Future.success(1), Future.success(5)], (n) => n > 2); // Success(Some(5))
   */
  readonly find: {
    /**
     * The first value, in input order, that the guard accepts, narrowed. Failures are skipped.
     * @example
     * await Future.find([Future.success(1), Future.success(5)], (n) => n > 2); // Success(Some(5))
     */
    <T extends TryStep, B extends StepValue<T>>(
      steps: Many<T>,
      guard: (value: StepValue<T>) => value is B,
    ): Future<Option<B>>;
    /**
     * The first value, in input order, that the predicate accepts. Failures are skipped.
     * @example
     * await Future.find([Future.success(1), Future.success(5)], (n) => n > 2); // Success(Some(5))
     */
    <T extends TryStep = never>(
      steps: Many<T>,
      predicate: (value: StepValue<T>) => Awaitable<boolean>,
    ): Future<Option<StepValue<T>>>;
  };
  /**
   * Folds the values in input order, and stops at the first Failure in that order.
   * @example
   * await Future.foldLeft([Future.success(1), Future.success(2)], 10, (sum, n) => sum + n);
   * // Success(13)
   */
  readonly foldLeft: <T extends TryStep, B>(
    steps: Many<T>,
    zero: B,
    f: (total: B, value: StepValue<T>) => Awaitable<B>,
  ) => Future<B>;
  /**
   * As `foldLeft`, starting from the first value. With no steps it fails with a NoSuchElementError.
   * @example
   * await Future.reduceLeft([Future.success(1), Future.success(2)], (sum, n) => sum + n);
   * // Success(3)
   */
  readonly reduceLeft: <T extends TryStep>(
    steps: Many<T>,
    f: (total: StepValue<T>, value: StepValue<T>) => Awaitable<StepValue<T>>,
  ) => Future<StepValue<T>>;
}
