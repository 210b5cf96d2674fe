// The public names that 16e5669 added. This file is never edited: a new name goes in surface.test.ts.
export const RELEASED_IN_0_2 = {
  entries: "./testing ./runtime ./babel ./vite ./esbuild",
  runtime: "tryBlock eitherBlock optionBlock",
  "a block's runtime": "Success Failing step wait isThenable close stopped threw defer fn",
  testing: "resultEquality",
  configs: "strict",
  rules: "no-result-in-transaction no-catch-around-step no-iterated-result",
  "Try constructors": "accumulate transaction",
  "Try methods": "flatTap toAsync",
  "Either constructors": "accumulate transaction lift",
  "Either methods": "flatTap toAsync",
  "Option methods": "flatTap",
  "Validated methods": "flatTap",
  "Future constructors": "accumulate transaction",
  "Future methods": "flatTap catch",
  "AsyncEither constructors": "accumulate transaction",
  "AsyncEither methods": "flatTap catch",
  types: [
    "AsyncCommit Commit Committed CommittedResult Given CauseOptions",
    "AnyGenerator AnyNone OnlyAHint TesterContext BlockRuntime",
    "DrainOptions OnAbort OnThrow Position RetryTimeouts StepOrTask TaskHints TimeoutOf",
  ].join(" "),
};
