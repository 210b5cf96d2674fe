// The public names of the first release. This file is never edited: a new name goes in surface.test.ts.
const COMMON =
  "get getOrElse getOrElseGet getOrNull getOrUndefined getOrThrow map flatMap flatten filter orElse tap fold match exists forall contains toArray toString";
const SYNC = `${COMMON} equals toJSON`;
const TRY = "mapFailure tapFailure recover recoverWith transform failed finally rethrow";
const EITHER = "mapLeft tapLeft bimap recover recoverWith swap merge getLeft finally";
const CONCURRENT = "is fromPromise lift withTimeout all partition any race traverse retry bracket";

export const RELEASED = {
  values:
    "Try Either Option Validated Future AsyncEither NonError NoSuchElementError TimeoutError FatalError UsageError TaggedError matchTag backoff",
  "Try constructors":
    "gen fn is of success failure lift ensure fromNullable fromOption fromEither fromValidated bracket all traverse partition any",
  "Try methods": `${SYNC} ${TRY} isSuccess isFailure toEither toOption`,
  "Either constructors":
    "gen fn is right left attempt cond ensure fromNullable fromOption bracket all traverse partition any",
  "Either methods": `${SYNC} ${EITHER} isLeft isRight toOption`,
  "Option constructors": "gen fn is some none fromNullable when all traverse any",
  "Option methods": `${SYNC} isSome isNone`,
  "Validated constructors":
    "is valid invalid ensure fromNullable fromOption fromEither parse parseAsync all traverse",
  "Validated methods": `${SYNC} isValid isInvalid mapInvalid tapInvalid toEither toOption`,
  "Future constructors": `${CONCURRENT} success failure fromTry fromEither never of find foldLeft reduceLeft`,
  "Future methods": `${COMMON} ${TRY} then toEither`,
  "AsyncEither constructors": `${CONCURRENT} right left fromEither attempt`,
  "AsyncEither methods": `${COMMON} ${EITHER} then`,
  entries: ". ./json ./eslint ./package.json",
  json: "Codec Compact",
  Codec:
    "try either option validated error array nonEmptyArray tuple struct string number boolean unknown transform",
  Compact: "try either result option validated",
  "a codec": "encode stringify decode parse ~standard",
  configs: "recommended",
  rules:
    "no-unused-result require-yield-star no-nested-result require-return-on-failure no-async-in-sync no-yield-in-finally",
  types: [
    "Success Failure Left Right Some None Valid Invalid Issue NonEmptyArray",
    "TryConstructors EitherConstructors OptionConstructors ValidatedConstructors FutureConstructors AsyncEitherConstructors",
    "TryMethods EitherMethods OptionMethods ValidatedMethods FutureMethods AsyncEitherMethods",
    "AsyncMethods ReasonMethods SyncMethods AnyAsyncEither AnyEither AnyFuture AnyValidated EitherStep TryStep",
    "AbortOptions BackoffOptions Limits RetryContext RetryOptions TaskContext TraverseContext TraverseOptions",
    "Handled OnlyTags TaggedErrorClass TaggedErrorOptions TagHandlers TagOf WithoutTag WithTag",
    "Awaitable Branded ClassOf Collection ConstructorsOf ErrorOf FailingCase Literal Many ManyAsync MemberOf",
    "PayloadOf Plain PlainError ReasonOf StepReason StepValue Unhandled UseInstead ValueOf ValuesOf",
    "OutputOf SchemaResult StandardSchema CodecConstructors CompactConstructors EntryError ErrorEntry OutputsOf",
  ].join(" "),
};
