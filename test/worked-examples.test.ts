// What the manuals of other libraries work out, restated in our API with the results they give.
import { Either, Future, NoSuchElementError, Option, Try, Validated } from "trygen";
import { describe, expect, it } from "vitest";
import { boom, delay, throwing, unreachable } from "./support/types.js";

const { left, right } = Either;
const toInt = (text) => Number(BigInt(text));
const divide = (a, b) => Number(BigInt(a) / BigInt(b));

describe("Scala", () => {
  it("divides two inputs", () => {
    const quotient = Try.fn(function* (a, b) {
      return divide(yield* Try.of(() => toInt(a)), yield* Try.of(() => toInt(b)));
    });
    expect(quotient("12", "4")).toEqual(Try.success(3));
    expect(quotient("12", "0").error).toBeInstanceOf(RangeError);
    expect(quotient("twelve", "4").error).toBeInstanceOf(SyntaxError);
  });

  it("folds a Try, directly and through Either", () => {
    const parsed = Try.of(() => toInt("42"));
    for (const result of [parsed, parsed.toEither()])
      expect(result.fold(unreachable, (n) => `got ${n}`)).toBe("got 42");
  });

  it("keeps input that is no number on the left", () => {
    const read = (text) =>
      Either.attempt(
        () => toInt(text),
        () => text,
      );
    expect([read("7"), read("seven")]).toEqual([right(7), left("seven")]);
  });

  it.each([
    [[right(1), right(2), right(3)], right(6)],
    [[right(1), right(2), left(23)], left(23)],
    [[right(1), left(23), right(2)], left(23)],
    [[right(1), left(42), left(23)], left(42)],
  ])("sums %s in a for-comprehension", ([x, y, z], sum) => {
    const result = Either.gen(function* () {
      return (yield* x) + (yield* y) + (yield* z);
    });
    expect(result).toEqual(sum);
  });

  it.each([
    [right(42).map((n) => n * 2), right(84)],
    [left(42).map((n) => n * 2), left(42)],
    [
      [left("tulip").isLeft(), left("tulip").isRight()],
      [true, false],
    ],
    [
      [right("a").contains("a"), right("a").contains("b"), left("a").contains("a")],
      [true, false, false],
    ],
    [[right(12), right(7), left(12)].map((e) => e.exists((n) => n > 10)), [true, false, false]],
    [[right(12), right(7), left(7)].map((e) => e.forall((n) => n > 10)), [true, false, true]],
    [
      [right(12), right(7), left(7)].map((e) =>
        e.filter(
          (n) => n > 10,
          () => -1,
        ),
      ),
      [right(12), left(-1), left(7)],
    ],
    [
      [left("pancake"), right(left("flounder")), right(right(7))].map((e) => e.flatten()),
      [left("pancake"), left("flounder"), right(7)],
    ],
    [
      [right(12).getOrElse(17), left(12).getOrElse(17)],
      [12, 17],
    ],
    [
      [left(right("flower")), left(left(12)), right("daisy")].map((e) =>
        e.recoverWith((inner) => inner),
      ),
      [right("flower"), left(12), right("daisy")],
    ],
    [left("flower").mapLeft((s) => s.length), left(6)],
    [
      [right(1).orElse(() => left(2)), left(1).orElse(() => left(2))],
      [right(1), left(2)],
    ],
    [
      left(1)
        .orElse(() => left(2))
        .orElse(() => right(3)),
      right(3),
    ],
    [Either.all([right(2), left(3).swap()]).map(([a, b]) => a * b), right(6)],
    [
      [right(12).toOption(), left(12).toOption()],
      [Option.some(12), Option.none()],
    ],
    [
      [right(12).toArray(), left(12).toArray()],
      [[12], []],
    ],
    [
      right(1)
        .toOption()
        .filter((n) => n > 0),
      Option.some(1),
    ],
  ])("agrees on Either example %#", (ours, theirs) => {
    expect(ours).toStrictEqual(theirs);
  });

  it("sums Futures", async () => {
    const futures = [1, 2, 3].map((n) => Future.of(() => n));
    expect(await Future.foldLeft(futures, 0, (a, b) => a + b).get()).toBe(6);
    expect(await Future.reduceLeft(futures, (a, b) => a + b).get()).toBe(6);
  });
});

describe("dmx-fun", () => {
  it("filters with an error made from the value", () => {
    const age = Try.of(() => toInt("-3")).filter(
      (n) => n >= 0,
      (n) => new RangeError(`negative age: ${n}`),
    );
    expect(age.error).toEqual(new RangeError("negative age: -3"));
  });

  it("wraps a low-level error, and makes a typed one", () => {
    const query = Try.of(throwing(boom));
    expect(query.mapFailure((cause) => new Error("query failed", { cause })).error.cause).toBe(
      boom,
    );
    expect(query.toEither().mapLeft((e) => `load failed: ${e.message}`)).toEqual(
      left("load failed: boom"),
    );
  });

  it("zips, and fails at the first failure", () => {
    const [a, b, c] = [1, 2, 3].map((n) => Try.success(n));
    expect(Try.all([a, b, c]).map(([x, y, z]) => x + y + z)).toEqual(Try.success(6));
    expect(Try.all([a, Try.failure(boom), Try.failure("later")]).error).toBe(boom);
  });

  it("times out", async () => {
    expect((await Future.of(() => delay(50), { timeout: 1 })).error.name).toBe("TimeoutError");
  });

  it("differs on purpose: a success with no value stays one in Option and Either", () => {
    const ran = Try.of(() => null);
    expect([ran.getOrNull(), ran.toOption(), ran.toEither()]).toEqual([
      null,
      Option.some(null),
      right(null),
    ]);
  });
});

describe("Vavr", () => {
  const person = (name, email, age) =>
    Validated.all({
      name: Validated.valid(name.trim()).filter(
        (s) => s.length >= 2,
        () => "name is too short",
      ),
      email: Validated.valid(email).filter(
        (s) => s.includes("@"),
        () => "email has no @",
      ),
      age: Validated.valid(age).filter(
        (n) => n >= 0 && n <= 150,
        () => "age is out of range",
      ),
    });

  it("validates a form", () => {
    const refused = person("", "invalid-email", -5);
    expect(refused.errors).toEqual(["name is too short", "email has no @", "age is out of range"]);
    expect([refused.toEither(), refused.toOption()]).toEqual([left(refused.errors), Option.none()]);
    expect(person("John", "john@example.com", 30).get()).toEqual({
      name: "John",
      email: "john@example.com",
      age: 30,
    });
  });

  it("works with Options", () => {
    const hello = Option.fromNullable("Hello");
    expect(
      hello
        .map((s) => s.toUpperCase())
        .filter((s) => s.length > 3)
        .getOrElse("DEFAULT"),
    ).toBe("HELLO");
    expect([Option.fromNullable(null), Option.when(5 > 3, () => 42)]).toEqual([
      Option.none(),
      Option.some(42),
    ]);
    expect(
      Option.all([Option.some("John"), Option.some("Doe")])
        .map((names) => names.join(" "))
        .get(),
    ).toBe("John Doe");
  });

  it("works with Try and Either", () => {
    const report = (text) =>
      Try.of(() => toInt(text))
        .map((n) => `Result: ${n * 2}`)
        .recover((e) => e.name)
        .get();
    expect([report("123"), report("abc")]).toEqual(["Result: 246", "SyntaxError"]);
    expect(right(42).flatMap((n) => (n > 0 ? right(n * 2) : left("negative")))).toEqual(right(84));
    expect(Try.fromEither(right(42))).toEqual(Try.success(42));
  });
});

describe("ytry", () => {
  it("captures a division by zero", () => {
    expect(Try.of(() => 1 + 1)).toEqual(Try.success(2));
    expect(String(Try.of(() => divide(1, 0)))).toBe("Failure(RangeError: Division by zero)");
  });

  it("loads a table, and recovers from a missing or a wrong file", () => {
    const errors = [];
    const load = (read) =>
      Try.of(read)
        .map(JSON.parse)
        .filter(Array.isArray)
        .tapFailure((e) => errors.push(e))
        .recover(() => []);
    expect(
      [throwing(boom), () => "{}", () => '[{"id":1}]'].map((read) => load(read).get()),
    ).toEqual([[], [], [{ id: 1 }]]);
    expect(errors).toEqual([boom, expect.any(NoSuchElementError)]);
  });

  it("falls back lazily", () => {
    expect(Try.of(() => JSON.parse('["missing_quote]')).getOrElseGet(() => [])).toEqual([]);
    expect(Try.of(() => JSON.parse("[]")).getOrElseGet(unreachable)).toEqual([]);
  });

  it("flattens one level, and no further", () => {
    expect(Try.of(() => Try.success("ok")).flatten()).toEqual(Try.success("ok"));
    expect(
      Try.of(() => Try.failure(boom))
        .flatten()
        .flatten(),
    ).toEqual(Try.failure(boom));
    expect(() =>
      Try.of(() => Try.success("ok"))
        .flatten()
        .flatten(),
    ).toThrow("Try.flatten");
  });

  it("drops failures from a list", () => {
    expect(
      [1, 2, 3, 4].flatMap((n) =>
        Try.success(n)
          .filter((x) => x % 2 === 1)
          .toArray(),
      ),
    ).toEqual([1, 3]);
  });
});
