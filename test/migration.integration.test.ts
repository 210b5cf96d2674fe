// Runs each cell of the table in docs/migration.md against the real package.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as better from "better-result";
import { Result } from "effect";
import * as neverthrow from "neverthrow";
import * as trygen from "trygen";
import { describe, expect, it } from "vitest";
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

/** A cell's outcomes, for each input that succeeds or fails, and callbacks that do or do not. It counts those called at once. */
async function outcomesOf(code, { names, ok, no, later, open }) {
  const outcomes = [];
  for (const [isOk, goesOn] of [
    [true, true],
    [true, false],
    [false, true],
    [false, false],
  ]) {
    let calls = 0;
    const f = (x) => (calls++, goesOn ? ["f", x] : throwing(boom)());
    const g = (x) => (calls++, (goesOn ? ok : no)(["g", x]));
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
      const made = run(scope);
      const atOnce = calls;
      const value = await made;
      outcomes.push({ atOnce, value: open(value) || { value } });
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
  .split("\n## ")[2]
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

describe("what differs, beside the rows that the command flags", () => {
  it("is a result's JSON", () => {
    expect(JSON.stringify([neverthrow.ok(1), neverthrow.err(boom)])).toBe(
      '[{"value":1},{"error":{}}]',
    );
    expect(JSON.parse(JSON.stringify([Either.right(1), Either.left(boom)]))).toEqual([
      { _tag: "Right", right: 1 },
      { _tag: "Left", left: { name: "Error", message: boom.message } },
    ]);
  });

  it("is the `this` of a lifted function, and a FatalError from it", () => {
    function self() {
      return this;
    }
    const fatal = throwing(new trygen.FatalError("stop"));
    expect(neverthrow.fromThrowable(self).call(boom).value).toBeUndefined();
    expect(Either.lift(self, String).call(boom).right).toBe(boom);
    expect(neverthrow.fromThrowable(fatal)().isErr()).toBe(true);
    expect(Either.lift(fatal, String)).toThrow("stop");
  });

  it("is a foreign step, which shows only when it fails", () => {
    const through = Either.fn(function* (step) {
      return yield* step;
    });
    expect(through(neverthrow.ok(1))).toEqual(Either.right(1));
    expect(() => through(neverthrow.err(1))).toThrow(trygen.UsageError);
  });

  it("is better-result's count of retries, its errors as steps, and its wrapper", async () => {
    const calls = [0, 0];
    const fail = (i) => async () => (calls[i]++, throwing(boom)());
    await better.Result.tryPromise(fail(0), {
      retry: { times: 2, delayMs: 0, backoff: "constant" },
    });
    await AsyncEither.retry(() => AsyncEither.attempt(fail(1), String), { attempts: 3 });
    expect(calls).toEqual([3, 3]);

    class Theirs extends better.TaggedError("NotFound") {}
    class Ours extends trygen.TaggedError("NotFound") {}
    expect([new Theirs({}), new Ours()].map((error) => Symbol.iterator in error)).toEqual([
      true,
      false,
    ]);

    expect(better.Result.try(throwing(boom)).error).toMatchObject({
      _tag: "UnhandledException",
      cause: boom,
    });
    expect(Try.of(throwing(boom)).error).toBe(boom);
  });
});

it("gives Success(undefined) for a recover handler that returns nothing", () => {
  expect(Try.failure(boom).recover(() => {})).toEqual(Try.success(undefined));
});
