// The same tests run in Vitest, on the sources, and in Jest and `bun:test`, on the package.
export function equalityTests({ test, expect, trygen, resultEquality }) {
  const { AsyncEither, Either, Future, Option, TaggedError, Try, UsageError, Validated } = trygen;
  class Denied extends TaggedError("Denied") {}
  class Money {
    text = String(Math.random());
    constructor(cents) {
      this.cents = cents;
    }
  }
  const sameMoney = (a, b) =>
    a instanceof Money && b instanceof Money ? a.cents === b.cents : undefined;
  expect.addEqualityTesters([resultEquality, sameMoney]);

  const makers = [
    Try.success,
    Either.right,
    Either.left,
    Option.some,
    Validated.valid,
    Validated.invalid,
  ];
  const payloads = [
    (n) => new Set([n]),
    (n) => new Map([["key", n]]),
    (n) => [{ deep: Option.some(new Set([n])) }],
    (n) => new Denied({ id: n }),
    (n) => new Error("same", { cause: new Denied({ id: n }) }),
    (n) => Object.assign(new Error("same"), { code: n }),
    (n) => new AggregateError([new Error(String(n))], "same"),
    (n) => new [TypeError, RangeError][n - 1]("same"),
    (n) => new Money(n),
    (n) => new Denied({ line: n }),
    (n) => new Denied({ column: n }),
    (n) => Object.assign(new Error("same"), { line: 9000 + n }),
    (n) => Object.assign(new Error("same"), n === 1 ? { column: 9000 } : {}),
  ];

  test("compares payloads through the matcher's other testers, and Errors by their own fields", () => {
    for (const make of [...makers, Try.failure]) {
      for (const payload of payloads) {
        expect(make(payload(1))).toEqual(make(payload(1)));
        expect(make(payload(1))).not.toEqual(make(payload(2)));
      }
    }
  });

  test("compares them as closely inside an asymmetric matcher", () => {
    for (const payload of payloads) {
      for (const [n, verdict] of [
        [1, (it) => it],
        [2, (it) => it.not],
      ]) {
        const [one, other] = [Either.right(payload(1)), Either.right(payload(n))];
        verdict(expect([one])).toEqual(expect.arrayContaining([other]));
        verdict(expect({ one })).toEqual(expect.objectContaining({ one: other }));
      }
    }
  });

  test("looks into the Errors in a list that is a reason", () => {
    const listed = (id) => Either.left(expect.arrayContaining([new Denied({ id })]));
    expect(Either.left([new Denied({ id: 1 })])).toEqual(listed(1));
    expect(Either.left([new Denied({ id: 1 })])).not.toEqual(listed(2));
  });

  test("takes no notice of where an Error was made", () => {
    class Trimmed extends Error {
      constructor() {
        super("same");
        Error.captureStackTrace(this, Trimmed);
      }
    }
    const here = [
      new Error("same", { cause: new Denied() }),
      new Denied({ line: 1 }),
      new Trimmed(),
    ];
    const there = [
      new Error("same", { cause: new Denied() }),
      new Denied({ line: 1 }),
      new Trimmed(),
    ];
    for (const matcher of ["toEqual", "toStrictEqual", "toMatchObject"])
      expect(here.map(Either.left))[matcher](there.map(Either.left));
    expect(JSON.stringify(here.map(Try.failure))).toBe(JSON.stringify(there.map(Try.failure)));
    expect(JSON.stringify(Either.left(here[1]))).toBe(
      '{"_tag":"Left","left":{"name":"Denied","message":"","_tag":"Denied","line":1}}',
    );
    expect(here.map(Try.failure).join()).toBe(
      "Failure(Error: same),Failure(Denied),Failure(Error: same)",
    );
    expect(Try.of(() => Validated.invalid(here).get()).error.message).toBe(
      "get() on Invalid([[Error: same, Denied, Error: same]])",
    );
    expect(Try.failure(here[0]).equals(Try.failure(here[0]))).toBe(true);
  });

  test("refuses in toMatchObject what differs, inside an Error too", () => {
    for (const payload of payloads.slice(0, -1))
      expect(Either.left(payload(1))).not.toMatchObject(Either.left(payload(2)));
    expect(Try.failure(new Error("a"))).not.toMatchObject(Try.failure(new Error("b")));
    expect(Either.right([{ a: Option.some({ b: 1, c: 2 }), d: 3 }])).toMatchObject(
      Either.right([{ a: Option.some({ b: expect.any(Number) }) }]),
    );
  });

  test("tells the cases apart", () => {
    const cases = () => [...makers.map((make) => make(undefined)), Option.none()];
    cases().forEach((a, i) =>
      cases().forEach((b, j) => (i === j ? expect(a) : expect(a).not).toEqual(b)),
    );
  });

  test("takes a subset in toMatchObject, and nowhere else", () => {
    const whole = Either.right({ id: 1, name: "Ada" });
    expect(whole).toMatchObject(Either.right({ id: 1 }));
    expect({ whole }).toMatchObject({ whole: { _tag: "Right", right: { id: 1 } } });
    expect(whole).not.toMatchObject(Either.right({ id: 2 }));
    expect(whole).not.toEqual(Either.right({ id: 1 }));
    expect(Either.left(new Denied({ id: 1, at: 2 }))).toMatchObject(
      Either.left(new Denied({ id: 1 })),
    );
  });

  test("keeps asymmetric matchers, and the strictness of toStrictEqual", () => {
    expect(Try.failure(new Denied())).toEqual(Try.failure(new Denied()));
    expect(Either.left(new Denied())).toEqual(Either.left(expect.any(Denied)));
    expect(Option.some({ a: undefined })).toEqual(Option.some({}));
    expect(Option.some({ a: undefined })).not.toStrictEqual(Option.some({}));
    expect(Option.some({ a: new Denied() })).toStrictEqual(Option.some({ a: new Denied() }));
  });

  test("ends on a cycle through a result or an Error", () => {
    const cyclic = (n) => {
      const error = new Denied({ n });
      return Object.assign(error, { self: error, result: Either.left(error) }).result;
    };
    expect(cyclic(1)).toEqual(cyclic(1));
    expect(cyclic(1)).not.toEqual(cyclic(2));
  });

  test("refuses async work that was not awaited, but for the very same", () => {
    const work = AsyncEither.right(1);
    for (const [a, b] of [
      [Future.failure(new Denied()), Future.success(1)],
      [work, Either.right(1)],
      [[Either.right(1)], [work]],
    ]) {
      expect(() => expect(a).toEqual(b)).toThrow(UsageError);
      expect(() => expect(a).not.toEqual(b)).toThrow("Await it first");
    }
    expect({ work }).toEqual({ work });
  });
}
