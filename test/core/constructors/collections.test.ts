import { Either, Future, NoSuchElementError, Option, Try, UsageError, Validated } from "trygen";
import { describe, expect, it, vi } from "vitest";
import {
  ALL,
  ASYNC_EITHER,
  bang,
  boom,
  EITHER,
  errorOf,
  FUTURE,
  OPTION,
  SYNC,
  throwing,
  thrownBy,
  TRY,
} from "../../support/types.js";

/** An iterator that records how far it was read, and whether it was closed. */
function source(items, onClose = () => {}) {
  const seen = { pulled: 0, closed: false };
  function* iterate() {
    try {
      for (const item of items) {
        seen.pulled++;
        yield item;
      }
    } finally {
      seen.closed = true;
      onClose();
    }
  }
  return [iterate(), seen];
}

describe.each(ALL)("$name", (type) => {
  const { name, Type, ok, no, sync } = type;
  const methods = ["all", "accumulate", "traverse", "partition", "any", "race"].filter(
    (method) => Type[method],
  );

  it("keeps the shape in all", async () => {
    const key = Symbol("key");
    const iterableObject = { [Symbol.iterator]: () => [ok(1)].values() };
    expect(await Type.all([ok(1), ok("a")])).toStrictEqual(sync.ok([1, "a"]));
    expect(await Type.all(new Set([ok(1), ok(2)]))).toStrictEqual(sync.ok([1, 2]));
    expect(await Type.all(iterableObject)).toStrictEqual(sync.ok([1]));
    expect(await Type.all({ a: ok(1), [key]: ok(2) }).get()).toStrictEqual({ a: 1, [key]: 2 });
    expect(await Type.all({ a: ok(1), b: no(boom) })).toStrictEqual(sync.no(boom));
  });

  it("succeeds with nothing to do", async () => {
    expect(Type.is(Type.all([]))).toBe(true);
    expect(await Type.all([])).toStrictEqual(sync.ok([]));
    expect(await Type.all({})).toStrictEqual(sync.ok({}));
    expect(await Type.traverse([], ok)).toStrictEqual(sync.ok([]));
  });

  it("keeps keys such as __proto__ and then as keys", async () => {
    const values = (await Type.all({ ["__proto__"]: ok({ x: 1 }), then: ok(2) })).get();
    expect(Object.entries(values)).toEqual([
      ["__proto__", { x: 1 }],
      ["then", 2],
    ]);
    expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
  });

  it.each(methods)("refuses in %s what is no collection", (method) => {
    for (const wrong of [ok(1), no(boom), Future.success(1), Promise.resolve([]), 42, null]) {
      expect(() => Type[method](wrong, ok)).toThrow(UsageError);
      expect(() => Type[method](wrong, ok)).toThrow(
        new RegExp(`^${name}.${method} got .*iterable`),
      );
    }
  });

  it.each(methods)("refuses in %s a member that is no result", async (method) => {
    const error = await thrownBy(() => Type[method]([42], (item) => item));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(`${name}.${method} got 42.`);
  });

  it.each(methods)("treats a source that throws in %s as the type does", async (method) => {
    const run = () => Type[method]({ [Symbol.iterator]: () => ({ next: throwing(boom) }) }, ok);
    expect(await (method === "partition" ? thrownBy(run) : errorOf(type, run))).toBe(boom);
  });

  it("refuses traverse without a function", () => {
    expect(() => Type.traverse([], 42)).toThrow(`${name}.traverse got 42.`);
  });
});

describe.each(SYNC)("$name", (type) => {
  const { Type, ok } = type;

  it("gives traverse's function the item and its index", () => {
    expect(Type.traverse("ab", (...args) => ok(args))).toStrictEqual(
      ok([
        ["a", 0],
        ["b", 1],
      ]),
    );
  });

  it("closes the source when traverse's function throws", async () => {
    const [items, seen] = source([1, 2]);
    expect(await errorOf(type, () => Type.traverse(items, throwing(boom)))).toBe(boom);
    expect(seen).toEqual({ pulled: 1, closed: true });
  });
});

describe.each([TRY, EITHER, OPTION])("$name", (type) => {
  const { Type, ok, no } = type;

  it.each(["all", "traverse"])("stops %s at the first failure, and closes the source", (method) => {
    const first = no(boom);
    const [items, seen] = source([ok(1), first, no(bang)]);
    expect(Type[method](items, (item) => item)).toBe(first);
    expect(seen).toEqual({ pulled: 2, closed: true });
  });

  it("stops any at the first success, and closes the source", () => {
    const first = ok(1);
    const [items, seen] = source([no(boom), first, ok(2)]);
    expect(Type.any(items)).toBe(first);
    expect(seen).toEqual({ pulled: 2, closed: true });
  });

  it("keeps the failure when closing the source throws", async () => {
    const closeBadly = (result) => source([result], throwing(bang))[0];
    expect(await errorOf(type, () => Type.all(closeBadly(no(boom))))).toMatchObject({
      error: bang,
      suppressed: type === OPTION ? { name: "NoSuchElementError" } : boom,
    });
    expect(await errorOf(type, () => Type.any(closeBadly(ok(1))))).toBe(bang);
  });
});

describe.each([TRY, EITHER, FUTURE, ASYNC_EITHER])("$name", ({ Type, ok, no, captures }) => {
  it("accumulates the values in their shape, or every reason in input order", async () => {
    expect(await Type.accumulate({ a: ok(1), b: ok(2) }).get()).toEqual({ a: 1, b: 2 });
    expect(await Type.accumulate([]).get()).toEqual([]);
    const result = await Type.accumulate(new Set([no(boom), ok(1), no(bang)]));
    expect(captures ? result.error.errors : result.left).toEqual([boom, bang]);
  });

  it("partitions into reasons and values", async () => {
    expect(await Type.partition([ok(1), no(boom), ok(2), no(bang)])).toEqual([
      [boom, bang],
      [1, 2],
    ]);
    expect(await Type.partition([])).toEqual([[], []]);
  });

  it.each([[[boom, bang]], [[]]])(
    "gives all the reasons when any finds no success",
    async (reasons) => {
      const result = await Type.any(reasons.map((reason) => no(reason)));
      if (captures) expect(result.error).toBeInstanceOf(AggregateError);
      expect(captures ? result.error.errors : result.left).toEqual(reasons);
    },
  );
});

it("Option.any gives None when there is no Some", () => {
  expect([Option.any([]), Option.any([Option.none()])]).toStrictEqual([
    Option.none(),
    Option.none(),
  ]);
});

it("an AggregateError's message shows only the first reasons", () => {
  expect(Try.fromValidated(Validated.invalid(1, 2, 3, 4)).error.message).toBe(
    "Failed 4×: [1, 2, 3]",
  );
});

it("builds no NoSuchElementError on a path that succeeds", () => {
  // `super()` calls the class's prototype, so a spy put there counts the errors made.
  const constructed = vi.fn(function () {});
  Object.setPrototypeOf(NoSuchElementError, constructed);
  try {
    Option.any([Option.none(), Option.some(1)]);
    Option.none().orElse(() => Option.some(1));
    Option.none().getOrElse(1);
    Try.fromNullable(1).filter(() => true);
    Either.fromOption(Option.some(1), () => 0);
    expect(constructed).not.toHaveBeenCalled();
    expect(() => Option.none().get()).toThrow();
    expect(constructed).toHaveBeenCalledOnce();
  } finally {
    Object.setPrototypeOf(NoSuchElementError, Error);
  }
});

it.each([Either, Try])(
  "all reads an array through its own iterator, and refuses a hole",
  (Type) => {
    const ok = Type.right ?? Type.success;
    const reversed = Object.assign([ok(1), ok(2)], { [Symbol.iterator]: () => [ok(3)].values() });
    expect(Type.all(reversed)).toStrictEqual(ok([3]));
    expect(() => Type.all(Object.assign([ok(1)], { length: 2 }))).toThrow("all got undefined");
  },
);
