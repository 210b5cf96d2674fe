// Where test files share their modules, they share these errors too. The mark of a lost COMMIT stays
// on an error for good, and would change the results of whichever files happen to run later.
import { mayHaveCommitted } from "trygen";
import { afterAll, expect } from "vitest";
import { bang, boom } from "./types.js";

afterAll(() => {
  expect(
    [boom, bang].filter(mayHaveCommitted),
    "Give a COMMIT that fails an error of the test's own",
  ).toEqual([]);
});
