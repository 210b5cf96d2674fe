import { inspect } from "node:util";
import { Either, Option, Try, UsageError, Validated } from "trygen";
import { describe, expect, it } from "vitest";
import { bang, boom, SYNC } from "../../support/types.js";

describe("a sync value", () => {
  it.each([
    [Try.success(1), { _tag: "Success", value: 1 }],
    [Try.failure(boom), { _tag: "Failure", error: boom }],
    [Either.right(1), { _tag: "Right", right: 1 }],
    [Either.left(1), { _tag: "Left", left: 1 }],
    [Option.some(1), { _tag: "Some", value: 1 }],
    [Option.none(), { _tag: "None" }],
    [Validated.valid(1), { _tag: "Valid", value: 1 }],
    [Validated.invalid(1, 2), { _tag: "Invalid", errors: [1, 2] }],
  ])("%s has only its tag and its payload", (value, fields) => {
    const keys = [];
    for (const key in value) keys.push(key);
    expect({ ...value }).toStrictEqual(fields);
    expect([keys, Reflect.ownKeys(value)]).toEqual([Object.keys(fields), Object.keys(fields)]);
    expect(value.constructor.name).toBe(fields._tag);
  });

  const cyclic = { list: [] };
  cyclic.list.push(cyclic);
  const endless = [];
  endless.push(endless);

  it.each([
    [Try.success(2), "Success(2)"],
    [Try.success(), "Success(undefined)"],
    [Try.failure(bang), "Failure(RangeError: bang)"],
    [Either.left("gone"), 'Left("gone")'],
    [Either.right(Option.some(null)), "Right(Some(null))"],
    [Option.none(), "None"],
    [Validated.invalid("a", bang), 'Invalid(["a", RangeError: bang])'],
    [Option.some(Symbol("s")), "Some(Symbol(s))"],
    [Try.failure(new Error("one\ntwo")), "Failure(Error: one two)"],
    [Option.some(endless), "Some([[[[…]]]])"],
  ])("reads as one line in toString: %s", (value, text) => {
    expect(String(value)).toBe(text);
  });

  it("shows objects as JSON in toString, and as Node does in console.log", () => {
    expect(String(Option.some({ a: 1 }))).toBe('Some({"a":1})');
    expect(String(Option.some(cyclic))).toBe("Some([object])");
    expect(inspect(Option.some(new Map([[1, 2]])))).toBe("Some(Map(1) { 1 => 2 })");
  });
});

describe.each(SYNC)("$name", ({ ok, no, tags }) => {
  it("tells its cases apart", () => {
    const tests = (value) => tags.map((tag) => value[`is${tag}`]());
    expect([tests(no(boom)), tests(ok(null))]).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it("yields only a failing case, once, from an iterator with no return method", () => {
    const failure = no(boom);
    expect([...ok(1)]).toEqual([]);
    expect(ok(1)[Symbol.iterator]().next()).toMatchObject({ done: true, value: 1 });
    expect([...failure]).toHaveLength(1);
    expect(failure[Symbol.iterator]().next(undefined).value).toBe(failure);
    for (const value of [ok(1), failure]) {
      expect("return" in value[Symbol.iterator]()).toBe(false);
      expect(Symbol.asyncIterator in value).toBe(false);
    }
  });

  it("gives a loop a copy of a failing case that is not iterable, so that flattening ends", () => {
    const failure = no(boom);
    const [copy] = failure;
    expect([copy.equals(failure), copy[Symbol.iterator]]).toEqual([true, undefined]);
  });

  it("has an iterator that refuses to be made a list", () => {
    for (const value of [ok(1), no(boom)]) {
      const toList = () => Array.from(value[Symbol.iterator]());
      expect(toList).toThrow(UsageError);
      expect(toList).toThrow(/toJSON\(\) or a codec/);
    }
  });

  it("is equal to the same case with the same payload", () => {
    expect(ok(NaN).equals(ok(NaN))).toBe(true);
    expect(no(boom).equals(no(boom))).toBe(true);
    expect(ok(Either.left(Option.none())).equals(ok(Either.left(Option.none())))).toBe(true);
    for (const other of [ok(2), no(boom), { ...ok(1) }, 1, null])
      expect(ok(1).equals(other)).toBe(false);
    expect(ok({}).equals(ok({}))).toBe(false);
    expect(ok([1]).equals(ok([1]))).toBe(false);
    expect(ok({ ...ok(1) }).equals(ok(ok(1)))).toBe(false);
    expect(ok(Try.success(1)).equals(ok(Option.some(1)))).toBe(false);
  });

  it("is equal by a function, which sees only payloads of the same case", () => {
    const sameId = (a, b) => a.id === b.id;
    expect(ok({ id: 1 }).equals(ok({ id: 1 }), sameId)).toBe(true);
    expect(ok({ id: 1 }).equals(ok({ id: 2 }), sameId)).toBe(false);
    expect(ok(boom).equals(no(boom), () => true)).toBe(false);
  });
});

it("compares an Invalid's errors one by one", () => {
  const { invalid } = Validated;
  expect(invalid(1, 2).equals(invalid(1, 2))).toBe(true);
  for (const other of [invalid(1), invalid(1, 3), invalid(1, 2, 3)])
    expect(invalid(1, 2).equals(other)).toBe(false);
  expect(invalid("a").equals(invalid("A"), (a, b) => a.toUpperCase() === b)).toBe(true);
});
