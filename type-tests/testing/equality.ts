import { resultEquality, type TesterContext } from "trygen/testing";
import { expect } from "vitest";

expect.addEqualityTesters([resultEquality]);

declare const context: TesterContext<unknown>;
export const answer: boolean | undefined = resultEquality.call(context, 1, 2, []);
// @ts-expect-error -- only a matcher can call it
resultEquality(1, 2, []);
