// Sizes at which recursion would overflow the stack, and quadratic time would not end.
import { Option, Validated } from "trygen";
import { Codec } from "trygen/json";
import { describe, expect, it } from "vitest";
import { roundTrip } from "./json/support.js";
import { ASYNC, boom, EITHER, flush, OPTION, SYNC, TRY } from "./support/types.js";

describe.each([TRY, EITHER, OPTION])("$name", ({ Type, ok }) => {
  it("blocks take no stack for steps", async () => {
    const sync = Type.gen(function* () {
      let sum = 0;
      for (let i = 0; i < 10_000_000; i++) sum += yield* ok(1);
      return sum;
    });
    const async = Type.gen(async function* () {
      let sum = 0;
      for (let i = 0; i < 200_000; i++) sum += yield* ok(1);
      return sum;
    });
    expect([sync, await async]).toStrictEqual([ok(10_000_000), ok(200_000)]);
  });
});

describe.each(SYNC)("$name", ({ Type, ok }) => {
  it("takes a million items", () => {
    const items = Array.from({ length: 1_000_000 }, (_, i) => i);
    for (const result of [Type.all(items.map((i) => ok(i))), Type.traverse(items, (i) => ok(i))]) {
      expect([result.get().length, result.get().at(-1)]).toEqual([1_000_000, 999_999]);
    }
  });
});

describe.each(ASYNC)("$name", ({ Type, ok, sync }) => {
  it.each(["in turn", "at once"])("a saga undoes 100,000 actions that ran %s", async (how) => {
    let next = 100_000;
    const result = await Type.saga((act) =>
      sync.Type.gen(async function* () {
        for (let i = 0; i < 100_000; i++) {
          const action = act(
            () => ok(i),
            (value) => (next -= Number(value === next - 1)),
          );
          if (how === "in turn") yield* action;
        }
        yield* sync.no(boom);
      }),
    );
    expect([result, next]).toEqual([sync.no(boom), 0]);
  });

  it("runs a long chain without a stack", async () => {
    let chain = ok(0);
    for (let i = 0; i < 20_000; i++) chain = chain.map((x) => x + 1);
    expect(await chain.get()).toBe(20_000);
  });

  it("takes 300,000 steps in all", async () => {
    const values = await Type.all(Array.from({ length: 300_000 }, (_, i) => sync.ok(i))).get();
    expect([values.length, values.at(-1)]).toEqual([300_000, 299_999]);
  });

  it.each([1, 16, Infinity])("traverses 200,000 items, %d at a time", async (concurrency) => {
    const values = await Type.traverse(Array(200_000).keys(), async (i) => sync.ok(i), {
      concurrency,
    }).get();
    expect([values.length, values.every((value, i) => value === i)]).toEqual([200_000, true]);
  });

  it("fails midway through an endless source, with no more than `concurrency` tasks alive", async () => {
    let [alive, peak, closed] = [0, 0, false];
    async function* endless() {
      try {
        for (let item = 0; ; item++) yield item;
      } finally {
        closed = true;
      }
    }
    const task = async (item) => {
      peak = Math.max(peak, ++alive);
      await flush();
      alive--;
      return item === 100_000 ? sync.no(boom) : sync.ok(item);
    };
    expect(await Type.traverse(endless(), task, { concurrency: 8 })).toStrictEqual(sync.no(boom));
    await flush();
    expect([peak, closed]).toEqual([8, true]);
  });
});

it("Validated gathers a million errors, and gathers those again", () => {
  const many = Validated.traverse(Array(1_000_000).keys(), (i) => Validated.invalid(i));
  const { errors } = Validated.all([many, many.mapInvalid((i) => -i)]);
  expect([errors.length, errors[999_999], errors.at(-1)]).toEqual([2_000_000, 999_999, -999_999]);
});

it("a codec takes large input, good or bad", () => {
  const codec = Codec.array(Codec.option(Codec.number));
  expect(roundTrip(codec, Array(200_000).fill(Option.some(1)))).toHaveLength(200_000);
  expect(codec.decode(Array(200_000).fill(1)).errors).toHaveLength(200_000);
});
