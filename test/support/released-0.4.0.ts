// The public names that 1cb0f80 added. This file is never edited: a new name goes in surface.test.ts.
export const RELEASED_IN_0_4 = {
  entries: "./trace",
  values: "mayHaveCommitted traceOf",
  rules: "no-empty-stream",
  types: "Expecting Keeping ResultMatchers",
  testing: "resultMatchers",
};
