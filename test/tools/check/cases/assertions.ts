import { all, inShop, testRule } from "../tester.js";

/** The same cases for each runner, whose `expect` this line imports. */
export function testExpect(imports) {
  const asks = (from, to) => ({ suggest: ["succeed", from, to] });
  testRule("no-vacuous-assertion", {
    clean: inShop(
      [
        "expect((await put()).isRight()).toBe(true); await expect(put().get()).resolves.toBeDefined(); expect(find()).toEqual(find());",
        "const r = await put(); expect(r).toBeDefined(); expect(r.isRight()).toBe(true);",
        "const all = { r: find() }; expect(all.r).toBeTruthy(); expect(all.r.get()).toBe(1); log(all);",
        "declare const missing: Try<1> | undefined, cache: Record<string, Try<1>>; expect(missing).toBeDefined(); expect(cache.a).toBeTruthy();",
        "expect(await start()).toBeDefined(); expect(put).toBeDefined(); expect(() => find()).not.toThrow(); expect(find()).not.toEqual(1 as never);",
      ],
      imports,
    ),
    invalid: inShop(
      [
        [
          "await expect(put()).resolves.toBeDefined();",
          "vacuous",
          asks(/await expect.*/, "expect((await put()).isRight()).toBe(true);"),
        ],
        [
          "expect(await put()).toBeTruthy();",
          "vacuous",
          asks(/expect\(await.*/, "expect((await put()).isRight()).toBe(true);"),
        ],
        [
          "const r = save(); expect(r).not.toBeNull();",
          "vacuous",
          asks(/expect\(r.*/, "expect(r.isSuccess()).toBe(true);"),
        ],
        [
          "expect(maybe()).not.toBe(undefined);",
          "vacuous",
          asks(/expect\(maybe.*/, "expect(maybe().isSome()).toBe(true);"),
        ],
        ...all(
          "vacuous",
          "expect(put()).toBeDefined();",
          "expect(await putAll()).toEqual(expect.anything());",
          "export const test = () => expect(later()).resolves.not.toThrow();",
        ),
      ],
      imports,
    ),
  });
  testRule("no-result-as-condition", {
    invalid: [
      [
        `${imports} expect(find().isLeft).toBeTruthy();`,
        "uncalled",
        { suggest: ["call", ".isLeft", ".isLeft()"] },
      ],
    ],
  });
}

testExpect(`
  interface Matchers extends Record<"toBe" | "toEqual" | "toBeDefined" | "toBeTruthy" | "toBeNull" | "toThrow", (given?: unknown) => void> { not: Matchers; resolves: Matchers }
  declare const expect: { (value: unknown): Matchers; anything(): unknown };
`);

const ASSERT = 'import assert, { ok as holds } from "node:assert";';

testRule("no-vacuous-assertion", {
  clean: inShop(
    [
      "assert(find().isRight()); assert.equal(await put().get(), 1); assert.notEqual(find(), find()); const r = find(); assert(r); r.get();",
    ],
    ASSERT,
  ),
  invalid: inShop(
    [
      [
        "assert.ok(await put());",
        "vacuous",
        {
          suggest: ["succeed", "(await put())", "((await put()).isRight())"],
          data: { type: "Either", test: "isRight" },
        },
      ],
      [
        "assert(check(), 'valid');",
        "vacuous",
        { suggest: ["succeed", "(check()", "(check().isValid()"] },
      ],
      ...all("vacuous", "holds(find());", "assert(put());", "assert.notStrictEqual(find(), null);"),
    ],
    ASSERT,
  ),
});

testRule("no-vacuous-assertion", {
  invalid: inShop(
    ["expect(find()).toBeDefined();", "void expect(put()).resolves.toBeDefined();"].map((code) => [
      code,
      "vacuous",
      { suggest: ["succeed", "toBeDefined()", "toSucceed()"] },
    ]),
    "interface Matchers { toBeDefined: () => void; toSucceed: () => void; resolves: Matchers } declare function expect(value: unknown): Matchers;",
  ),
});
