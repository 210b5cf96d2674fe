import { AsyncEither, FatalError, Future, UsageError } from "trygen";
import { describe, expect, it } from "vitest";
import { deferred, never } from "../support/tasks.js";
import { ASYNC, bang, boom, delay, errorOf, flush, thrownBy } from "../support/types.js";

describe.each(ASYNC)("$name", (type) => {
  const { name, Type, ok, no, sync, from } = type;
  const slow = (result) => from(delay(5, result));
  const rejectLate = (error) => delay(10).then(() => Promise.reject(error));

  it("keeps input order in all, over every form of step", async () => {
    const steps = [slow(sync.ok(1)), ok(2), Promise.resolve(sync.ok(3)), sync.ok(4)];
    expect(await Type.all(steps)).toStrictEqual(sync.ok([1, 2, 3, 4]));
  });

  it("settles all at the first failure in time", async () => {
    expect(await Type.all([never(), slow(sync.no(bang)), no(boom)])).toStrictEqual(sync.no(boom));
  });

  it("settles any at the first success in time", async () => {
    expect(await Type.any([never(), no(boom), slow(sync.ok(1)), ok(2)])).toStrictEqual(sync.ok(2));
  });

  it("keeps input order in partition, and in any's reasons", async () => {
    const steps = [slow(sync.no(boom)), no(bang)];
    expect(await Type.partition([...steps, slow(sync.ok(1)), ok(2)])).toEqual([
      [boom, bang],
      [1, 2],
    ]);
    expect(
      await Type.any(steps).fold(
        (reason) => reason.errors ?? reason,
        () => [],
      ),
    ).toEqual([boom, bang]);
  });

  it("settles race at the first of either, and needs a step", async () => {
    expect(await Type.race([slow(sync.ok(1)), no(boom)])).toStrictEqual(sync.no(boom));
    expect(await Type.race([slow(sync.no(boom)), ok(1)])).toStrictEqual(sync.ok(1));
    expect(() => Type.race([])).toThrow(
      new UsageError(`${name}.race got []. Pass at least one step.`),
    );
  });

  it.each(["all", "race"])("treats a rejected step in %s as a throw", async (method) => {
    expect(await errorOf(type, () => Type[method]([never(), Promise.reject(boom)]))).toBe(boom);
  });

  it.each(["all", "any", "race", "partition"])("rejects %s with a FatalError", async (method) => {
    const fatal = new FatalError();
    expect(await thrownBy(() => Type[method]([never(), Promise.reject(fatal)]))).toBe(fatal);
  });

  it("leaves no stray rejection for the steps that it has discarded", async () => {
    const fatal = new FatalError();
    function* broken() {
      yield rejectLate(fatal);
      throw boom;
    }
    expect(await Type.all([no(boom), rejectLate(fatal)])).toStrictEqual(sync.no(boom));
    expect(await Type.any([ok(1), rejectLate(fatal)])).toStrictEqual(sync.ok(1));
    expect(await Type.race([ok(1), rejectLate(fatal)])).toStrictEqual(sync.ok(1));
    expect(await errorOf(type, () => Type.all(broken()))).toBe(boom);
    await delay(20);
    await flush();
  });
});

describe.each([
  ["Future.fromPromise", Future, (promise) => Future.fromPromise(promise)],
  ["Future.of", Future, (promise) => Future.of(() => promise, { timeout: 60_000 })],
  ["AsyncEither.fromPromise", AsyncEither, (promise) => AsyncEither.fromPromise(promise, (e) => e)],
  [
    "AsyncEither.attempt",
    AsyncEither,
    (promise) =>
      AsyncEither.attempt(
        () => promise,
        (e) => e,
      ),
  ],
  [
    "AsyncEither.lift",
    AsyncEither,
    AsyncEither.lift(
      (promise) => promise,
      (e) => e,
    ),
  ],
])("a race of two steps from %s", (_, Type, wrap) => {
  it.each([
    ["reject", "resolve", boom],
    ["resolve", "reject", 1],
  ])("goes to the one that does %s, just before the other's %s", async (first, second, outcome) => {
    const [a, b] = [deferred(), deferred()];
    const result = Type.race([wrap(b.promise), wrap(a.promise)]);
    a[first](outcome);
    b[second](bang);
    expect(await result.getOrElseGet((reason) => reason)).toBe(outcome);
  });
});
