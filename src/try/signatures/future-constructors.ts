import type {
  AbortOptions,
  Deadline,
  DrainOptions,
  Limits,
  Position,
} from "../../concurrency/options.js";
import type { TraverseContext, TraverseOptions } from "../../concurrency/pool/pool.js";
import type { RetryContext, RetryOptions, RetryTimeouts } from "../../concurrency/retry.js";
import type { StepOrTask, TaskContext, TaskHints } from "../../concurrency/task.js";
import type {
  AsyncCommit,
  Committed,
  CommittedResult,
} from "../../core/constructors/transaction.js";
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

/** The `act` of `Future.saga`. It runs the task, and after a success keeps `undo`, which will get the value. */
export type TryAct = <T extends TryStep>(
  task: (context: TaskContext) => T,
  undo?: (value: StepValue<T>) => unknown,
) => Future<StepValue<T>>;

/** The ways to make a Future. All of them start their work at once. */
export interface FutureConstructors extends ConstructorsOf<"Future"> {
  /** Whether a value is a Future, from any copy of the package. */
  readonly is: (value: unknown) => value is Future<unknown>;
  /** A Success with the value, or with none. */
  readonly success: {
    /** A Success with no value. */
    (): Future<void>;
    /** A Success with the value, which is never inspected or awaited. */
    <A>(value: A): Future<A>;
  };
  /** A Failure with the Error, or with a NonError around anything else. A FatalError rejects. */
  readonly failure: (error: unknown) => Future<never>;
  /** A Future that never settles. It does not keep the process alive. */
  readonly never: () => Future<never>;
  /** Wraps a Try, or a promise of one. A rejection becomes the Failure. */
  readonly fromTry: <T extends TryStep>(step: T) => Future<StepValue<T>>;
  /** Converts an Either, an AsyncEither or a promise of an Either. A rejection becomes the Failure. */
  readonly fromEither: <T extends EitherStep>(step: T) => Future<StepValue<T>>;
  /** A Success with the promise's value, or a Failure with its rejection. */
  readonly fromPromise: <A>(promise: PromiseLike<A>) => Future<A>;
  /** Runs a task. Without `join`, an abort or a deadline fails it at once, even if the task ignores its signal. */
  readonly of: <A>(
    task: (context: TaskContext) => Awaitable<A>,
    options?: Limits<null>,
  ) => Future<A>;
  /** Makes an async function return a Future. */
  readonly lift: <This, Args extends unknown[], A>(
    f: (this: This, ...args: Args) => Awaitable<A>,
  ) => (this: This, ...args: Args) => Future<A>;
  /** Gives a task that returns a step `ms` milliseconds, and then fails with a TimeoutError. */
  readonly withTimeout: <T extends TryStep>(
    ms: number,
    task: (context: TaskContext) => T,
    options?: DrainOptions<null>,
  ) => Future<StepValue<T>>;
  /** The values of a tuple, an iterable, a stream or a record of steps and tasks, in that shape. The first Failure in time aborts the tasks. */
  readonly all: <T extends Collection<T, StepOrTask<TryStep>> | ManyAsync<TryStep>>(
    steps: T | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<ValuesOf<T>>;
  /** As `all`, but it runs everything, and fails with an AggregateError of every error, in input order. */
  readonly accumulate: <T extends Collection<T, StepOrTask<TryStep>> | ManyAsync<TryStep>>(
    steps: T | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<ValuesOf<T>>;
  /** Waits for every step and task, and gives all the errors and all the values, each in input order. An abort rejects. */
  readonly partition: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Promise<[errors: Error[], values: StepValue<T>[]]>;
  /** The first Success in time, which aborts the tasks, or a Failure with an AggregateError of all the errors. */
  readonly any: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: TraverseOptions<null> | Position,
  ) => Future<StepValue<T>>;
  /** The first outcome in time, of at least one step or task. The other tasks are aborted, and the other steps run on. */
  readonly race: <T extends StepOrTask<TryStep>>(
    steps: Many<T> | TaskHints,
    options?: DrainOptions<null> | Position,
  ) => Future<StepValue<T>>;
  /**
   * Runs a database transaction that rolls back on a failure, an abort or a deadline, and gives the case that
   * `commit` got. It always waits for the client, so a success has been committed.
   *
   * @example
   * Future.transaction((commit) => db.transaction((tx) => commit(placeOrder(tx))), { signal });
   */
  readonly transaction: <C extends Committed>(
    run: (commit: AsyncCommit<TryStep>, context: TaskContext) => PromiseLike<C>,
    options?: AbortOptions<null> & Deadline,
  ) => Future<ValueOf<CommittedResult<C>>>;
  /**
   * Runs a task for each item, `concurrency` at a time, and keeps the input order. The first Failure
   * aborts the tasks in flight and closes the source.
   */
  readonly traverse: <Item, T extends TryStep>(
    items: ManyAsync<Item>,
    task: (item: Item, context: TraverseContext) => T,
    options?: TraverseOptions<null>,
  ) => Future<StepValue<T>[]>;
  /** Runs a task until it succeeds, or else gives its last Failure. An abort ends a wait at once. */
  readonly retry: <T extends TryStep>(
    task: (context: RetryContext) => T,
    options: RetryOptions<Error, null> & RetryTimeouts,
  ) => Future<StepValue<T>>;
  /**
   * Runs a step whose actions are undone, the last first, unless it succeeds. It always waits for
   * them. If an undo fails, so does the saga, with an UndoError.
   *
   * @example
   * Future.saga((act) => act(() => charge(order), refund).flatMap(() => act(() => ship(order))));
   */
  readonly saga: <T extends TryStep>(
    run: (act: TryAct, context: TaskContext) => T,
    options?: AbortOptions<null> & Deadline,
  ) => Future<StepValue<T>>;
  /** Acquires, uses and releases a resource. `release` runs once if `acquire` succeeded, and is awaited. */
  readonly bracket: <S extends TryStep, T extends TryStep>(
    acquire: () => S,
    use: (resource: StepValue<S>) => T,
    release: (resource: StepValue<S>) => unknown,
  ) => Future<StepValue<T>>;
  /** The first value, in input order, that the predicate accepts. Failures are skipped. */
  readonly find: {
    /** The first value, in input order, that the guard accepts, narrowed. Failures are skipped. */
    <T extends TryStep, B extends StepValue<T>>(
      steps: Many<T>,
      guard: (value: StepValue<T>) => value is B,
    ): Future<Option<B>>;
    /** The first value, in input order, that the predicate accepts. Failures are skipped. */
    <T extends TryStep = never>(
      steps: Many<T>,
      predicate: (value: StepValue<T>) => Awaitable<boolean>,
    ): Future<Option<StepValue<T>>>;
  };
  /** Folds the values in input order, and stops at the first Failure in that order. */
  readonly foldLeft: <T extends TryStep, B>(
    steps: Many<T>,
    zero: B,
    f: (total: B, value: StepValue<T>) => Awaitable<B>,
  ) => Future<B>;
  /** As `foldLeft`, starting from the first value. With no steps it fails with a NoSuchElementError. */
  readonly reduceLeft: <T extends TryStep>(
    steps: Many<T>,
    f: (total: StepValue<T>, value: StepValue<T>) => Awaitable<StepValue<T>>,
  ) => Future<StepValue<T>>;
}
