// All that compiled blocks import. Libraries publish such code, so none of it can change.
import { AsyncEither, EITHER, Left, Right } from "../either/cases.js";
import { None, OPTION, Some } from "../option/cases.js";
import { Failure, Future, Success, TRY } from "../try/cases.js";
import { type BlockRuntime, runtimeOf } from "./runtime.js";

export type { BlockRuntime };

/** For compiled Try blocks. Do not call it by hand. */
export const tryBlock: BlockRuntime = /* @__PURE__ */ runtimeOf(TRY, Success, Failure, Future);

/** For compiled Either blocks. Do not call it by hand. */
export const eitherBlock: BlockRuntime = /* @__PURE__ */ runtimeOf(
  EITHER,
  Right,
  Left,
  AsyncEither,
);

/** For compiled Option blocks. Do not call it by hand. */
export const optionBlock: BlockRuntime = /* @__PURE__ */ runtimeOf(OPTION, Some, None);
