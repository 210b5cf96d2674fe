// Libraries publish compiled code, which must work with every later `trygen/runtime`. Never edit the fixture: add one.
import { AsyncEither, Either, Future, Option, Try } from "trygen";
import { describe, expect, it } from "vitest";
import { bang, boom, delay, thrownBy } from "../support/types.js";
import * as blocks from "./fixtures/0.2.0.js";
import * as fusing from "./fixtures/0.3.0.js";
import * as direct from "./fixtures/0.5.0.js";

function* failsTwice() {
  try {
    yield* Try.failure(boom);
  } finally {
    yield* Try.failure(bang);
  }
}

const TYPES = [
  ["Try", Try, Try.success(1), Try.failure(boom)],
  ["Either", Either, Either.right(1), Either.left(boom)],
  ["Option", Option, Option.some(1), Option.none()],
];

describe.each(
  Object.entries({ "0.2.0": blocks, "0.3.0": fusing, "0.5.0": direct }).flatMap((release) =>
    TYPES.map(([name, ...type]) => [name, ...release, ...type]),
  ),
)("%s blocks from the compiler of %s", (name, _, blocks, Type, ok, no) => {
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

it("runs fused steps, whose errors have the block and its callers on their stacks", async () => {
  const results = [1, 0, null].map((value) => fusing.fused(Promise.resolve(value), String));
  expect(String(await Promise.all(results))).toBe('Right(1),Left("zero"),Left("missing")');
  async function caller(...args) {
    return await fusing.fused(...args);
  }
  const late = delay(1).then(() => Promise.reject(boom));
  expect((await caller(late, () => new Error())).left.stack).toMatch(/0\.3\.0\.js[^]*caller/);
  expect((await thrownBy(() => caller(Promise.resolve(), 42))).stack).toMatch(
    /^UsageError: AsyncEither.fromPromise got 42.*\n.*0\.3\.0\.js/,
  );
});
