import {
  AsyncEither,
  FatalError,
  Future,
  NoSuchElementError,
  Option,
  Try,
  UsageError,
} from "trygen";
import { describe, expect, it } from "vitest";
import { bang, boom, delay, flush, throwing, thrownBy, unreachable } from "../support/types.js";

const slow = (result) => Future.fromTry(delay(5, result));

describe("Future", () => {
  it("comes from a promise", async () => {
    expect(await Future.fromPromise(delay(1, 1))).toStrictEqual(Try.success(1));
    expect((await Future.fromPromise(Promise.reject(boom))).error).toBe(boom);
    expect(() => Future.fromPromise(() => 1)).toThrow(/^Future.fromPromise got .*Pass a promise/);
  });

  it("rejects with a FatalError, and does not throw it", async () => {
    const fatal = new FatalError();
    const future = Future.failure(fatal);
    expect(await thrownBy(() => future)).toBe(fatal);
    expect(await thrownBy(() => Future.fromPromise(Promise.reject(fatal)))).toBe(fatal);
  });

  it("converts to and from AsyncEither", async () => {
    expect(AsyncEither.is(Future.success(1).toEither())).toBe(true);
    expect((await Future.fromEither(AsyncEither.left(boom))).error).toBe(boom);
    expect((await Future.fromEither(AsyncEither.right(1).map(throwing(boom)))).error).toBe(boom);
  });

  it("awaits rethrow's predicate", async () => {
    expect((await Future.failure(boom).rethrow(async () => false)).error).toBe(boom);
  });

  it("never settles in never", async () => {
    expect(await Future.race([Future.never(), slow(Try.success(1))])).toStrictEqual(Try.success(1));
  });

  it("finds the first match in input order, and skips failures", async () => {
    const steps = [
      Future.failure(boom),
      Try.success(1),
      slow(Try.success(2)),
      Try.success(4),
      Future.never(),
    ];
    expect(await Future.find(steps, async (x) => x !== 1).get()).toStrictEqual(Option.some(2));
    expect(await Future.find(steps.slice(0, 2), () => false).get()).toStrictEqual(Option.none());
    expect((await Future.find(steps, throwing(bang))).error).toBe(bang);
  });

  it("folds and reduces in input order", async () => {
    const steps = [slow(Try.success("a")), Future.success("b"), Promise.resolve(Try.success("c"))];
    const join = async (total, letter) => total + letter;
    expect(await Future.foldLeft(steps, ">", join).get()).toBe(">abc");
    expect(await Future.reduceLeft(new Set(steps), join).get()).toBe("abc");
    expect(await Future.foldLeft([], 0, unreachable).get()).toBe(0);
    expect((await Future.reduceLeft([], unreachable)).error).toBeInstanceOf(NoSuchElementError);
    expect((await Future.foldLeft(steps, "", throwing(boom))).error).toBe(boom);
  });

  it("ends a fold at the first failure in input order, and drops what comes after", async () => {
    const steps = () => [
      slow(Try.failure(boom)),
      Future.failure(bang),
      Future.failure(new FatalError()),
      Future.never(),
    ];
    expect((await Future.foldLeft(steps(), 0, unreachable)).error).toBe(boom);
    expect((await Future.reduceLeft(steps(), unreachable)).error).toBe(boom);
    await flush();
  });

  it.each([
    ["find", (steps, f) => Future.find(steps, f)],
    ["foldLeft", (steps, f) => Future.foldLeft(steps, 0, f)],
    ["reduceLeft", (steps, f) => Future.reduceLeft(steps, f)],
  ])("checks the arguments of %s", (method, call) => {
    expect(() => call([], 42)).toThrow(`Future.${method} got 42.`);
    expect(() => call(42, unreachable)).toThrow(`Future.${method} got 42.`);
    expect(() => call(Future.success(1), unreachable)).toThrow(UsageError);
  });
});
