// The rule: if a joined call fails, and some COMMIT in it was lost, mayHaveCommitted is true of the failure.
// Its limits are an earlier attempt of `retry`, and a loser of an `any` or a `race` that succeeded.
import fc from "fast-check";
import { FatalError, mayHaveCommitted } from "trygen";
import { describe, expect, it, vi } from "vitest";
import { programs, runProgram } from "../support/nested-commits.js";
import { ASYNC, boom, delay, throwing, thrownBy } from "../support/types.js";

describe.each(ASYNC)("$name", (type) => {
  const { Type, ok, no, sync } = type;

  it("never hides a lost COMMIT, and invents none, however the calls are nested", async () => {
    let checked = 0;
    const property = fc.asyncProperty(programs, async (program) => {
      const lost = new Set();
      const client = (plan, callback) => {
        const id = {};
        const end = callback().then((committed) => {
          if (plan === "commits") return committed;
          if (plan === "is refused") throw Object.assign(new Error("refused"), { code: "40001" });
          lost.add(id);
          throw new Error("lost");
        });
        return { id, end };
      };
      const { ran, hasFailed, isInDoubt } = await runProgram(type, program, client);
      if (lost.size === 0) expect(isInDoubt).not.toBe(true);
      if (!ran.some((id) => lost.has(id))) return;
      checked++;
      expect([hasFailed, isInDoubt]).toEqual([true, true]);
    });
    await fc.assert(property, { numRuns: 1500 });
    expect(checked).toBeGreaterThan(400);
  });

  const losing = (ms = 0) =>
    Type.transaction((commit) => commit(delay(ms, sync.ok(1))).then(throwing(new Error("lost"))), {
      onThrow: (error) => error,
    });

  it.each(["accumulate", "any"])(
    "a retry that asks stops after one %s with a lost COMMIT",
    async (name) => {
      const task = vi.fn(() => Type[name]([no(boom), losing()]));
      const result = await Type.retry(task, { attempts: 3, when: (e) => !mayHaveCommitted(e) });
      expect([task.mock.calls.length, mayHaveCommitted(result)]).toEqual([1, true]);
    },
  );

  it("limit: an earlier attempt of retry, and the loser of a call that succeeds", async () => {
    const retried = Type.retry(({ attempt }) => (attempt === 1 ? losing() : no(boom)), {
      attempts: 2,
      join: true,
    });
    expect(await retried).toEqual(sync.no(boom));
    for (const name of ["any", "race"])
      expect(await Type[name]([ok(1), losing()], { join: true })).toEqual(sync.ok(1));
  });

  it("a saga tells of a COMMIT that was lost while the action that ends it ran", async () => {
    const result = await Type.saga((act) => {
      void act(() => losing());
      return act(() => delay(10, sync.no(boom)));
    });
    expect(mayHaveCommitted(result)).toBe(true);
  });

  it("a fatal error comes first, and tells of the lost COMMIT even if it cannot hold it", async () => {
    const fatal = Object.freeze(new FatalError("stop"));
    const thrown = await thrownBy(() =>
      Type.all([() => losing(5), throwing(fatal)], { join: true }),
    );
    expect([thrown === fatal, mayHaveCommitted(thrown)]).toEqual([true, true]);
  });

  it.each(["when", "delay", "onRetry"])("a throw from %s does not hide it", async (option) => {
    const work = Type.retry(() => losing(), { attempts: 2, [option]: throwing(boom) });
    expect(await work.fold(mayHaveCommitted, String).catch(mayHaveCommitted)).toBe(true);
  });

  describe("a refusal", () => {
    const failing = (fields, cause?) => Object.assign(new Error("no", { cause }), fields);
    const isInDoubt = (thrown, options?) =>
      Type.transaction((commit) => commit(ok(1)).then(thrown), options)
        .fold(mayHaveCommitted, String)
        .catch(mayHaveCommitted);

    it.each([
      ["Prisma", failing({}, { originalCode: "23505" }), false],
      ["Sequelize", failing({ sql: "COMMIT;", parent: failing({ code: "40001" }) }), false],
      ["Drizzle", failing({ query: "commit" }, failing({ code: "23505" })), false],
      ["better-sqlite3", failing({ code: "SQLITE_CONSTRAINT_FOREIGNKEY" }), false],
      ["node:sqlite", failing({ code: "ERR_SQLITE_ERROR", errcode: 787 }), false],
      ["MongoDB", failing({ errorLabels: ["TransientTransactionError"] }), false],
      [
        "MongoDB in doubt",
        failing({ errorLabels: ["TransientTransactionError", "UnknownTransactionCommitResult"] }),
        true,
      ],
      ["SQLite's failed write", failing({ code: "SQLITE_IOERR", errcode: 10 }), true],
      ["Prisma's P2028", failing({ code: "P2028" }), true],
      ["a failed RELEASE", failing({ code: "25P02" }), true],
      [
        "another query",
        failing({ query: "insert into commit values (1)" }, failing({ code: "23505" })),
        true,
      ],
      [
        "another sql",
        failing({ code: "23505" }, failing({ sql: "commit; insert into a values (1)" })),
        true,
      ],
    ])("of %s: %#", async (_, error, expected) => {
      // A copy, since an error keeps its mark.
      const own = Object.assign(new Error("no", { cause: error.cause }), error);
      expect(await isInDoubt(throwing(own))).toBe(expected);
    });

    it.each([(reason) => reason, (reason) => failing({}, reason)])(
      "is not one if it is the signal's reason: %#",
      async (wrap) => {
        const controller = new AbortController();
        const reason = failing({ code: "23505" });
        const abort = () => (controller.abort(reason), throwing(wrap(reason))());
        expect([
          await isInDoubt(abort, { signal: controller.signal }),
          mayHaveCommitted(reason),
        ]).toEqual([true, false]);
      },
    );
  });
});
