// The six types, and their cases.
export { type Failure, Future, type Success, Try } from "./try/api.js";
export { AsyncEither, Either, type Left, type Right } from "./either/api.js";
export { type None, Option, type Some } from "./option/api.js";
export { type Invalid, type Valid, Validated } from "./validated/api.js";

// Your own errors.
export { TaggedError } from "./core/errors/tagged.js";
export { matchTag } from "./core/errors/match-tag.js";
export { panic } from "./core/errors/panic.js";

// The library's errors.
export { FatalError, NoSuchElementError, UsageError } from "./core/errors/classes.js";
export { NonError } from "./core/errors/non-error.js";
export { TimeoutError } from "./concurrency/timeout-error.js";
export { UndoError } from "./concurrency/undo-error.js";

// What to ask of a failure, and how long to wait after one.
export { mayHaveCommitted } from "./core/errors/unknown-commit.js";
export { traceOf } from "./core/values/tracer.js";
export { backoff } from "./concurrency/backoff.js";

// Helper types. Whatever a public signature names is here, or users could not emit declarations.
export type { AnyFuture, TryStep } from "./try/api.js";
export type { TryFn, TryGen } from "./try/signatures/blocks.js";
export type { TryConstructors } from "./try/signatures/constructors.js";
export type { TryMethods } from "./try/signatures/methods.js";
export type { FutureConstructors, TryAct } from "./try/signatures/future-constructors.js";
export type { FutureMethods } from "./try/signatures/future-methods.js";
export type { AnyAsyncEither, AnyEither, EitherStep } from "./either/api.js";
export type { EitherFn, EitherGen } from "./either/signatures/blocks.js";
export type { EitherConstructors } from "./either/signatures/constructors.js";
export type { EitherMethods } from "./either/signatures/methods.js";
export type { AsyncEitherConstructors, EitherAct } from "./either/signatures/async-constructors.js";
export type { AsyncEitherMethods } from "./either/signatures/async-methods.js";
export type { AnyNone } from "./option/api.js";
export type { OptionFn, OptionGen } from "./option/signatures/blocks.js";
export type { OptionConstructors } from "./option/signatures/constructors.js";
export type { OptionMethods } from "./option/signatures/methods.js";
export type { AnyValidated, ErrorOf } from "./validated/api.js";
export type { ValidatedConstructors } from "./validated/signatures/constructors.js";
export type { ValidatedMethods } from "./validated/signatures/methods.js";
export type { Issue, OutputOf, SchemaResult, StandardSchema } from "./validated/schema.js";
export type { BackoffOptions } from "./concurrency/backoff.js";
export type {
  AbortOptions,
  Deadline,
  DrainOptions,
  ForEachOptions,
  JoinOptions,
  Limits,
  OnAbort,
  OnThrow,
  Position,
  TraverseOptions,
} from "./concurrency/options.js";
export type { RetryContext, RetryOptions, RetryTimeouts, TimeoutOf } from "./concurrency/retry.js";
export type {
  ItemSource,
  StepOrTask,
  TaskContext,
  TaskHints,
  TraverseContext,
} from "./concurrency/task.js";
export type { AsyncCommit, Commit, Committed, CommittedResult } from "./transactions/sync.js";
export type { AsyncMethods, ReasonMethods, SyncMethods } from "./core/methods/signatures.js";
export type { TaggedErrorClass, TaggedErrorOptions } from "./core/errors/tagged.js";
export type {
  Expecting,
  Handled,
  Keeping,
  Leaves,
  Selected,
  Unselected,
  OnlyTags,
  TagHandlers,
  TagOf,
  WithoutTag,
  WithTag,
} from "./core/errors/match-tag.js";
export type {
  AnyGenerator,
  Awaitable,
  Branded,
  ClassOf,
  Collection,
  ConstructorsOf,
  FailingCase,
  Fix,
  Given,
  ItemReason,
  ItemValue,
  Literal,
  Many,
  ManyAsync,
  MemberOf,
  NonEmptyArray,
  OnlyAHint,
  PayloadOf,
  Plain,
  PlainError,
  ReasonOf,
  StepReason,
  StepValue,
  Unhandled,
  UseInstead,
  ValueOf,
  ValuesOf,
} from "./core/types.js";
