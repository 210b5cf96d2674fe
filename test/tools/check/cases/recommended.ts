import { asyncBlock, block, testRule } from "../tester.js";

const step = (from, to) => ({ suggest: ["step", from, to] });

testRule("no-unused-result", {
  valid: [
    "void save(); void (await later()); const kept = save(); log(kept, save());",
    "let kept; kept = save(); kept ??= save();",
    "save().get(); save().fold(log, log); await later().then(log);",
    "save().tapFailure(log); find().tapLeft(log); check().tapInvalid(log); await later().tapFailure(log);",
    "save().recover(() => 0); save().tapFailure(log).finally(log); save().orElse(() => Try.success(0));",
    "find().recoverWith(() => { return Either.right(0); }); Either.left(new TypeError()).recover(log);",
    "declare const optional: Try<number> | undefined; optional?.tapFailure(log);",
    "fake.map(log); Promise.resolve(fake); JSON.parse(''); (() => 1)();",
    block("yield* save(); yield* save().map(save); yield save(); yield;"),
    "void (await Promise.all([later()])); log(await Promise.all([later()])); await Promise.all([log(), , 1]);",
    "await Promise.all([later().tapFailure(log), ...[1].map(() => later().recover(log))]);",
    "const kept = [later()]; await Promise.all(kept); kept.sort(() => 0); kept.splice(1); [1].map(log);",
  ],
  invalid: [
    ["save();", "unused", { data: { type: "Try" } }],
    ["await later();", "unused"],
    ["later();", "unused"],
    ["promised();", "unused"],
    ["await Promise.all([later(), later()]);", "list", { data: { type: "Try" } }],
    ["await Promise.all([log(), promised()]);", "list"],
    [
      "await Promise.allSettled([later().tapFailure(log), find()]);",
      "list",
      { data: { type: "Either" } },
    ],
    ["await Promise.all([1].map(later));", "list"],
    ["await Promise.all([...[1].map(async () => save())]);", "list"],
    ["[1].map(() => save());", "list"],
    ["await Promise.race([later()]);", "unused"],
    ["maybe().map(log);", "unused", { data: { type: "Option" } }],
    ["Attempt.of(log);", "unused"],
    ["Try.success(1);", "unused"],
    ["flag && save();", "unused"],
    ["flag ? log() : find();", "unused"],
    ["save(), log();", "unused"],
    [
      "declare const repo: { save(): Try<number> | Either<1, 2> } | undefined; repo?.save();",
      "unused",
    ],
    ["function drop<T extends Try<number>>(make: () => T) { make(); }", "unused"],
    ["save().tapFailure(log).flatMap(save);", "unused"],
    ["save().finally(log);", "unused"],
    ["save().recover(TypeError, () => 0);", "unused"],
    ["save().recoverWith(save);", "unused"],
    ["find().orElse(() => find());", "unused"],
    [block("find();"), "unused", step("find()", "yield* find()")],
    [asyncBlock("later();"), "unused", step("later()", "yield* later()")],
    [asyncBlock("promised();"), "unused", step("promised()", "yield* await promised()")],
    [asyncBlock("await later();"), "unused", step("await", "yield* await")],
    [
      block("const nested = Try.success(save()); yield* nested;"),
      "unused",
      step("yield*", "yield* yield*"),
    ],
    [block("later();"), "unused"],
    [block("save();", "Option"), "unused"],
    [block("flag && save();"), "unused"],
    [block("try {} finally { save(); }"), "unused"],
    [block("[1].forEach(() => { save(); });"), "unused"],
    ["function* ordinary() { save(); }", "unused"],
  ],
});

const star = { fix: ["yield ", "yield* "] };

testRule("require-yield-star", {
  valid: [
    block("yield* save(); function* inner() { yield 1; } log([...inner()]);"),
    "function* results() { yield save(); } void Try.all(results());",
    "fake.gen(function* () { yield save(); });",
    "const { gen } = fake; gen(function* () { yield save(); });",
    "function* walk(): Generator<number> { yield 1; yield* walk(); }",
    "function run(body: unknown) {} run(function* () { yield 1; }); (log as any)(function* () { yield 1; });",
  ],
  invalid: [
    [block("const n = yield save(); return n;"), "star", star],
    [block("yield maybe();", "Option"), "star", star],
    [asyncBlock("yield later();", "Attempt"), "star", star],
    [asyncBlock("yield promised();"), "star", { fix: ["yield ", "yield* await "] }],
    [
      asyncBlock("yield flag ? promised() : save();"),
      "star",
      { fix: [/yield (.*\(\));/, "yield* await ($1);"] },
    ],
    [block("yield (log(), save());"), "star", star],
    ["const { fn: make } = Either; make(function* (n: number) { yield find(); });", "star", star],
    [
      "const run = Try.gen; void run(1, function* () { yield save(); } satisfies object);",
      "star",
      star,
    ],
    [
      "import * as all from 'trygen'; void all.Try['gen'](function* () { yield save(); });",
      "star",
      star,
    ],
    ["function* body() { yield save(); } void Try.gen(body);", "star", star],
    ["const body = function* () { yield save(); }; Try.fn(body);", "star", star],
    [`function* helper() { yield save(); } ${block("yield* helper();")}`, "star", star],
    [block("yield 42;"), "star"],
    [block("yield;"), "star"],
    [block("yield later();"), "star"],
    [block("yield find();", "Option"), "star"],
    [block("yield /* why */ save();"), "star"],
  ],
});

const flatMap = { suggest: ["flatMap", ".map", ".flatMap"] };

testRule("no-nested-result", {
  valid: [
    "void Future.fromPromise(promised()).flatten(); void Future.fromTry(promised()); void Try.lift(log);",
    "void Future.fromPromise(Promise.resolve(1)); void Future.fromPromise(Promise.resolve(maybe()));",
    "void Try.lift(later);",
    block("if (flag) return; return yield* save();"),
    block("return maybe();"),
    block("return yield* Try.success(save());"),
    block("return [1].map(() => { return save(); });"),
    `function* helper() { return save(); } ${block("return yield* (yield* helper());")}`,
    "function* ordinary() { return save(); }",
    "save().flatMap(save).map(String).map(save).flatten(); save().map(maybe);",
    "save().tap(() => void save()).tap(() => save().tapFailure(log));",
    "save().map(later).map(async () => save());",
    "fake.map(() => save()); Array.of(() => save()); Either.attempt(log, () => save());",
  ],
  invalid: [
    [
      "void Future.fromPromise(promised());",
      "promise",
      { suggest: ["flatten", ";", ".flatten();"] },
    ],
    ["void AsyncEither.fromPromise(later(), String);", "promise", { data: { type: "Try" } }],
    ["void Future.lift(later);", "callback"],
    ["void Either.lift(() => find(), String);", "callback"],
    [block("return save();"), "block", step("return ", "return yield* ")],
    [asyncBlock("return promised();"), "block", step("return ", "return yield* await ")],
    [block("return maybe();", "Option"), "block", step("return ", "return yield* ")],
    [block("return flag ? save() : 1;"), "block"],
    ["save().map(() => save());", "callback", flatMap],
    ["find().map(function () { return find(); });", "callback", flatMap],
    ["save().map(save);", "callback", flatMap],
    ["later().map(async () => later());", "callback", flatMap],
    ["save()['map'](save);", "callback", { suggest: ["flatMap", "'map'", '"flatMap"'] }],
    ["save().map(() => find());", "callback", { data: { name: "map", type: "Either" } }],
    ["later().tap(() => promised());", "callback"],
    ["Attempt.of(() => save());", "callback", { suggest: ["flatten", "));", ")).flatten();"] }],
    [
      "AsyncEither.attempt(async () => find(), String);",
      "callback",
      { suggest: ["flatten", "String)", "String).flatten()"] },
    ],
    ["Try.of(later);", "callback"],
  ],
});

const addReturn = { fix: ["yield*", "return yield*"] };

testRule("require-return-on-failure", {
  valid: [
    block(
      'if (flag) return yield* Try.failure(""); yield* save(); yield* Try.ensure(flag, log); log(); yield save();',
    ),
    block('try {} finally { yield* Try.failure(""); }'),
    'function* ordinary() { yield* Try.failure(""); }',
  ],
  invalid: [
    [block('if (flag) yield* Either.left("gone");', "Either"), "return", addReturn],
    [block("if (flag) { yield* Option.none(); } return 1;", "Option"), "return", addReturn],
    [block("const saved = save(); if (saved.isFailure()) yield* saved;"), "return", addReturn],
    [
      asyncBlock('if (flag) (yield* Future.failure(""));'),
      "return",
      { fix: ["(yield*", "return (yield*"] },
    ],
  ],
});

testRule("no-async-in-sync", {
  valid: [
    "save().map(String).tap(log).recover(TypeError, log).map(() => JSON.parse('')).toOption();",
    "later().map(async () => 1); Future.lift(async () => 1); Future.bracket(later, later, promised);",
    "await save().fold(promised, promised); await save().getOrElseGet(promised); Try.success(promised);",
    "fake.map(async () => 1); save().map(() => ({ then: 1 }));",
  ],
  invalid: [
    [
      "save().map(async () => 1);",
      "async",
      { data: { owner: "Try", name: "map", twin: "Future" } },
    ],
    [
      "find().tapLeft(promised);",
      "async",
      { data: { owner: "Either", name: "tapLeft", twin: "AsyncEither" } },
    ],
    [
      "maybe().tap(later);",
      "async",
      { data: { owner: "Option", name: "tap", twin: "Future or AsyncEither" } },
    ],
    ["save().finally(() => (flag ? promised() : 1));", "async"],
    ["save().recover(TypeError, promised);", "async"],
    ["find().bimap(promised, promised);", "async"],
    ["Attempt.lift(promised);", "async"],
    ["const { bracket } = Either; bracket(find, find, async () => {});", "async"],
  ],
});

const inFinally = (code) => `try {} finally { ${code} }`;

testRule("no-yield-in-finally", {
  valid: [
    block("try { yield* save(); } catch { yield* save(); } finally { save().tapFailure(log); }"),
    block(
      inFinally(
        "yield* Either.right(1); yield* Try.success(); yield* save().recover(log); yield save();",
      ),
    ),
    block(inFinally(block("yield* save();"))),
    `function* safe() { log(); } ${block(inFinally("yield* safe(); yield* (flag as any);"))}`,
    `function* ordinary() { ${inFinally("yield* save();")} }`,
  ],
  invalid: [
    [block(inFinally("yield* save();")), "finally"],
    [block(inFinally("if (flag) log(yield* find());"), "Either"), "finally"],
    [asyncBlock(inFinally("try { yield* later().tapFailure(log); } catch {}")), "finally"],
    [block(inFinally('yield* Try.failure("");')), "finally"],
    [`function* close() { yield* save(); } ${block(inFinally("yield* close();"))}`, "finally"],
  ],
});
