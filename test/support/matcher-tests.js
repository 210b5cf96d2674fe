// The same table runs in Vitest, on the sources, and in Jest, Vitest and `bun:test`, on the package. Traces are on.
export function matcherTests({ test, expect, trygen, resultMatchers }) {
  const { AsyncEither, Either, Future, Option, TaggedError, Try, UsageError, Validated } = trygen;
  expect.extend(resultMatchers);

  class OutOfStock extends TaggedError("OutOfStock", ({ sku }) => `No ${sku} left`) {}
  class Declined extends TaggedError("Declined") {}
  const gone = (sku = "tea") => Either.left(new OutOfStock({ sku }));
  const { right, left } = Either;

  /** A result, a matcher, its arguments, and whether it passes. */
  const CASES = [
    ...[Try.success, right, Option.some, Validated.valid].flatMap((ok) => [
      [ok(1), "toSucceed", [], true],
      [ok(1), "toSucceed", [1], true],
      [ok(1), "toSucceed", [2], false],
      [ok(1), "toFail", [], false],
      [ok("a"), "toFail", ["a"], false],
    ]),
    ...[Try.failure, left, Option.none, Validated.invalid].flatMap((no) => [
      [no(1), "toFail", [], true],
      [no(1), "toSucceed", [], false],
      [no(1), "toSucceed", [1], false],
    ]),
    [left(new Error("disk full")), "toFail", [/full/], true],
    [left(new Error("disk full")), "toFail", [/full/g], true],
    [left(new Error("disk full")), "toFail", [/empty/], false],
    [left("disk full"), "toFail", [/^disk/], true],
    [left({ message: "disk full" }), "toFail", [/full/], true],
    [left(42), "toFail", [/42/], false],
    [right("full"), "toFail", [/full/], false],
    [Validated.invalid("too short", "no digit"), "toFail", [/digit/], true],
    [right(), "toSucceed", [undefined], true],
    [right(1), "toSucceed", [undefined], false],
    [right({ a: 1, b: undefined }), "toSucceed", [{ a: 1 }], true],
    [right({ a: 1, b: 2 }), "toSucceed", [{ a: 1 }], false],
    [right({ a: 1, b: 2 }), "toSucceed", [expect.objectContaining({ a: 1 })], true],
    [right({ id: 7 }), "toSucceed", [{ id: expect.any(String) }], false],
    [right(new Set([1])), "toSucceed", [new Set([1])], true],
    [right(new Set([1])), "toSucceed", [new Set([2])], false],
    [
      right([Option.some(new Map([[1, 2]]))]),
      "toSucceed",
      [[Option.some(new Map([[1, 2]]))]],
      true,
    ],
    [
      right([Option.some(new Map([[1, 2]]))]),
      "toSucceed",
      [[Option.some(new Map([[1, 3]]))]],
      false,
    ],
    [right(Option.some({ a: 1, b: 2 })), "toSucceed", [Option.some({ a: 1 })], false],
    [right(Option.some(1)), "toSucceed", [Try.success(1)], false],
    [gone(), "toFail", [OutOfStock], true],
    [gone(), "toFail", [Error], true],
    [gone(), "toFail", [Declined], false],
    [gone(), "toFail", ["OutOfStock"], true],
    [gone(), "toFail", ["No tea left"], false],
    [left({ _tag: "Plain" }), "toFail", ["Plain"], true],
    [left("gone"), "toFail", ["gone"], true],
    [left("gone for good"), "toFail", ["gone"], false],
    [left("gone for good"), "toFail", [expect.stringContaining("gone")], true],
    [left(null), "toFail", ["gone"], false],
    [left(1), "toFail", [undefined], false],
    [gone(), "toFail", [new OutOfStock({ sku: "tea" })], true],
    [left(new Declined({ id: 1 })), "toFail", [new Declined({ id: 2 })], false],
    [gone(), "toFail", [expect.objectContaining({ sku: "tea" })], true],
    [Try.failure(new Error("a")), "toFail", [new Error("a")], true],
    [Try.failure(new Error("a")), "toFail", [new TypeError("a")], false],
    [Validated.invalid("a", "b"), "toFail", [["a", "b"]], true],
    [Validated.invalid("a"), "toFail", ["a"], false],
    [Option.none(), "toFail", [Error], false],
  ];

  /** The text of what an assertion throws, without colours. */
  function missOf(assertion) {
    try {
      assertion();
    } catch (error) {
      return error.message.replace(new RegExp(`${String.fromCharCode(27)}\\[\\d+m`, "g"), "");
    }
    return "passed";
  }

  test("passes and misses as the table says, and the other way round under .not", () => {
    const wrong = CASES.filter(([result, matcher, args, passes]) => {
      const [plain, negated] = [expect(result), expect(result).not].map((each) =>
        missOf(() => each[matcher](...args)),
      );
      return (plain === "passed") !== passes || (negated === "passed") === passes;
    });
    expect(
      wrong.map(([result, matcher, args]) => `${result} ${matcher} ${args.map(String)}`),
    ).toEqual([]);
  });

  test("shows the reason of a failure that was not expected, with its stack, its cause and its trace", () => {
    function takeStock() {
      const error = new OutOfStock({ sku: "tea", cause: new RangeError("shelf is empty") });
      const result = left(error);
      return [result];
    }
    const result = Either.gen(function* placeOrder() {
      yield* takeStock()[0];
    });
    const text = missOf(() => expect(result).toSucceed());
    expect(text).toMatch(
      /Expected a success, but got Left\(OutOfStock: No tea left .*\s*"?sku"?: "tea"/,
    );
    expect(text).toMatch(
      /\| +at takeStock [^]*Caused by RangeError: shelf is empty[^]*via takeStock .*\n +via placeOrder /,
    );
    expect(missOf(() => expect(Validated.invalid(new Error("a"), 2)).toSucceed())).toMatch(
      /Invalid\(Error: a, 2\)\n +\| Error: a\n +\| +at /,
    );
    expect(missOf(() => expect(Option.none()).toSucceed())).toMatch(
      /Expected a success, but got None\s*$/,
    );
  });

  test("shows a diff of the payloads", () => {
    const diff = /- +"cents": 450,\n\+ +"cents": 495,/;
    expect(missOf(() => expect(right({ cents: 495 })).toSucceed({ cents: 450 }))).toMatch(diff);
    expect(missOf(() => expect(left({ cents: 495 })).toFail({ cents: 450 }))).toMatch(diff);
    expect(missOf(() => expect(right(495)).toSucceed("450"))).toMatch(/"450"[^]*495/);
    expect(missOf(() => expect(gone()).toFail(new OutOfStock({ sku: "piano" })))).toMatch(
      /Expected: OutOfStock: No piano left[^]*Received: OutOfStock: No tea left/,
    );
  });

  test("says what it wanted, and what was there", () => {
    for (const [assertion, text] of [
      [() => expect(right(450)).toFail(), "Expected a failure, but got Right(450)"],
      [
        () => expect(gone()).toFail(Declined),
        "Expected a failure of the class Declined, but got Left(OutOfStock: No tea left",
      ],
      [
        () => expect(left("late")).toFail("gone"),
        'Expected a failure with "gone", but got Left("late")',
      ],
      [() => expect(right(450)).not.toSucceed(), "Expected a failure, but got Right(450)"],
      [() => expect(right(450)).not.toSucceed(450), "Expected anything else, but got Right(450)"],
      [() => expect(left("late")).not.toFail(), 'Expected a success, but got Left("late")'],
      [
        () => expect(left("late")).not.toFail("late"),
        'Expected anything else, but got Left("late")',
      ],
    ])
      expect(missOf(assertion)).toContain(text);
  });

  test("throws for anything but a sync result, under .not too", () => {
    const pending = [Future.success(1), AsyncEither.left(1), Promise.resolve(right(1))];
    for (const value of [...pending, 1, undefined, { _tag: "Right", right: 1 }])
      for (const matcher of ["toSucceed", "toFail"])
        for (const assertion of [expect(value), expect(value).not]) {
          expect(() => assertion[matcher]()).toThrow(UsageError);
          expect(() => assertion[matcher]()).toThrow(
            pending.includes(value) ? "Await it first" : "Give expect a Try",
          );
        }
    expect(() => expect(gone()).not.toFail((reason) => reason)).toThrow("no predicate");
  });

  test("works after `resolves`, and as an asymmetric matcher", async () => {
    await expect(Promise.resolve(right(1))).resolves.toSucceed(1);
    expect([right(1), gone()]).toEqual([expect.toSucceed(1), expect.toFail(OutOfStock)]);
  });
}
