import { block, testRule } from "./tester.js";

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
