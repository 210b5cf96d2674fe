// What the messages of the rules say happens at run time, and that their advice works.
import { AsyncEither, Either, Future, Option, Try } from "trygen";
import { resultMatchers } from "trygen/testing";
import { expect, it } from "vitest";
import { boom, delay, thrownBy } from "../../support/types.js";

expect.extend(resultMatchers);

const save = () => AsyncEither.left(boom);
const failing = () => Future.failure(boom);
const slow = ({ signal }) => Future.of(() => delay(50), { signal });

async function mostAtOnce(options) {
  let [running, most] = [0, 0];
  const task = () =>
    Future.of(() => ((most = Math.max(most, ++running)), delay(1).then(() => running--)));
  await Future.all([task, task, task], options);
  return most;
}

it.each([
  [
    "a vacuous assertion",
    () => Try.of(() => expect(Either.left(1)).toBeDefined()).isSuccess(),
    true,
    () => Try.of(() => expect(Either.left(1)).toSucceed()).isSuccess(),
    false,
  ],
  [
    "then",
    () => save().then(() => "Saved"),
    "Saved",
    () =>
      save()
        .map(() => "Saved")
        .getOrNull(),
    null,
  ],
  [
    "===",
    () => Option.none() === Option.none(),
    false,
    () => Option.none().equals(Option.none()),
    true,
  ],
  [
    "instanceof",
    () => Either.left(boom) instanceof Error,
    false,
    () => Either.left(boom).fold((left) => left instanceof Error, Boolean),
    true,
  ],
  ["in", () => "error" in Either.left(boom), false, () => Either.left(boom).isLeft(), true],
  [
    "a spread",
    () => Object.keys({ ...Either.right({ id: 1 }) }).includes("id"),
    false,
    () => ({ ...Either.right({ id: 1 }).getOrElse({}) }),
    { id: 1 },
  ],
  ["Number", () => Number(Option.some(1)), NaN, () => Number(Option.some(1).getOrElse(0)), 1],
  [
    "throw",
    () => Either.left(boom).stack,
    undefined,
    () => thrownBy(() => Either.left(boom).get()),
    boom,
  ],
  [
    "Promise.any",
    () => Promise.any([failing(), delay(1, Try.success(1))]),
    Try.failure(boom),
    () => Future.any([failing(), delay(1, Try.success(1))]),
    Try.success(1),
  ],
  [
    "catch",
    () => failing().catch(() => 0),
    Try.failure(boom),
    () => failing().recover(() => 0),
    Try.success(0),
  ],
  ["a number for options", () => mostAtOnce(1), 3, () => mostAtOnce({ concurrency: 1 }), 1],
  [
    "a timeout",
    () => Future.all([slow], { timeout: 1 }).exists(Boolean),
    true,
    () => Future.all([slow], { signal: AbortSignal.timeout(1) }).exists(Boolean),
    false,
  ],
])("%s", async (_, wrong, happens, advised, works) => {
  expect([await wrong(), await advised()]).toEqual([happens, works]);
});
