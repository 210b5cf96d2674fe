import * as trygen from "trygen";
import { resultEquality } from "trygen/testing";
import { expect, test } from "vitest";
import { equalityTests } from "../support/equality-tests.js";

equalityTests({ test, expect, trygen, resultEquality });

// Jest's `arrayContaining` compares in this way. test-runners.test.ts has Jest itself.
expect.extend({
  toEqualByOurTesterAlone(actual, expected) {
    return { pass: this.equals(actual, expected, [resultEquality]), message: String };
  },
});

test.each([
  [new Set([1, 2]), new Set([2, 1]), true],
  [new Set([1]), new Set([2]), false],
  [new Set([1]), new Set([1, 2]), false],
  [new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }]), false],
  [new Map([["a", [1]]]), new Map([["a", [1]]]), true],
  [new Map([["a", 1]]), new Map([["a", 2]]), false],
  [new Map(), new Set(), false],
])("with no tester of the runner's own, compares payloads such as %o and %o", (a, b, areEqual) => {
  const assertion = expect(trygen.Either.right(a));
  (areEqual ? assertion : assertion.not).toEqualByOurTesterAlone(trygen.Either.right(b));
});
