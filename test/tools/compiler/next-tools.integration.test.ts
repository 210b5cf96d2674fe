// Our output as the next tool's input. Each tool has faults of its own, so a program counts only
// where the tool gets it right without us.
import { transformSync } from "@babel/core";
import metro from "@react-native/babel-preset";
import reactCompiler from "babel-plugin-react-compiler";
import swc from "@swc/core";
import { transformSync as esbuild } from "esbuild";
import { minify_sync as terser } from "terser";
import plugin from "trygen/babel";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { compile, evaluate, IMPORTS } from "./compile.js";
import { IS_LONG, moduleOf, outcomeOf } from "./outcomes.js";
import { programOf } from "./programs.js";

const PROGRAMS = IS_LONG ? 1000 : 40;

const after = (tool) => (source, isCompiled) => tool(isCompiled ? compile(source).code : source);

const TOOLS = {
  "Metro's preset": (source, isCompiled) =>
    transformSync(source, {
      filename: "a.js",
      configFile: false,
      plugins: isCompiled ? [plugin] : [],
      presets: [[metro, { enableBabelRuntime: false, disableImportExportTransform: true }]],
    }).code,
  "swc at ES5": after(
    (code) => swc.transformSync(code, { swcrc: false, jsc: { target: "es5" } }).code,
  ),
  "tsc at ES2015": after((code) =>
    ts.transpile(code, { target: ts.ScriptTarget.ES2015, module: ts.ModuleKind.ESNext }),
  ),
  terser: after(
    (code) =>
      terser(code, {
        module: true,
        keep_fnames: true,
        keep_classnames: true,
        compress: { pure_getters: false },
      }).code,
  ),
  "esbuild's minifier": after((code) => esbuild(code, { minify: true, keepNames: true }).code),
};

/** A function's name is each tool's own business. */
const withoutNames = (effects) => JSON.stringify(effects).replace(/"function \w*"/g, '"f"');

/** Even without us, Metro's async generators never end if an async iterator's result is not an object. */
const hangs = (name, program, effects) =>
  name === "Metro's preset" && program.includes("asyncIterable(") && effects.includes("TypeError");

describe.each(Object.entries(TOOLS))("%s", (name, tool) => {
  it("runs random programs as it does without us", { timeout: PROGRAMS * 1000 }, async () => {
    const wrong = [];
    let compared = 0;
    for (let seed = 0, tried = 0; tried < PROGRAMS; seed++) {
      const program = programOf(seed);
      // Not every tool can parse `using`.
      if (program.includes("using ") || program.length > 3000) continue;
      tried++;
      const source = moduleOf([program]);
      const effectsOf = async (code) => withoutNames(await outcomeOf(evaluate(code())[0]));
      const expected = await effectsOf(() => source);
      // So is its text.
      if (/function|=>|class /.test(expected)) continue;
      if (hangs(name, program, expected)) continue;
      if ((await effectsOf(() => tool(source, false)).catch(String)) !== expected) continue;
      compared++;
      const actual = await effectsOf(() => tool(source, true)).catch(String);
      if (actual !== expected) wrong.push({ program, expected, actual });
    }
    expect(wrong).toEqual([]);
    expect(compared).toBeGreaterThan(PROGRAMS / 3);
  });

  it.each([
    [
      "a function",
      "function label() { return 'outer'; } log(() => label()); return Either.gen(function* () { function label() { return 'inner'; } return label(); });",
    ],
    [
      "a class",
      "class Label {} log(() => Label.own); return Either.gen(function* () { class Label { static own = 1; } return Label.own; });",
    ],
    [
      "a constant",
      "const label = 'outer'; log(() => label); return Either.gen(function* () { const label = yield* Either.right('inner'); return label; });",
    ],
    [
      "a variable of the module",
      "log(() => shared); return Either.gen(function* () { let shared = yield* Either.right('inner'); return shared; });",
    ],
    [
      "a parameter",
      "log(() => given); return Either.gen(function* () { const given = yield* Either.right('inner'); return given; });",
    ],
    [
      "our own names",
      "const _t = 1, _value = 2, _block = 3; log(() => _t + _value); return Either.gen(function* () { return (yield* Either.right(_t)) + _value + _block; });",
    ],
    [
      "a loop that makes a closure",
      "for (let i = 0; i < 2; i++) { log(() => i); if (i) return Either.gen(function* () { return 2 * (yield* Either.right(i)); }); }",
    ],
    [
      "a loop in the block",
      "return Either.gen(function* () { for (const i of [1, 2]) { log(() => i); for (const j of [1, 0]) { log(() => j); yield* Either.ensure(i + j < 3, () => i); } } });",
    ],
    [
      "a switch",
      "switch (given) { case 'given': const label = 1; log(() => label); return Either.gen(function* () { const label = 2; return label; }); }",
    ],
  ])("keeps the meaning of a block whose host has %s", (_, host) => {
    const source = `${IMPORTS} const shared = 'module'; export default function (given) { ${host} }`;
    const resultsOf = (code) => {
      const later = [];
      return [evaluate(code, { log: (f) => later.push(f) })("given"), later.map((f) => f())];
    };
    expect(tool(source, true)).toContain("eitherBlock");
    expect(resultsOf(tool(source, true))).toEqual(resultsOf(source));
  });
});

it.each([
  "function Total({ n }) { const total = BLOCK; return <p>{total.get()}</p>; }",
  "function useTotal(n) { useState(); return BLOCK; }",
  "const Total = ({ n }) => <p>{useMemo(() => BLOCK, [n]).get()}</p>;",
  "export default React.memo(({ n }) => <p onClick={() => BLOCK} />);",
])(
  "React Compiler passes over %s as it does without us, and optimises what is beside it",
  (component) => {
    const block = "Either.gen(function* () { return 2 * (yield* price(n)); })";
    const source = `${IMPORTS} ${component.replace("BLOCK", block)} function Other({ n }) { return <p>{n}</p>; }`;
    const eventsWith = (...plugins) => {
      const events = new Set();
      const logEvent = (_, { kind, detail }) =>
        events.add(`${kind} ${detail?.options.category ?? ""}`);
      const { code } = transformSync(source, {
        filename: "a.jsx",
        configFile: false,
        parserOpts: { plugins: ["jsx"] },
        plugins: [...plugins, [reactCompiler, { logger: { logEvent } }]],
      });
      expect(code.includes("function*")).toBe(plugins.length === 0);
      return [...events];
    };
    expect([eventsWith(plugin), eventsWith()]).toEqual(
      Array(2).fill(["CompileError Todo", "CompileSuccess "]),
    );
  },
);
