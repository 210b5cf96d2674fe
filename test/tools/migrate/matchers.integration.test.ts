// A project's own tests give the same verdicts afterwards, with a real `expect`.
import { afterAll, expect, it } from "vitest";
import { migrateAll } from "./project.js";

globalThis.expect = expect;
afterAll(() => delete globalThis.expect);

const PASSING = [
  [`expect(good()).toEqual(ok(1)); expect(bad()).not.toEqual(ok(1));`, "toEqual(Either.right(1))"],
  [`expect(good()).toEqual({ value: 1 });`, `toEqual({ _tag: "Right", right: 1 })`],
  [
    `const error = "e1"; await expect(badLater()).resolves.toMatchObject({ error });`,
    `{ _tag: "Left", left: error }`,
  ],
  [
    `expect({ n: 1, rows: [good(), bad()] }).toEqual({ n: 1, rows: [{ value: 1 }, { "error": "e1" }] });`,
    `[{ _tag: "Right", right: 1 }, { _tag: "Left", left: "e1" }]`,
  ],
  [
    `expect(ok({ value: 1 })).toEqual(expect.objectContaining({ value: { value: 1 } }));`,
    `right: { value: 1 }`,
  ],
  [
    `expect(ok({ id: 1 })).toHaveProperty("value.id", 1); expect({ value: 1 }).toHaveProperty("value");`,
    `"right.id"`,
  ],
  [
    `expect(good()).toBeInstanceOf(Ok); expect(good()).not.toBeInstanceOf(Err); expect(goodLater()).toBeInstanceOf(ResultAsync);`,
    "expect(good().isRight()).toBe(true)",
  ],
  [
    `await expect(goodLater()).resolves.toBeInstanceOf(Ok); await expect(wait(good())).resolves.not.toBeInstanceOf(Err);`,
    "value.isRight())).resolves.toBe(true)",
  ],
  [
    `expect(good()).toBeInstanceOf(Ok<number, Problem>); await expect(badLater()).resolves.toBeInstanceOf(Err<number, string>);`,
    "expect(good().isRight()).toBe(true)",
  ],
  [
    `expect({ value: 1 }).toEqual({ value: 1 }); expect(new Error()).toBeInstanceOf(Error); good();`,
    "toEqual({ value: 1 })",
  ],
];
const SNAPSHOT = `return () => { expect(1).toMatchSnapshot();\nexpect([good()]).toMatchSnapshot(); };`;
const MOCK = `return (vi: { mock(name: string): void }) => { log("neverthrow");\nvi.mock("neverthrow"); };`;

const { cases } = await migrateAll([...PASSING.map(([body]) => body), SNAPSHOT, MOCK], {
  "expect.d.ts": "declare const expect: any;",
});

it.each(PASSING.map((row, i) => [...row, cases[i]]))("%s", (_, wanted, { before, after }) => {
  expect([before.outcome.thrown, after.outcome.thrown], after.text).toEqual([undefined, undefined]);
  expect(after.text).toContain(wanted);
  expect(after.text).not.toContain("TODO");
});

it("flags a result's snapshot, and a mock of neverthrow", () => {
  expect(cases.slice(-2).map(({ after }) => after.text.match(/(?<=TODO.*\n).*/g))).toEqual([
    ["expect([good()]).toMatchSnapshot(); };"],
    [`vi.mock("neverthrow"); };`],
  ]);
});
