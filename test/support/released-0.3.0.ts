// The public names that 593e0e0 added. This file is never edited: a new name goes in surface.test.ts.
export const RELEASED_IN_0_3 = {
  rules: "no-abandoned-work require-stream",
  values: "UndoError",
  "Try constructors": "stream",
  "Either constructors": "stream",
  "Future constructors": "saga",
  "AsyncEither constructors": "saga",
  types:
    "Deadline JoinOptions EitherAct TryAct ItemReason ItemValue Fix Leaves Selected Unselected EitherGen EitherFn TryGen TryFn OptionGen OptionFn",
};
