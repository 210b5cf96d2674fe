// A sign of doubt anywhere in an error outweighs a sign of refusal.
import { Future, mayHaveCommitted, Try, UndoError } from "trygen";
import { expect, it } from "vitest";

const errorWith = (fields, cause?) => Object.assign(new Error("failed", { cause }), fields);
const failingCommit = (error) =>
  Future.transaction(async (commit) => {
    await commit(Try.success());
    throw error;
  });

it.each([
  [
    { errorLabels: ["UnknownTransactionCommitResult"] },
    { errorLabels: ["TransientTransactionError"] },
  ],
  [{ code: "40003" }, { code: "40001" }],
  [{ code: "ECONNRESET" }, { code: "23505" }],
  [{ sqlState: "08S01" }, { sqlState: "40001" }],
  [{ originalCode: "57P01" }, { originalCode: "40P01" }],
  [{ code: "SQLITE_IOERR_FSYNC" }, { code: "SQLITE_CONSTRAINT_FOREIGNKEY" }],
])("%j may have committed, though it is linked to %j", async (doubt, refusal) => {
  const errors = [
    errorWith(doubt, errorWith(refusal)),
    errorWith(refusal, errorWith(doubt)),
    errorWith(refusal),
  ];
  expect((await Promise.all(errors.map(failingCommit))).map(mayHaveCommitted)).toEqual([
    true,
    true,
    false,
  ]);
});

it.each([
  ["COMMIT - parameters:[]", false],
  ["insert into audit values (?) - parameters:[1]", true],
])("mariadb's refusal of %j gives %s", async (sql, expected) => {
  expect(mayHaveCommitted(await failingCommit(errorWith({ sqlState: "40001", sql })))).toBe(
    expected,
  );
});

it("a joined retry keeps a lost COMMIT through a later UndoError and an abort", async () => {
  const controller = new AbortController();
  const attempts = [
    () => failingCommit(new Error("lost")),
    () => Try.failure(new UndoError([new Error("no refund")])),
    () => (controller.abort(), Try.failure(controller.signal.reason)),
  ];
  const options = { attempts: 4, join: true, signal: controller.signal };
  expect(
    mayHaveCommitted(await Future.retry(({ attempt }) => attempts[attempt - 1](), options)),
  ).toBe(true);
});
