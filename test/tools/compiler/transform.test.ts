import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import { Either, Option, Try } from "trygen";
import plugin from "trygen/babel";
import { describe, expect, it } from "vitest";
import { compile, evaluate, IMPORTS } from "./compile.js";

it.each(["sync", "async"])("compiles %s.input.ts to the file beside it", async (name) => {
  const input = readFileSync(join(import.meta.dirname, `fixtures/${name}.input.ts`), "utf8");
  await expect(`${compile(input, "input.ts").code}\n`).toMatchFileSnapshot(
    `fixtures/${name}.output.ts`,
  );
});

const BODY = "function* () { return 1; }";

describe("a block", () => {
  it.each([
    `import { Try } from "trygen"; export default Try.gen(${BODY});`,
    `import { Try as T } from "trygen"; export default T["gen"](${BODY});`,
    `import { "Try" as T } from "trygen"; export default T.fn(${BODY})();`,
    `import * as all from "trygen"; export default all.Try.gen(${BODY});`,
    `export default ((Try as any)!.gen as any)<number>(${BODY}); import { Try } from "trygen";`,
    `import { Try } from "trygen"; const _try = 0, _value = 1; export default Try.gen(function* () { return _value + _try; });`,
  ])("is found in %s", (source) => {
    const { code, skips } = compile(source, "file.ts");
    expect([code.includes("function*"), skips]).toEqual([false, []]);
    expect(evaluate(code)).toStrictEqual(Try.success(1));
  });

  it.each([
    `import { Try } from "other"; Try.gen(${BODY});`,
    `import { Try } from "trygen"; (Try) => Try.gen(${BODY});`,
    `import { Validated as Try } from "trygen"; Try.gen(${BODY});`,
    `import Try from "trygen"; Try.gen(${BODY});`,
    `import { Try } from "trygen"; Try[gen](${BODY}); Try.of(${BODY}); run(Try.gen, ${BODY}); other[Try](${BODY});`,
    `const { Try } = require("trygen"); Try.gen(${BODY});`,
  ])("is not seen in %s", (source) => {
    expect(compile(source)).toEqual({
      code: transformSync(source, { configFile: false }).code,
      skips: [],
    });
  });

  it("is left alone in a dependency", () => {
    expect(
      compile(`${IMPORTS} Try.gen(${BODY});`, "/app/node_modules/lib/index.js").code,
    ).toContain("function*");
  });
});

it.each([
  [
    "namespace Reflect { export const version = 1; } Try.gen(function* () { Math.abs(yield* x); })",
    "hides Reflect",
  ],
  [
    "namespace A { namespace Try { export const gen = 1; } Try.gen(function* () {}); }",
    "a namespace may hide",
  ],
  [
    "namespace A { export const Try = B; } namespace A { Try.gen(function* () {}); }",
    "a namespace may hide",
  ],
  ["namespace A.Try { export const a = Try.gen(function* () {}); }", "a namespace may hide"],
  ["Try.gen(body)", "not a generator function written in the call"],
  ["Try.gen(() => body())", "not a generator function written in the call"],
  ["Try.gen(...self, function* () {})", "not a generator function written in the call"],
  ["Try.fn(1, function* () {})", "not a generator function written in the call"],
  ["Try.fn(function* again() { yield* again(); })", "refers to itself"],
  ["Try.fn(function* ({ a }) { var a; })", "a var that the parameters also mention"],
  ["Try.fn(function* (a = b) { var b; })", "a var that the parameters also mention"],
  ...[
    ["var f; function f() {}", "declared twice"],
    ["function f() {} function f() {}", "declared twice"],
    ["yield x;", "without the star"],
    ["while (yield* x);", "a loop's header"],
    ["for (let i = yield* x; ; );", "a loop's header"],
    ["for (const x of yield* f(x));", "a loop's header"],
    ["f?.(yield* x);", "an optional chain"],
    ["a?.[yield* x];", "an optional chain"],
    ["(a?.f)(yield* x);", "an optional chain"],
    ["const { a = yield* x } = b;", "a destructuring pattern"],
    ["try {} catch ([a = yield* x]) {}", "a destructuring pattern"],
    ["switch (a) { case yield* x: }", "a case's test"],
    ["class A extends (yield* x) {}", "a class's or a method's header"],
    ["({ [yield* x]() {} });", "a class's or a method's header"],
    ["({ A: class {}, b: yield* x });", "also holds a class"],
    ["enum E { a = yield* x }", "a TSEnumMember"],
    ["<p key={a}>{yield* x}</p>;", "JSX with a key"],
    ["<a.B>{yield* x}</a.B>;", "a tag that may change"],
    ["<>{...a}{yield* x}</>;", "a spread child"],
    ["try {} finally { return; }", "a return in a finally"],
    ["eval('1');", "eval"],
    ["new.target;", "new.target"],
    ["const Symbol = 1; yield* x;", "hides Symbol"],
    ["enum Reflect { a } Math.abs(yield* x);", "hides Reflect"],
    ["console.log('debug', yield* x);", "a call of console"],
    ["require(yield* x);", "a call of require"],
    ["import.meta.resolve(yield* x);", "a call of import"],
  ].map(([code, reason]) => [`Try.gen(function* () { ${code} })`, reason]),
])("leaves %s as it is, and says where and why", (code, reason) => {
  const source = `${IMPORTS}\n\n${code};`;
  const untouched = transformSync(source, {
    configFile: false,
    parserOpts: { plugins: ["typescript", "jsx"] },
  });
  expect(compile(source, "/app/file.tsx")).toEqual({
    code: untouched.code,
    skips: [{ file: "/app/file.tsx", line: 3, reason: expect.stringContaining(reason) }],
  });
});

/** What the random programs do not have. */
it.each([
  [
    "types",
    "const n = ((yield* ok(1)) as number)! satisfies number; let m: number; (m as any) = yield* ok(n); return m;",
  ],
  [
    "a method behind a cast",
    "const o = { n: 1, f(m) { return this.n + m; } }; return (o.f as any)!(yield* ok(2));",
  ],
  [
    "JSX",
    "const B = 'b'; return <p {...log({ a: 1 })} b={log(2)} c='c' d=<i /> e>{/* none */}<i>{log(3)}</i> <B f={yield* ok(log(4))} /><>{log(5)}{yield* ok(6)}</></p>;",
  ],
  ["this in JSX", "return <this.Tag />;"],
  [
    "a shorthand __proto__",
    "const __proto__ = { a: 1 }; return Object.keys({ __proto__, b: yield* ok(1) });",
  ],
  ["a prototype", "return { __proto__: log({ a: 1 }), b: yield* ok(1) }.a;"],
  ["holes", "return [log(1), , yield* ok(2)];"],
  [
    "one template object",
    "const all = []; for (const n of [1, 2]) all.push(Array.of`a${yield* ok(n)}`[0]); return all[0] === all[1];",
  ],
  [
    "private names",
    "class A { #n = 1; #f(m) { return this.#n + m; } run() { return Either.gen(this, function* () { this.#n += yield* ok(1); return [this.#f(yield* ok(2)), #n in (yield* ok(this))]; }); } } return new A().run();",
  ],
  [
    "a step as the self of an inner block",
    "return yield* Either.gen(yield* ok(1), function* () { return this + (yield* ok(2)); });",
  ],
  ["a directive", "'use strict'; return yield* ok(1);"],
  ["a return that cleanup cancels", "try { try { return 1; } finally { throw 2; } } catch {}"],
  [
    "`this` before super",
    "class A extends Object { constructor() { return Try.gen(this, function* () {}); } } return Try.of(() => new A()).isFailure();",
  ],
  [
    "a block under a label of its own",
    "return (() => { a: for (;;) return Either.gen(function* () { a: for (;;) break a; }); })();",
  ],
])("compiles %s", (_, body) => {
  const source = `${IMPORTS} export default Either.gen({ Tag: "tag" }, function* () { ${body} });`;
  const { code, skips } = compile(source, "file.tsx");
  const [before, after] = [source, code].map((each) => {
    const effects = [];
    const log = (value) => (effects.push(value), value);
    const React = { createElement: (...args) => log(args), Fragment: "fragment" };
    return [evaluate(each, { ok: Either.right, log, React }), effects];
  });
  expect([code.includes("function*"), skips]).toEqual([false, []]);
  expect(after).toStrictEqual(before);
});

it.each([
  "yield* Try.success(1); log('block');",
  "try { yield* Try.failure(1); } finally { log('block'); }",
  "try { return yield* Try.failure(1); } finally { log('block'); }",
  "try { return 1; } finally { log('block'); }",
  "try { yield* (function* () { throw 1; })(); } catch { log('block'); }",
])("gives way to other work in %s", async (body) => {
  const effects = [];
  const { code } = compile(
    `${IMPORTS} export default Try.gen(async function* () { ${body} }); log("caller");`,
  );
  await evaluate(code, { log: (effect) => effects.push(effect) });
  expect([code.includes("async function*"), effects]).toEqual([false, ["caller", "block"]]);
});

it("compiles the blocks around and inside one that it skips", () => {
  const { code, skips } = compile(`${IMPORTS} export default Option.gen(function* () {
    return yield* Option.gen(function* () {
      while (yield* Option.gen(function* () { return false; }));
      return 1;
    });
  });`);
  expect([code.match(/function\*/g).length, skips.map(({ line }) => line)]).toEqual([1, [3]]);
  expect(evaluate(code)).toStrictEqual(Option.some(1));
});

it("sees that a body refers to itself from inside a block that is already compiled", () => {
  const { skips } = compile(
    `${IMPORTS} Try.fn(function* again() { yield* Try.gen(function* () { yield* again(); }); });`,
  );
  expect(skips).toMatchObject([{ reason: "a body that refers to itself by name" }]);
});

it("keeps a comment with its statement, and drops an annotation that has lost its call", () => {
  const { code } = compile(
    `import { Try } from "trygen";\n// About f.\nconst f = /* @__PURE__ */ Try.fn(${BODY});`,
  );
  expect(code).toContain("// About f.\nconst f = (0, function ()");
});

it.each(["", "/* @__PURE__ */"])(
  "tells bundlers once that an unused async fn can go (%s)",
  (mark) => {
    const { code } = compile(
      `import { Try } from "trygen"; const f = ${mark} Try.fn(async ${BODY});`,
    );
    expect(code).toMatch(/const f = \/\* @__PURE__ \*\/\s*_\w+\.fn\(async/);
  },
);

it.each([{ onskip() {} }, { onSkip: true }, { modules: "./result" }, { modules: [1] }])(
  "refuses the options %o",
  (options) => {
    expect(() => transformSync("", { configFile: false, plugins: [[plugin, options]] })).toThrow(
      "trygen/babel cannot take this",
    );
  },
);

it("names the Babel that it needs", () => {
  expect(() => plugin({ version: "7.12.3" })).toThrow(
    /needs @babel\/core 7.22 or later, and found 7.12.3. Run: npm install/,
  );
});

it.each([
  'new Worker(new URL("./w.js", import.meta.url), { name: yield* x })',
  'navigator.serviceWorker.register(new URL("./w.js", import.meta.url), yield* x)',
  "new URL(`./i/${yield* x}.png`, import.meta.url)",
  "import(`./locales/${yield* x}.js`)",
])("leaves %s for the bundler to read", (pattern) => {
  const { code, skips } = compile(`${IMPORTS} Try.gen(function* () { return ${pattern}; });`);
  expect(skips).toMatchObject([{ reason: expect.stringContaining("which a bundler reads") }]);
  expect(code).toContain("yield* x");
});

it("compiles a block in which such a pattern has no step", () => {
  const body =
    'const worker = new Worker(new URL("./w.js", import.meta.url)); return new URL(yield* x, base);';
  const { code, skips } = compile(`${IMPORTS} Try.gen(function* () { ${body} });`);
  expect([skips, code]).toEqual([
    [],
    expect.stringContaining('new Worker(new URL("./w.js", import.meta.url))'),
  ]);
});

it.each(["jest.mock", "vi.mock", "vi.hoisted"])(
  "leaves a block in the factory of %s alone",
  (mock) => {
    const { skips } = compile(`${IMPORTS} ${mock}("./a", () => ({ find: Try.fn(${BODY}) }));`);
    expect(skips).toMatchObject([{ reason: expect.stringContaining("a mock's factory") }]);
  },
);

// next-tools.integration.test.ts shows that React Compiler passes over a function with a `finally`.
it.each([
  ["Total = () => BLOCK;", true],
  ["parts = { useTotal: () => BLOCK };", true],
  ["parts = { total: () => BLOCK };", false],
])("whether %s is marked as a component or a hook: %s", (host, isMarked) => {
  const block = "Either.gen(function* () { return 2 * (yield* price()); })";
  const { code } = compile(`${IMPORTS} ${host.replace("BLOCK", block)}`);
  expect([code.includes("yield"), code.includes("finally")]).toEqual([false, isMarked]);
});
