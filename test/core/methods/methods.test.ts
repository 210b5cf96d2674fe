import { Either, FatalError, NoSuchElementError, Option, Try, UsageError } from "trygen";
import { describe, expect, it, vi } from "vitest";
import {
  ALL,
  ASYNC,
  SYNC,
  bang,
  boom,
  delay,
  errorOf,
  OPTION,
  throwing,
  thrownBy,
  unreachable,
} from "../../support/types.js";

describe.each(ALL)("$name", (type) => {
  const { name, Type, ok, no, sync, tags } = type;
  const reasonArgs = type === OPTION ? [] : [type.reason(boom)];
  const match = (onFailure, onSuccess) => ({ [tags[0]]: onFailure, [tags[1]]: onSuccess });

  it("is known by its brand, and a look-alike is not", () => {
    expect([ok(1), no(boom)].map(Type.is)).toEqual([true, true]);
    const others = ALL.filter((other) => other !== type).map((other) => other.ok(1));
    for (const other of [...others, { ...ok(1) }, null, undefined, 1, "x"])
      expect(Type.is(other)).toBe(false);
  });

  it.each([undefined, null, 0, Promise.resolve(1), Either.left(1)])(
    "holds %s as it is",
    async (payload) => {
      expect((await ok(payload)).toArray()[0]).toBe(payload);
    },
  );

  it("transforms a success", async () => {
    const args = (...all) => all;
    expect(await ok(1).map(args)).toStrictEqual(sync.ok([1]));
    expect(await ok(1).flatMap((...all) => ok(all))).toStrictEqual(sync.ok([1]));
    expect(await ok(1).flatMap(() => no(boom))).toStrictEqual(sync.no(boom));
    expect(await ok(ok(1)).flatten()).toStrictEqual(sync.ok(1));
    expect(await ok(no(boom)).flatten()).toStrictEqual(sync.no(boom));
    expect(await ok(1).filter((x) => x === 1, unreachable)).toStrictEqual(sync.ok(1));
    expect(
      await ok(boom).filter(
        () => false,
        (x) => x,
      ),
    ).toStrictEqual(sync.no(boom));
    expect(await ok(1).orElse(unreachable)).toStrictEqual(sync.ok(1));
  });

  it.each(["map", "flatMap", "flatten", "filter", "tap"])(
    "passes a failure through %s",
    async (method) => {
      const failure = no(boom);
      expect(await failure[method](unreachable, unreachable)).toBe(await failure);
    },
  );

  it("calls orElse's function with nothing", async () => {
    expect(await no(boom).orElse((...args) => ok(args))).toStrictEqual(sync.ok([]));
  });

  it("ignores what tap's callback returns", async () => {
    const [success, f] = [ok(1), vi.fn(() => no(boom))];
    expect(await success.tap(f)).toBe(await success);
    expect(f.mock.calls).toEqual([[1]]);
  });

  it.each([
    ["getOrElse", ["other"], 1, "other"],
    ["getOrElseGet", [(...args) => args], 1, reasonArgs],
    ["getOrNull", [], 1, null],
    ["getOrUndefined", [], 1, undefined],
    ["fold", [(...args) => args, (x) => x + 1], 2, reasonArgs],
    [
      "match",
      [
        match(
          (...args) => args,
          (x) => x + 1,
        ),
      ],
      2,
      reasonArgs,
    ],
    ["exists", [(x) => x === 1], true, false],
    ["exists", [(x) => x === 2], false, false],
    ["forall", [(x) => x === 1], true, true],
    ["forall", [(x) => x === 2], false, true],
    ["contains", [1], true, false],
    ["contains", ["1"], false, false],
    ["contains", ["1", (value, wanted) => String(value) === wanted], true, false],
    ["toArray", [], [1], []],
  ])("leaves through %s", async (method, args, ofSuccess, ofFailure) => {
    const answer = ok(1)[method](...args);
    expect(answer instanceof Promise).toBe(type !== sync);
    expect(await answer).toStrictEqual(ofSuccess);
    expect(await no(boom)[method](...args)).toStrictEqual(ofFailure);
  });

  it("looks into results in contains, and otherwise compares as Object.is does", async () => {
    expect(await ok(Option.some(NaN)).contains(Option.some(NaN))).toBe(true);
    expect(await ok(0).contains(-0)).toBe(false);
    expect(await ok({}).contains({})).toBe(false);
  });

  it("gives the value from get and getOrThrow, or throws", async () => {
    expect([
      await ok(1).get(),
      await ok(1).getOrThrow(),
      await ok(1).getOrThrow(unreachable),
    ]).toEqual([1, 1, 1]);
    expect(await thrownBy(() => no(boom).getOrThrow((...args) => args))).toStrictEqual(reasonArgs);
    for (const method of ["get", "getOrThrow"]) {
      const thrown = await thrownBy(() => no(boom)[method]());
      if (reasonArgs[0] === boom) expect(thrown).toBe(boom);
      else expect(thrown).toBeInstanceOf(NoSuchElementError);
    }
  });

  const withCallback = [
    ["map", (f) => ok(1).map(f)],
    ["flatMap", (f) => ok(1).flatMap(f)],
    ["filter", (f) => ok(1).filter(f, () => 0)],
    ["orElse", (f) => no(bang).orElse(f)],
    ["tap", (f) => ok(1).tap(f)],
    ...(type === OPTION ? [] : [["filter", (f) => ok(1).filter(() => false, f)]]),
  ];
  const waysOut = [
    ["getOrElseGet", (f) => no(bang).getOrElseGet(f)],
    ["getOrThrow", (f) => no(bang).getOrThrow(f)],
    ["fold", (f) => no(bang).fold(f, unreachable)],
    ["match", (f) => no(bang).match(match(f, unreachable))],
    ["match", (f) => ok(1).match(match(unreachable, f))],
    ["exists", (f) => ok(1).exists(f)],
    ["forall", (f) => ok(1).forall(f)],
  ];

  it.each(withCallback)("treats a throw in %s as the type does", async (_, call) => {
    const fatal = new FatalError();
    expect(await errorOf(type, () => call(throwing(boom)))).toBe(boom);
    expect(await thrownBy(() => call(throwing(fatal)))).toBe(fatal);
  });

  it.each(waysOut)("captures nothing in %s", async (_, call) => {
    expect(await thrownBy(() => call(throwing(boom)))).toBe(boom);
  });

  it.each([...withCallback, ...waysOut])(
    "refuses a value in place of %s's function",
    (method, call) => {
      expect(() => call(42)).toThrow(
        new UsageError(`${name}.${method} got 42. Pass a function: () => value.`),
      );
    },
  );

  it("refuses match without its handlers", () => {
    expect(() => ok(1).match()).toThrow(UsageError);
  });

  it.each([
    42,
    null,
    { _tag: "Right", right: 1 },
    (sync.Type === Try ? Either.right : Try.success)(1),
  ])("refuses %s in place of a result", async (wrong) => {
    for (const [method, call] of [
      ["flatMap", () => ok(1).flatMap(() => wrong)],
      ["flatten", () => ok(wrong).flatten()],
      ["orElse", () => no(boom).orElse(() => wrong)],
    ]) {
      const error = await thrownBy(call);
      expect(error).toBeInstanceOf(UsageError);
      expect(error.message).toMatch(
        new RegExp(`^${name}.${method} got .* such as ${sync.name}\\.`),
      );
    }
  });
});

describe.each(ASYNC)("$name", (type) => {
  const { name, ok, no, sync, from } = type;

  it("is a thenable whose then gives a real promise", async () => {
    const promise = ok(1).then((result) => result.get() + 1);
    expect(promise).toBeInstanceOf(Promise);
    expect(await promise).toBe(2);
    expect(String(ok(1))).toBe(`${name}(…)`);
    expect(await ok()).toStrictEqual(sync.ok(undefined));
  });

  it("awaits every callback", async () => {
    const log = [];
    expect(await ok(1).map(async (x) => x + 1)).toStrictEqual(sync.ok(2));
    expect(
      await ok(1).filter(
        async () => false,
        async () => boom,
      ),
    ).toStrictEqual(sync.no(boom));
    await ok(1).tap(async () => log.push(await delay(2, "tapped")));
    expect(log).toEqual(["tapped"]);
    expect(await ok(1).exists(async () => false)).toBe(false);
    expect(await thrownBy(() => no(boom).getOrThrow(async () => bang))).toBe(bang);
    expect(await errorOf(type, () => ok(1).map(() => Promise.reject(boom)))).toBe(boom);
  });

  it("takes the sync type, the async type or a promise as a step", async () => {
    for (const step of [sync.ok(2), ok(2), Promise.resolve(sync.ok(2))]) {
      expect(await ok(1).flatMap(() => step)).toStrictEqual(sync.ok(2));
      expect(await from(step)).toStrictEqual(sync.ok(2));
    }
    expect(await errorOf(type, () => from(Promise.reject(boom)))).toBe(boom);
    expect((await thrownBy(() => from(42))).message).toMatch(`${name}.from${sync.name} got 42.`);
  });

  it("is refused by its sync type's flatMap, which names it", () => {
    expect(() => sync.ok(1).flatMap(ok)).toThrow(`Promises need ${name}`);
  });

  it("has an async iterator that ends, and has no return method", async () => {
    const iterator = no(boom)[Symbol.asyncIterator]();
    expect(await iterator.next()).toEqual({ done: false, value: sync.no(boom) });
    expect((await iterator.next()).done).toBe(true);
    expect("return" in iterator).toBe(false);
  });
});

it.each(SYNC)("map and flatMap on a failing $name return it, whatever they are given", ({ no }) => {
  const failing = no(boom);
  expect(failing.map(42)).toBe(failing);
  expect(failing.flatMap(42)).toBe(failing);
  expect(() => failing.tap(42)).toThrow(UsageError);
});
