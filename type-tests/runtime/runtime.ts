import { expectTypeOf } from "expect-type";
import { type BlockRuntime, eitherBlock, optionBlock, tryBlock } from "trygen/runtime";

expectTypeOf([tryBlock, eitherBlock, optionBlock]).toEqualTypeOf<BlockRuntime[]>();
expectTypeOf(tryBlock.step(1, undefined)).toEqualTypeOf<object>();
// @ts-expect-error -- compiled code relies on its members
tryBlock.Success = Object;
