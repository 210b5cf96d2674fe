import { Either, traceOf } from "trygen";
import { expect, it, onTestFinished, vi } from "vitest";
import { ALL, boom } from "../support/types.js";

it.each(ALL)(
  "without the import, a failing $name has no trace, and costs no stack",
  async ({ no }) => {
    const capture = vi.spyOn(Error, "captureStackTrace");
    onTestFinished(() => capture.mockRestore());
    const failing = no(boom);
    expect([traceOf(await failing), capture.mock.calls]).toEqual([[], []]);
  },
);

it("a case from before the import gets its lines after it", async () => {
  const early = Either.left("early");
  const pass = () =>
    Either.gen(function* () {
      yield* early;
    });
  expect(pass()).toBe(early);
  await import("trygen/trace");
  expect([traceOf(early).length, traceOf(pass()).length]).toEqual([0, 1]);
});
