// Runs each cell of the table in docs/migration.md against the real package.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as better from "better-result";
import { Result } from "effect";
import * as neverthrow from "neverthrow";
import * as trygen from "trygen";
import { expect, it } from "vitest";
import { boom, delay, throwing } from "./support/types.js";

const { AsyncEither, Either, Try } = trygen;

/** One for each column. `open` gives a result's side and payload, and nothing for any other value. */
const LIBRARIES = [
  {
    names: trygen,
    ok: Either.right,
    no: Either.left,
    later: AsyncEither.fromEither,
    open: (r) => Either.is(r) && [r.isRight(), r.merge()],
  },
  {
    names: neverthrow,
    ok: neverthrow.ok,
    no: neverthrow.err,
    later: (promise) => new neverthrow.ResultAsync(promise),
    open: (r) => r?.isOk && [r.isOk(), r.isOk() ? r.value : r.error],
  },
  {
    names: better,
    ok: better.Result.ok,
    no: better.Result.err,
    later: (promise) => promise,
    open: (r) => r?.isOk && [r.isOk(), r.isOk() ? r.value : r.error],
  },
  {
    names: { Result },
    ok: Result.succeed,
    no: Result.fail,
    later: (promise) => promise,
    open: (r) => Result.isResult(r) && [Result.isSuccess(r), Result.merge(r)],
  },
];

/** A cell's outcomes, for each input that succeeds or fails, and callbacks that do or do not. */
async function outcomesOf(code, { names, ok, no, later, open }) {
  const outcomes = [];
  for (const [isOk, goesOn] of [
    [true, true],
    [true, false],
    [false, true],
    [false, false],
  ]) {
    const f = goesOn ? (x) => ["f", x] : throwing(boom);
    const g = (x) => (goesOn ? ok : no)(["g", x]);
    const list = [ok(1), (isOk ? ok : no)(2), (goesOn ? ok : no)(3)];
    const scope = {
      ...names,
      r: isOk ? ok(1) : no("e"),
      list,
      // The last is the first to settle.
      pending: list.map((result, i) => later(i === 2 ? Promise.resolve(result) : delay(1, result))),
      f,
      g,
      h: (x) => ["h", x],
      fa: async (x) => f(x),
      ga: (x) => later(Promise.resolve(g(x))),
    };
    const run = new Function("scope", `with (scope) return ${code};`);
    try {
      const value = await run(scope);
      outcomes.push(open(value) || { value });
    } catch (thrown) {
      // These would be a mistake in the cell.
      if (
        thrown instanceof TypeError ||
        thrown instanceof ReferenceError ||
        thrown instanceof trygen.UsageError
      )
        throw thrown;
      outcomes.push("throws");
    }
  }
  return outcomes;
}

const page = readFileSync(join(import.meta.dirname, "../docs/migration.md"), "utf8");
const pairs = page
  .split("\n## ")[1]
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => /`(.*)`( \(\d\))?/.exec(cell)),
  )
  .flatMap(([ours, ...cells]) =>
    cells.flatMap((cell, i) =>
      cell ? { ours: ours[1], theirs: cell[1], column: i + 1, differs: !!cell[2] } : [],
    ),
  );

it("finds the table", () => {
  expect(pairs.length).toBeGreaterThan(60);
});

it.each(pairs)("$ours beside $theirs", async ({ ours, theirs, column, differs }) => {
  const outcomes = expect(await outcomesOf(ours, LIBRARIES[0]));
  (differs ? outcomes.not : outcomes).toEqual(await outcomesOf(theirs, LIBRARIES[column]));
});

it("gives a success for a failing case that a block returns without yield*", () => {
  const renamed = Either.gen(function* () {
    return Either.left("e");
  });
  expect(String(renamed)).toBe('Right(Left("e"))');
});

it("gives Success(undefined) for a recover handler that returns nothing", () => {
  expect(Try.failure(boom).recover(() => {})).toEqual(Try.success(undefined));
});
