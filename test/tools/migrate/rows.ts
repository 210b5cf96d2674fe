// Each row is a function's body on neverthrow, and then what its new text must hold.

/** These do the same afterwards, and get no TODO. */
export const KEPT = [
  [
    `const same = <T,>(x: T) => x, cat = ok<"cat", string>("cat"); let pet = cat.map<"cat" | "dog">(same); log(pet); pet = pet.map(() => "dog" as const); const wide = pet.unwrapOr("cat"); return wide === "dog";`,
  ],
  [
    `const pets = { cat: (): "cat" => "cat" }; return bad().mapErr<"cat" | "dog">(pets.cat).match(String, (pet) => pet === "dog");`,
  ],
  [`interface Reply { isOk: boolean } const reply: Reply = { isOk: good().isOk() }; return reply;`],
  // Types
  [
    `const r: Result<number, string> = good(); const a: ResultAsync<number, string> = goodLater(); return [r, a];`,
    "r: Either<string, number>",
    "a: AsyncEither<string, number>",
  ],
  [
    `const r: Result<Result<1, 2>, ResultAsync<3, 4>> = ok(ok(1)); return r;`,
    "Either<AsyncEither<4, 3>, Either<2, 1>>",
  ],
  [
    `const r: import("neverthrow").Result<number, string> = good(); return r;`,
    `import("trygen").Either<string, number>`,
  ],
  [
    `type ValueIn<R> = R extends Result<infer T, unknown> ? T : never;
    type ErrorIn<R> = R extends Result<unknown, infer E> ? E : never;
    const r = good(); const both: [ValueIn<typeof r>, ErrorIn<typeof r>] = [1, "e"];
    return [both[0].toFixed(), both[1].length];`,
    `Branded<"Either", unknown, infer T>`,
  ],
  [
    `type ValueIn<R> = R extends ResultAsync<infer T, unknown> ? T : never;
    const a = goodLater(); const n: ValueIn<typeof a> = 1; return n.toFixed();`,
    "AsyncEither<unknown, infer T>",
  ],
  [
    `type ValueIn<R> = R extends Ok<infer T, infer _> ? T : never; const n: ValueIn<Result<number, 1>> = 1; return n.toFixed();`,
    "Right<infer T>",
  ],
  [
    `const o: Ok<number, never> = ok(1); const e: Err<never, string> = err("e"); return [o.value, e.error];`,
    "Either.right(1) as Right<number>",
    `Either.left("e") as Left<`,
    "[o.right, e.left]",
  ],
  [
    `const f = (n: number): Ok<number, string> => ok(n); return f(1).value;`,
    "Right<number> => Either.right(n) as Right<number>",
  ],
  [
    `const f = (o: Ok<number, string>) => o.value; return f(ok(1));`,
    "f(Either.right(1) as Right<number>)",
  ],
  [
    `const f = <T>(o: Ok<T, never>) => o.value; const same = <T>(x: T) => x; return [f(ok(1)), same(ok(2))];`,
    "f(Either.right(1) as Right<number>)",
    "same(Either.right(2))",
  ],
  [
    `const n: Ok<number, 1>["value"] = 1; const m: { value: 2 }["value"] = 2; return [n, m];`,
    `Right<number>["right"]`,
    `{ value: 2 }["value"]`,
  ],
  [
    `const r = ok(1); const make = () => err("e"); return [r.value + ok(2).value, make().error, (await ok(3)).value, [ok(4)][0]!.value];`,
    "r.get()",
    "make().getLeft()",
  ],
  [
    `const { value } = ok(1); return value + 1;`,
    "const { right: value } = Either.right(1) as Right<number>",
  ],

  [`const r = good().isOk() ? ok(1) : ok(2); return r.value;`, "r.get()"],
  [
    `const given = [1][0]; const name = given ? good(given) : ok(undefined); if (name.isErr()) return 0;
     const row: { name?: number } = name.value ? { name: name.value + 1 } : {}; return row;`,
    "name.right ? { name: name.right + 1 }",
  ],
  [
    `const r = good().isOk() ? bad() : err(null); return r.isErr() && r.error && r.error.length;`,
    "r.left && r.left.length",
  ],
  [
    `const r = ok(ok(1)), inner = r.value; return [ok(ok(2)).value.isOk(), inner.isOk()];`,
    "r.get()",
  ],

  // Making
  [
    `return [ok(1), ok(), new Ok(2), err("e"), err(), new Err("f")];`,
    `[Either.right(1), Either.right(), Either.right(2), Either.left("e"), Either.left(undefined), Either.left("f")]`,
  ],
  [
    `return [okAsync(1), okAsync(), errAsync("e"), errAsync()];`,
    `AsyncEither.right(1), AsyncEither.right(), AsyncEither.left("e"), AsyncEither.left(undefined)`,
  ],
  [
    `const r = err({ ids: [1] }); const s: Result<1, Problem> = r; return s;`,
    "Either.left<{ ids: number[] }>({ ids: [1] })",
  ],
  [
    `const r = errAsync({ ids: [1] }); const s: ResultAsync<1, Problem> = r; return s;`,
    "AsyncEither.left<",
  ],
  [`const s: Result<1, Problem> = err({ ids: [1] }); return s;`, "Either.left({ ids: [1] })"],
  [
    `const f = (n: number): Result<1, Problem> => { return n ? err({ ids: [n] }) : ok(1); }; return f(1);`,
    "Either.left({ ids: [n] })",
  ],
  [`let r = err({ code: 1 }); log(r); r = err({ code: 2 }); return r;`],
  [
    `type ValueOf<F> = F extends () => Result<infer T, unknown> ? T : never; const n: ValueOf<typeof good> = 1; return n.toFixed();`,
    "Either<unknown, infer T>",
  ],
  [
    `let r: Result<number, string> = ok<number, string>(1); log(r); r = err<number, string>("e"); return r;`,
    "Either.right(1) as Either<string, number>",
  ],
  [
    `return [1, 2].reduce((sum, n) => sum.andThen((m) => goodLater(m + n)), okAsync<number, string>(0));`,
    "AsyncEither.right(0) as AsyncEither<string, number>",
  ],
  [
    `return [errAsync<number, string>("e").map((n) => n + 1), ok<1 | 2>(1), err<never, "a" | "b">("a"), err<number>("e" as never)];`,
    `(AsyncEither.left("e") as AsyncEither<string, number>).map`,
    "Either.right<1 | 2>(1)",
  ],
  [
    `return [[2].map(ok), good().andThen(ok), ["e"].map(err)];`,
    ".map((value) => Either.right(value))",
    `["e"].map(Either.left)`,
  ],
  [
    `const api = { ok, no: err }; return [api.ok(1), api.no("e")];`,
    "{ ok: Either.right, no: Either.left }",
  ],
  [`const pair = [1] as const; return ok(...pair);`, "Either.right(...pair)"],

  // Reading
  [
    `return [good(), bad()].map((r) => (r.isOk() ? r.value + 1 : r.error.length));`,
    "r.isRight() ? r.right + 1 : r.left.length",
  ],
  [
    `return [good(), bad()].filter((r) => r.isErr()).map((r) => r.error);`,
    "r.isLeft()).map((r) => r.left)",
  ],
  [
    `return [good(), bad()].map((r) => ("value" in r ? r["value"] : r.error));`,
    `"right" in r ? r["right"] : r.left`,
  ],
  [
    `const r = [good()].at(0); return [r?.isOk() && r.value, r?.map((n) => n + 1), r?.unwrapOr?.(0), (r as any).value];`,
    "r?.isRight() && r.right",
    "(r as any).right",
  ],
  [
    `const r = good(); if (r.isErr()) return; const { value } = r, { value: n = 2 } = r; return [value, n];`,
    "{ right: value }",
    "{ right: n = 2 }",
  ],
  [
    `return [bad()].filter((r) => r.isErr()).map(({ error }) => error);`,
    "({ left: error }) => error",
  ],
  [
    `const r = good(); let value = 0, n = 0; if (r.isOk()) { ({ value } = r); ({ value: n } = r); } return [value, n];`,
    "({ right: value } = r)",
    "({ right: n } = r)",
  ],
  [
    `const read = <R extends Result<number, string>>(r: R) => r.isOk() && r.value; return read(good());`,
    "r.right",
  ],
  [
    `return [good(), bad()].map((r) => (r instanceof Ok ? r.value : r instanceof Err));`,
    "r.isRight() ? r.right",
  ],
  [
    `return [good(), bad(), goodLater(), null, 1].map((x: unknown) => [x instanceof Ok, !(x instanceof Err), x instanceof ResultAsync, x instanceof Ok === true, x instanceof Ok || 0]);`,
    "Either.is(x) && x.isRight()",
    "AsyncEither.is(x)",
  ],
  [`const next = (): unknown => good(); return next() instanceof Ok;`, "[next()].some("],
  [
    `return [good().unwrapOr(0), bad().unwrapOr(0), badLater().unwrapOr(null), bad().unwrapOr<number[]>([])];`,
    "good().getOrElse(0)",
    "getOrElse([] as number[])",
  ],
  [
    `return [good()._unsafeUnwrap({ withStackTrace: true }), bad()._unsafeUnwrapErr()];`,
    "good().get()",
    "bad().getLeft()",
  ],
  [`try { return bad()._unsafeUnwrap(); } catch { return "thrown"; }`, "bad().get()"],
  [
    `return [good(), bad()].map((r) => r.match((n) => n + 1, (e) => e + "!"));`,
    `r.fold((e) => e + "!", (n) => n + 1)`,
  ],
  [
    `const say = (s: string) => (log(s), String); return goodLater().match(say("first"), say("second"));`,
    `match({ Right: say("first"), Left: say("second") })`,
  ],
  [
    `return bad().match(\n  // it worked\n  (n) => n,\n  // it did not\n  (e) => e,\n);`,
    "// it worked\n  Right: (n) => n,\n  // it did not\n  Left: (e) => e,\n})",
  ],
  [`return good().match(boom, () => 0);`, "fold(() => 0, boom)"],
  [
    `return [good().match<string[]>(() => [], (e) => [e]), bad().match<1, 2>(() => 1, () => 2)];`,
    "(): string[] => []",
    "fold((): 2 => 2, (): 1 => 1)",
  ],

  // Chaining
  [
    `return [[good(), bad()].map((r) => r.map((n) => n + 1).mapErr((e) => e + "!")), badLater().map(boom).mapErr(wait), goodLater().map(wait)];`,
    ".mapLeft((e)",
  ],
  [
    `return [good().andThen(bad), good().andThrough(() => good(2)), goodLater().andThrough(badLater), goodLater().andThen(good)];`,
    "good().flatMap(bad)",
    "goodLater().flatTap(badLater)",
  ],
  [
    `return [bad().orElse((e) => ok(e.length)), badLater().orElse((e) => errAsync([e]))];`,
    "bad().recoverWith((e) =>",
  ],
  [
    `return [good().map<1 | 2>(n => (n ? 1 : 2)), goodLater().map<string[]>(async () => []), bad().mapErr<"x">(function () { return "x"; })];`,
    "map((n): 1 | 2 =>",
    "async (): Promise<string[]> =>",
    `function (): "x" {`,
  ],
  [
    `return [good().andThen<1, "x">(() => ok(1)), goodLater().andThen<1, "x">(() => okAsync(1)), good().andThen<Result<1, 2>>(() => ok(1)), good().map<string>(String)];`,
    `(): Either<"x", 1> =>`,
    `(): AsyncEither<"x", 1> =>`,
    "(): Either<2, 1> =>",
  ],
  [
    `return goodLater().map((n) => (n > 0 ? badLater() : log(n))).map((x) => typeof x);`,
    "map(async (n) =>",
  ],
  [
    `return [good().andTee(boom), bad().orTee(boom), good().andTee((n) => log(n))];`,
    "tap(Try.lift(boom))",
    "tapLeft(Try.lift(boom))",
  ],
  [
    `return [await goodLater().andTee(boom), await badLater().orTee(async (e) => { log(await wait(e, 9)); throw 1; })];`,
    "tap(Future.lift(boom))",
    "tapLeft(Future.lift(async",
  ],
  [
    `let sum = 0; const r = good().andTee((n) => { sum += n; }); await goodLater().andTee((n) => (sum += n)); return [r, sum];`,
    "good().tap((n) =>",
    "goodLater().tap((n) =>",
  ],
  [`return good().map(() => null as any).andTee((x) => x.id);`, "Try.lift"],
  [`return good().map(() => [] as number[][]).andTee(([[n]]) => n);`, "Try.lift"],
  [
    `const a = good().asyncAndThen(goodLater); log("next"); return [a, await bad().asyncAndThen(goodLater)];`,
    "AsyncEither.fromEither(good().fold(Either.left, goodLater))",
    "await bad().toAsync().flatMap(goodLater)",
  ],
  [
    `const a = good().asyncMap(async (n) => log(n)), b = bad().asyncMap(wait); log("next"); return [a, b];`,
    "AsyncEither.fromEither(",
  ],
  [
    `const a = good().asyncAndThrough(goodLater), b = good(2).asyncAndThrough((value) => badLater(value)); log("next"); return [a, b];`,
    "(value) => goodLater(value).map(() => value)",
  ],
  [
    `try { const a = good().asyncMap((n) => wait(boom(n))); return a; } catch { return "at once"; }`,
    "AsyncEither.fromEither(",
  ],
  [
    `const f = (n: number) => (n ? good().asyncMap(wait).map((m) => m + n) : goodLater()); return f(1);`,
    "good().toAsync().map(wait)",
  ],

  // From what throws
  [
    `return [fromThrowable(boom, String)(), Result.fromThrowable(JSON.parse, () => "no")("1")];`,
    "Either.lift(boom, String)()",
    "Either.lift(JSON.parse",
  ],
  [
    `return [fromThrowable(boom)(), fromAsyncThrowable(async () => boom())(), fromThrowable(boom, undefined)()];`,
    "Either.lift(boom, (thrown) => thrown)",
  ],
  [
    `const make = (h?: (e: unknown) => string) => fromThrowable(boom, h); return [make()(), make(() => "h")()];`,
    "h ?? ((thrown) => thrown)",
  ],
  [
    `return [fromAsyncThrowable(() => wait(boom()), String)(), ResultAsync.fromThrowable(wait<1>, String)(1)];`,
    "AsyncEither.lift(() => wait(boom()), String)()",
  ],
  [
    `return fromThrowable<typeof boom, "a" | "b">(boom, () => "a")();`,
    `Either.lift(boom, (): "a" | "b" => "a")`,
  ],
  [
    `const r = fromThrowable(boom, () => ({ ids: [1] }))(); const s: Result<number, Problem> = r; return s;`,
  ],
  [
    `const parse = <T = object>(s: string) => JSON.parse(s) as T & { id?: 1 };
    const f = (): Result<Problem, string> => fromThrowable(() => parse("{}"), String)();
    return f();`,
    "(): Problem => parse",
  ],
  [
    `return [fromPromise(wait(1), String), ResultAsync.fromPromise<number, string>(Promise.reject(2), String)];`,
    "AsyncEither.fromPromise(wait(1), String)",
    "AsyncEither.fromPromise<number, string>(",
  ],
  [
    `return [fromSafePromise(wait(1)), ResultAsync.fromSafePromise<number, string>(wait(2)).andThen(bad), fromSafePromise(wait(3) as any)];`,
    "AsyncEither.fromEither(wait(1).then((value) => Either.right(value)))",
  ],
  [`return fromSafePromise(Promise.reject("rejected"));`],
  [
    `const a: ResultAsync<number, never> = fromSafePromise(new Promise((resolve) => resolve(1))); return a;`,
    "new Promise<number>(",
  ],
  [
    `return [new ResultAsync(wait(good())), new ResultAsync<number, string>(new Promise((resolve) => resolve(bad())))];`,
    "AsyncEither.fromEither(wait(good()))",
    "new Promise<Either<string, number>>(",
  ],
  [`return [wait(1)].map(fromSafePromise);`, "(promise) => AsyncEither.fromEither("],

  // Combining
  [
    `return [Result.combine([good(), ok("a")]).map(([n, s]) => n + s.length), Result.combine([good(), bad(2), bad(3)]), Result.combine([])];`,
    "Either.all([good(), bad(2), bad(3)])",
  ],
  [
    `const r: Result<number[], string> = Result.combine([good(), good(2)]); const a: ResultAsync<number[], string> = ResultAsync.combine([1, 2].map(goodLater)); return [r, a];`,
  ],
  [
    `const r: Result<number[], string[]> = Result.combineWithAllErrors([bad(), good(), bad(2)]); return r;`,
    "Either.accumulate([bad(), good(), bad(2)]).mapLeft((errors) => [...errors])",
  ],
  [
    `const a: ResultAsync<number[], string[]> = ResultAsync.combineWithAllErrors([badLater(1, 30), badLater(2)]); return a;`,
    "AsyncEither.accumulate(",
  ],
  [
    `return ResultAsync.combine([badLater(1, 30), badLater(2), new ResultAsync(wait(0, 60).then(good))]);`,
    ".mapLeft(([first]) => first)",
  ],
  [`return Result.combineWithAllErrors([bad()]).isOk();`, "Either.accumulate([bad()]).isRight()"],
  [
    `const lists = [[good(), bad()]]; return [lists.map(Result.combine), lists.map(Result.combineWithAllErrors), [[badLater()]].map(ResultAsync.combine)];`,
  ],

  // Blocks
  [
    `return safeTry(function* () { const n = yield* good(); return ok(n + (yield* bad())); });`,
    "Either.gen(function* () { const n = yield* good(); return n + (yield* bad()); })",
  ],
  [
    `return safeTry(async function* () { if ((yield* goodLater()) > 0) return err("e"); return ok(); });`,
    `return yield* Either.left("e"); return; }`,
  ],
  [
    `return [0, 1].map((n) => safeTry(function* () { if (n) return ok(); return ok(yield* good()); }));`,
    "return undefined;",
  ],
  [`return safeTry(function* () { return bad(); });`, "return yield* bad();"],
  [
    `return safeTry(function* () { return (yield* good()) ? ok(1) : err("e"); });`,
    "return yield* ((yield* good()) ? Either.right(1) : Either.left(",
  ],
  [
    `return [safeTry(async function* () { return wait(good()); }), safeTry(async function* () { return await wait(bad()); }), safeTry(async function* () { return okAsync(1); })];`,
    "return yield* await wait(good())",
    "return yield* await wait(bad())",
    "return 1;",
  ],
  [
    `return safeTry(async function* () { return ok(wait(1)); }).map((p) => p instanceof Promise);`,
    ".flatten()",
  ],
  [`return safeTry(function* () { return ok(bad()); });`],
  [`const r: Result<"a" | "b", never> = safeTry(function* () { return ok("a"); }); return r;`],
  [
    `const r: Result<{ kind: "a" }, never> = safeTry(function* () { return ok({ kind: "a" }); }); return r;`,
  ],
  [
    `return safeTry(function* () { const inner = () => { return err("inner"); }; return ok(inner().isErr()); });`,
    `{ return Either.left("inner"); }`,
  ],
  [`return safeTry(function* () { return ok(yield* safeTry(function* () { return bad(); })); });`],
  [
    `return safeTry(function* () { const fail = (): never => { throw "boom"; }; return fail(); });`,
    "return fail();",
  ],
  [`return safeTry(function* () { try { return err("e"); } finally { boom(); } });`, ".flatten()"],
  [`return safeTry(function* () { return ok(/* why */ 1); });`, "/* why */"],
  [
    `function* body() { return ok(yield* good()); } return [safeTry(body), body().next().value];`,
    "Either.gen(body).flatten()",
  ],
  [
    `async function* body() { yield* badLater(); return ok(1); } return safeTry(body);`,
    "Either.gen(body).flatten()",
  ],
  [
    `function* twice(n: number) { return 2 * (yield* good(n)); } return safeTry(function* () { return ok(yield* twice(2)); });`,
  ],
  [
    `function* body(): Generator<Err<never, string>, Result<number, string>> { return ok(yield* good()); } return safeTry(body);`,
    "Generator<Left<string>, Either<string, number>>",
  ],
  [
    `const self = { n: 2 }; return safeTry(function* (this: typeof self) { return good(this.n); }.bind(self));`,
    "Either.gen(self, function*",
  ],
  [
    `return safeTry<number, string>(function* () { return ok(yield* good()); }).mapErr((e) => e.length);`,
    "as Either<string, number>)",
  ],
  [
    `return safeTry(async function* () { return ok((yield* good().safeUnwrap()) + (yield* goodLater().safeUnwrap())); });`,
    "(yield* good()) + (yield* goodLater())",
  ],
  [
    `return safeTry(function* () { if (yield* good()) yield err("e"); log("after"); return ok(1); });`,
    `yield* Either.left("e");`,
  ],
  [
    `function* rows() { yield ok(1); yield err("e"); } return [...rows()];`,
    `yield Either.left("e")`,
  ],
  [`return safeTry(function* () { for (const n of [1, 2]) yield* bad(n); return ok(); });`],

  [
    `return safeTry(async function* () { for await (const n of [wait(1)]) log(yield* ok(n)); return ok(); });`,
    "return;",
  ],

  // Look-alikes
  [
    `const box = { value: 1, error: 2, isOk: () => true, mapErr: () => 3, match: (a: 1, b: 2) => a - b };
    const { value } = box; return [good(), value, box.error, box.isOk(), box.mapErr(), box.match(1, 2), "a".match(/a/)?.[0]];`,
    "{ value } = box",
    "box.error, box.isOk(), box.mapErr(), box.match(1, 2)",
  ],
  [`log(ok(1)); return [(n: number) => n].map((ok) => ok(2));`, "(ok) => ok(2)"],
  [
    `const r = good().map((value) => ({ value })); return r.isOk() && r.value.value;`,
    "r.right.value",
  ],
  [
    `const Either = 1, Try = 2; type Right = 3; const o: Ok<Right, never> = ok(3); return [Either, Try, o.andTee(boom)];`,
    "Either as TrygenEither",
    "TrygenRight<Right>",
  ],
  [
    `const r = good()\nr.asyncAndThen(goodLater)\nok<number, string>(1).map(log)\nreturn r`,
    "\n;(Either.right(1) as",
  ],

  // Rarer spellings
  [`const r = ok<number>(1); return r;`, "Either.right<number>(1)"],
  [
    `const pick = (n: number) => n > 0 ? good() : bad(); const r = pick(1).isOk() ? pick(0) : ok(2); return r;`,
    "isRight()",
  ],
  [
    `const flag = [1].length > 0; const r = flag ? good() : ok(2); return r.isOk() ? r.value : 0;`,
    "r.right",
  ],
  [
    `const o = { step: (n: number) => goodLater().map((m) => m + n) }; return good().asyncAndThen(o.step);`,
    "o.step",
  ],
  [
    `const steps = { note: (n: number) => log(String(n)) }; return good().andTee(steps.note);`,
    "steps.note",
  ],
  [
    `const flag = [1].length > 0; return safeTry(function* () { const n = flag ? yield* good() : 0; return ok(n); });`,
    "Either.gen",
  ],
  [`return (await goodLater()).unwrapOr(0) + (bad() ?? good()).unwrapOr(2);`, "getOrElse"],
];

/** These cannot be kept. Each is a body, and words of the TODO that it gets. */
export const FLAGGED = [
  [
    `const maybe = good() as unknown as { _unsafeUnwrap?: () => unknown }; return typeof maybe._unsafeUnwrap;`,
    "describes neverthrow's results by hand",
  ],
  [
    `interface Outcome { isOk(): boolean; value?: number } return (good() as unknown as Outcome).isOk();`,
    "describes neverthrow's results by hand",
  ],
  [
    `interface Oven { heat(): Result<1, string> } const oven = { heat: () => ({ isErr: () => true, error: "cold" }) } as unknown as Oven; return oven.heat().isErr();`,
    "stands in for a result",
  ],
  [
    `return safeTry(function* () { try { yield* bad(); yield* bad(); } finally { log("cleanup"); } return ok(); });`,
    "runs the cleanup",
  ],
  [
    `function* ns() { try { yield 1; } finally { log("closed"); } } return safeTry(function* () { for (const n of ns()) yield* bad(n); return ok(); });`,
    "runs the cleanup",
  ],
  [
    `return safeTry(function* () { using _ = { [Symbol.dispose]: () => log("closed") }; yield* bad(); return ok(); });`,
    "runs the cleanup",
  ],
  [
    `return safeTry(async function* () { return ok(typeof (yield* okAsync(wait(1)))); });`,
    "holds a promise",
  ],
  [
    `return fromPromise(Promise.reject(1), async () => 2).match(String, (e) => typeof e);`,
    "awaits this mapper",
  ],
  [`try { return bad()._unsafeUnwrap(); } catch (thrown) { return thrown; }`, "throws an Error"],
  [
    `try { return good()._unsafeUnwrapErr(); } catch ({ data }: any) { return data; }`,
    "throws an Error",
  ],
  [`return JSON.stringify(good());`, "as data"],
  [`return JSON.stringify({ rows: [{ result: good() }] });`, "as data"],
  [`return { ...good() };`, "as data"],
  [`return structuredClone(good());`, "as data"],
  [`return Object.keys(good());`, "as data"],
  ["return `\n${good()}`;", "as text"],
  [`return String(good());`, "as text"],
  [`return "got " + good();`, "as text"],
  [
    `const r = [good()].at(0); const a = r?.asyncMap(async (n) => log(n)); log("next"); return a;`,
    "after the code that follows",
  ],
  [`const r: any = good(); return r.isOk();`, "has no type"],
  [
    `return good().andThen((n) => goodLater(n) as any as Result<1, 1> & PromiseLike<1>);`,
    "is async",
  ],
  [`return [good(), { value: 2 }].map((r) => ("value" in r ? 1 : 0));`, "Only some of these"],
  [`return [good(), { isOk: () => 0 }].map((r) => r.isOk());`, "can stand here"],
  [`const r = good(); return r.match.call(r, String, String);`, "can stand here"],
  [`const pair = [String, String] as const; return good().match(...pair);`, "can stand here"],
  [
    `const box = { map: (f: (n: number) => number) => f(1) }; return [box, good()].map((r) => r.map((n) => n + 1));`,
    "no longer type-checks",
  ],
  [`const steps = bad().safeUnwrap(); return steps.next().done;`, "was a generator"],
  [`class Mine extends Ok<1, never> {} return new Mine(1).isOk();`, "still neverthrow's Ok"],
  [`const { combine } = Result; return combine([good()]);`, "still neverthrow's Result"],
  [`const { isOk } = good(); return typeof isOk;`, "no longer type-checks"],
  [
    `type ErrorIn<R> = R extends Ok<unknown, infer E> ? E : never; const e: ErrorIn<Ok<1, "e">> = "e"; return e;`,
    "own side's type",
  ],
  [`const o: Ok<any, never> = ok(JSON.parse("1")); return o;`, "whole Either"],
  [
    `const fake = { isOk: () => true, value: 1 } as unknown as Result<1, 1>; return fake.isOk();`,
    "stands in for a result",
  ],
  [`const { ["ok"]: yes } = await import("neverthrow"); return yes(1);`, "still loads neverthrow"],
  [
    `const kind: Parameters<Result<1, 2>["unwrapOr"]>[0] = 1; return kind;`,
    "no longer type-checks",
  ],
];
