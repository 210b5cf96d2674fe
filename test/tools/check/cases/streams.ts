import { block, testRule } from "../tester.js";

const stream = (code) => `void Either.stream(async function* () { ${code} });`;

testRule("require-stream", {
  valid: [
    stream("yield yield* find();"),
    block("yield yield* find();"),
    "function* rows() { yield yield* find(); } void Try.stream(rows);",
    `function* rows() { yield yield* find(); } ${stream("yield* rows();")}`,
    "function* helper() { return yield* find(); } function* rows() { yield find(); yield* [1]; }",
    "function* outer() { yield function* () { yield* find(); }; }",
  ],
  invalid: [
    ["function* rows() { yield yield* find(); yield* save(); }", "stream"],
    ["async function* rows() { yield 1; yield* later(); }", "stream"],
    ["class A { async *rows() { for (const n of [yield* await promised()]) yield n; } }", "stream"],
  ],
});

testRule("require-yield-star", { valid: [stream("yield 1; yield find();")], invalid: [] });

testRule("no-unused-result", {
  valid: [stream("yield find(); yield later(); yield yield* find();")],
  invalid: [[stream("find();"), "unused", { suggest: ["step", "{ find();", "{ yield* find();"] }]],
});

testRule("require-return-on-failure", {
  valid: [],
  invalid: [
    [
      stream("yield* Either.left(1);"),
      "return",
      { fix: ["yield* Either.left", "return yield* Either.left"] },
    ],
  ],
});

testRule("no-yield-in-finally", {
  valid: [stream("try { yield 1; } finally { yield* Either.right(); }")],
  invalid: [
    [stream("try { yield 1; } finally { yield* find(); }"), "finally"],
    [stream("try { yield 1; } finally { yield find(); }"), "finally"],
  ],
});

testRule("no-empty-stream", {
  valid: [
    stream("yield find();"),
    stream("yield* save(); if (flag) yield 1;"),
    stream("yield* save(); yield* [1, 2];"),
    stream("yield* flag ? save() : [1];"),
    stream("yield* (null as any);"),
    `function* rows() { yield* find(); } ${stream("yield* rows();")}`,
    block("yield* find();"),
    "function* helper() { yield* find(); }",
  ],
  invalid: [
    [stream("for (const _ of [1]) yield* find();"), "steps"],
    [stream("log(yield* later(), yield* await promised());"), "steps"],
    [stream("yield* find(); log(function* () { yield 1; });"), "steps"],
    ["function* rows() { yield* save(); } void Attempt.stream(rows);", "steps"],
    [stream("log();"), "nothing"],
  ],
});

const ROWS = `const rows = Try.stream(function* () { yield 1; }), pages = Either.stream(async function* () { yield find(); });`;
const withRows = (code) => `${ROWS} async function use() { ${code} }`;

testRule("no-unused-result", {
  valid: [
    "void rows();",
    "let kept; kept = pages(); log(kept);",
    "for (const row of rows()) log(row);",
    "for await (const { _tag } of pages()) log(_tag);",
    "let last; for (last of rows()); log(last);",
    "for (const _ of [1].values()) log();",
    "log(await AsyncEither.all(pages()));",
    stream("yield* pages();"),
    "function* numbers() { yield 1; } numbers(); for (const _ of numbers());",
    "function* helper() { yield* save(); } for (const _ of helper());",
  ].map(withRows),
  invalid: [
    ["rows();", "stream"],
    ["await pages();", "stream"],
    ["flag && pages();", "stream"],
    ["for (const _ of rows());", "unread"],
    ["for await (const _ of pages()) {}", "unread"],
    ["const all = pages(); for await (const page of all) log();", "unread"],
  ].map(([code, messageId]) => [withRows(code), messageId]),
});
