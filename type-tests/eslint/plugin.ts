import type { ESLint, Linter } from "eslint";
import { expectTypeOf } from "expect-type";
import trygen from "trygen/eslint";

expectTypeOf(trygen.configs.recommended).toExtend<Linter.Config>();
export const plugin: ESLint.Plugin = trygen;

export const config: Linter.Config[] = [trygen.configs.recommended];

// @ts-expect-error -- it is one config, and no list
export const spread = [...trygen.configs.recommended];
