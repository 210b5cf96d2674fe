import type { Rule } from "./rule.js";
import { noAbandonedWork } from "./rules/no-abandoned-work.js";
import { noAsyncInSync } from "./rules/no-async-in-sync.js";
import { noCatchAroundStep } from "./rules/no-catch-around-step.js";
import { noEmptyStream } from "./rules/no-empty-stream.js";
import { noEscapedResult } from "./rules/no-escaped-result.js";
import { noIgnoredOption } from "./rules/no-ignored-option.js";
import { noIteratedResult } from "./rules/no-iterated-result.js";
import { noMisreadResult } from "./rules/no-misread-result.js";
import { noNestedResult } from "./rules/no-nested-result.js";
import { noResultAsCondition } from "./rules/no-result-as-condition.js";
import { noResultInTransaction } from "./rules/no-result-in-transaction.js";
import { noUnusedResult } from "./rules/no-unused-result.js";
import { noVacuousAssertion } from "./rules/no-vacuous-assertion.js";
import { noYieldInFinally } from "./rules/no-yield-in-finally.js";
import { requireReturnOnFailure } from "./rules/require-return-on-failure.js";
import { requireStream } from "./rules/require-stream.js";
import { requireYieldStar } from "./rules/require-yield-star.js";

export type Rules = Readonly<Record<string, Rule>>;

export const RECOMMENDED: Rules = {
  "no-unused-result": noUnusedResult,
  "require-yield-star": requireYieldStar,
  "no-nested-result": noNestedResult,
  "require-return-on-failure": requireReturnOnFailure,
  "no-async-in-sync": noAsyncInSync,
  "no-yield-in-finally": noYieldInFinally,
};

export const STRICT: Rules = {
  ...RECOMMENDED,
  "no-result-in-transaction": noResultInTransaction,
  "no-catch-around-step": noCatchAroundStep,
  "no-iterated-result": noIteratedResult,
  "no-abandoned-work": noAbandonedWork,
  "require-stream": requireStream,
  "no-empty-stream": noEmptyStream,
  "no-result-as-condition": noResultAsCondition,
  "no-escaped-result": noEscapedResult,
  "no-misread-result": noMisreadResult,
  "no-vacuous-assertion": noVacuousAssertion,
  "no-ignored-option": noIgnoredOption,
};
