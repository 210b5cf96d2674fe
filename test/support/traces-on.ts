// Turns traces on, and makes the tests blind to the two things that the docs say are then different.
import "trygen/trace";
import { chai, expect } from "vitest";

const [OK, CONTENT] = ["ok", "content"].map((key) => Symbol.for(`trygen.${key}`));
const isFailing = (value) => {
  try {
    // A block gives None itself. Only who drives its iterator by hand sees a copy.
    const isByHand = expect.getState().currentTestName.includes("from an iterator");
    return value[OK] === false && (value._tag !== "None" || isByHand);
  } catch {
    return false;
  }
};

// The identity of a failing case: `toBe` accepts a copy with the very same reason.
chai.Assertion.overwriteMethod(
  "toBe",
  (toBe) =>
    function (expected) {
      const actual = chai.util.flag(this, "object");
      const isCopy =
        isFailing(actual) &&
        isFailing(expected) &&
        actual.constructor === expected.constructor &&
        Object.is(actual[CONTENT], expected[CONTENT]);
      return toBe.call(this, isCopy ? actual : expected);
    },
);

// The console's output.
delete globalThis[Symbol.for("trygen.tracer")].show;
