export type { TesterContext } from "./context.js";
export { resultEquality } from "./equality.js";
export { type ResultMatchers, resultMatchers } from "./matchers.js";
