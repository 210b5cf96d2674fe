// Libraries publish compiled code, which must work with every later `trygen/runtime`. Never edit the fixture: add one.
import { AsyncEither, Either, Future, Option, Try } from "trygen";
import { describe, expect, it } from "vitest";
import { bang, boom, thrownBy } from "../support/types.js";
import * as blocks from "./fixtures/0.2.0.js";

function* failsTwice() {
  try {
    yield* Try.failure(boom);
  } finally {
    yield* Try.failure(bang);
  }
}

describe.each([
  ["Try", Try, Try.success(1), Try.failure(boom)],
  ["Either", Either, Either.right(1), Either.left(boom)],
  ["Option", Option, Option.some(1), Option.none()],
])("%s blocks from the compiler of 0.2.0", (name, Type, ok, no) => {
  const outcome = (work) => (async () => work())().catch((thrown) => ["threw", thrown]);

  it.each([
    () => ok,
    () => no,
    () => Option.some(2),
    () => Either.left("gone"),
    () => Future.success(3),
    () => AsyncEither.left(boom),
    failsTwice,
    () => {
      throw boom;
    },
  ])("give what the runner does for %s", async (make) => {
    const sync = function* () {
      return [yield* make()];
    };
    const async = async function* () {
      return [yield* make()];
    };
    for (const [compiled, run] of [
      [blocks[name].sync, () => Type.gen(sync)],
      [blocks[name].async, () => Type.gen(async)],
      [blocks[name].fn, Type.fn(async)],
    ]) {
      expect(await outcome(() => compiled(make))).toEqual(await outcome(run));
    }
  });
});

it("names the fix for a step that is not iterable", async () => {
  expect(await thrownBy(() => blocks.Either.async(() => Promise.resolve(1)))).toMatchObject({
    name: "TypeError",
    message: expect.stringContaining("yield* await promise"),
  });
});
