import { expectTypeOf } from "expect-type";
import trygen from "trygen/eslint";

expectTypeOf(trygen.configs.strict).toEqualTypeOf(trygen.configs.recommended);
