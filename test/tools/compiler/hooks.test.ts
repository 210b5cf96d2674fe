// What the plugins do beside compiling: externals, other plugins' loaders, coverage, and Bun's two APIs.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import esbuildPlugin from "trygen/esbuild";
import vitePlugin from "trygen/vite";
import * as vite from "vite";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";

const BLOCK = `import { Try } from "trygen"; export const result = Try.gen(function* () { return yield* Try.success(1); });`;

const root = realpathSync(mkdtempSync(join(tmpdir(), "trygen-hooks-")));
afterAll(() => rmSync(root, { recursive: true }));

function write(name, text) {
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const entry = write("block.js", BLOCK);
write("node_modules/trygen/index.js", "export const Try = globalThis.Try;");
write("node_modules/trygen/runtime.js", 'module.exports = globalThis["inlined runtime"];');

const bundle = (options) =>
  build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
    ...options,
  });

describe.each([true, false])("where trygen is external: %s", (isExternal) => {
  const expectRuntime = (code) =>
    expect([code.includes('from "trygen/runtime"'), code.includes("inlined runtime")]).toEqual([
      isExternal,
      !isExternal,
    ]);

  it("so is the runtime in esbuild", async () => {
    const externals = {
      name: "externals",
      setup: (build) =>
        build.onResolve({ filter: /^trygen$/ }, () =>
          isExternal ? { external: true } : undefined,
        ),
    };
    expectRuntime((await bundle({ plugins: [esbuildPlugin(), externals] })).outputFiles[0].text);
  });

  it("so is the runtime in Vite", async () => {
    const [{ output }] = await vite.build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [vitePlugin()],
      build: {
        write: false,
        lib: { entry, formats: ["es"] },
        rolldownOptions: { external: isExternal ? ["trygen"] : [] },
      },
    });
    expectRuntime(output[0].code);
  });
});

describe("trygen/vite", () => {
  it.each([["~/lib"], [/lib$/]])("finds a block behind the barrel %s", async (barrel) => {
    const source = BLOCK.replace('"trygen"', '"~/lib"');
    expect(await vitePlugin().transform(source, entry)).toBeUndefined();
    const { code } = await vitePlugin({ modules: [barrel] }).transform(source, entry);
    expect(code).not.toContain("function*");
  });

  it.each([
    [[], ["trygen/runtime"]],
    [["trygen"], []],
  ])("with %j excluded, has the dev server prepare %j", async (exclude, include) => {
    const given = { root, configFile: false, plugins: [vitePlugin()], optimizeDeps: { exclude } };
    expect((await vite.resolveConfig(given, "serve")).optimizeDeps.include).toEqual(include);
  });

  it.each([
    [[], []],
    [["trygen"], ["trygen", "trygen/runtime"]],
  ])("with no discovery and %j included, has it prepare %j", async (include, prepared) => {
    const given = {
      root,
      configFile: false,
      plugins: [vitePlugin()],
      optimizeDeps: { include, noDiscovery: true },
    };
    expect((await vite.resolveConfig(given, "serve")).optimizeDeps.include).toEqual(prepared);
  });

  it.each([true, false])("with coverage %s, compiles only without it", async (enabled) => {
    const plugin = vitePlugin();
    const test = { coverage: { enabled } };
    await vite.resolveConfig({ root, configFile: false, plugins: [plugin], test }, "serve");
    expect((await plugin.transform(BLOCK, entry)) === undefined).toBe(enabled);
  });
});

describe("trygen/esbuild", () => {
  const loading = (result) => ({
    name: "other",
    setup: (build) => build.onLoad({ filter: /block\.js$/ }, () => result),
  });

  it("compiles what a later plugin loads, when source maps are on", async () => {
    const plugins = [esbuildPlugin(), loading({ contents: BLOCK.replace("(1)", "(42)") })];
    const [{ text }] = (await bundle({ plugins, sourcemap: "inline" })).outputFiles;
    expect([text.includes("42"), text.includes("function*")]).toEqual([true, false]);
  });

  it("compiles when it is wrapped in a plugin of another name", async () => {
    const plugins = [{ ...esbuildPlugin(), name: "wrapped" }];
    expect((await bundle({ plugins })).outputFiles[0].text).not.toContain("function*");
  });

  it("passes on the errors of a later plugin", async () => {
    const plugins = [esbuildPlugin(), loading({ errors: [{ text: "refused" }] })];
    await expect(bundle({ plugins })).rejects.toThrow("refused");
  });

  it("passes on what a later plugin says with no contents, as esbuild does", async () => {
    const others = () => [
      loading({ warnings: [{ text: "careful" }] }),
      loading({ contents: "never();" }),
    ];
    const [ours, plain] = [
      await bundle({ plugins: [esbuildPlugin(), ...others()] }),
      await bundle({ plugins: others() }),
    ];
    for (const { warnings, outputFiles } of [ours, plain]) {
      expect(warnings.map(({ text, pluginName }) => [text, pluginName])).toEqual([
        ["careful", "other"],
      ]);
      expect(outputFiles[0].text).toContain("success(1)");
    }
    expect(ours.outputFiles[0].text).not.toContain("function*");
  });

  it("goes by the longest ending that has a loader", async () => {
    const loader = { ".ts": "ts", ".raw.ts": "text" };
    const textOf = async (name) =>
      (await bundle({ entryPoints: [write(name, BLOCK)], loader, plugins: [esbuildPlugin()] }))
        .outputFiles[0].text;
    expect(await textOf("a.b.raw.ts")).toContain(BLOCK);
    expect(await textOf("raw.ts")).not.toContain("function*");
  });

  it.each([
    ["sets it", (options) => (options.metafile = true), (plugin) => plugin, true],
    ["sets it if it is unset", (options) => (options.metafile ||= true), (plugin) => plugin, true],
    ["sets it, and is frozen", (options) => (options.metafile = true), Object.freeze, true],
    ["does not", () => {}, (plugin) => plugin, false],
  ])(
    "a later plugin gets the metafile if it asks: one that %s",
    async (_, ask, prepare, isGiven) => {
      let seen;
      const later = prepare({
        name: "later",
        async setup(build) {
          await null;
          ask(build.initialOptions);
          build.onEnd(({ metafile }) => void (seen = metafile));
        },
      });
      const { warnings, metafile } = await bundle({
        plugins: [loading({ contents: BLOCK }), esbuildPlugin(), later],
      });
      expect([!!seen, !!metafile, warnings.length]).toEqual([isGiven, isGiven, 1]);
    },
  );

  it("leaves what a later plugin loads as text", async () => {
    const plugins = [esbuildPlugin(), loading({ contents: BLOCK, loader: "text" })];
    expect((await bundle({ plugins })).outputFiles[0].text).toContain(BLOCK);
  });

  it.each([true, false])(
    "warns of a file that an earlier plugin loads, with metafile %s",
    async (metafile) => {
      const plugins = [loading({ contents: BLOCK }), esbuildPlugin()];
      const result = await bundle({ plugins, metafile });
      expect(result.warnings.map(({ text }) => text)).toEqual([
        expect.stringContaining("list trygen before that plugin"),
      ]);
      expect(result.metafile !== undefined).toBe(metafile);
    },
  );
});

// package/bun.test.ts has the real Bun.
describe.each([
  ["Bun.build", { config: {} }],
  ["Bun.plugin", {}],
])("trygen/esbuild, as %s calls it", (api, fields) => {
  async function load(path, imports = []) {
    let answer;
    const onLoad = ({ filter }, loader) =>
      (answer = filter.test(path) ? loader({ path }) : undefined);
    const onResolve = (_, resolver) => imports.forEach(resolver);
    await esbuildPlugin().setup({ ...fields, onLoad, onResolve });
    return answer;
  }

  it.each([
    ["a.ts", "ts"],
    ["a.tsx", "tsx"],
    ["a.js", "jsx"],
  ])("compiles %s for the loader %s", async (name, loader) => {
    const contents = expect.stringContaining('"trygen/runtime"');
    expect(await load(write(name, BLOCK))).toEqual({ contents, loader });
  });

  it("does not compile a script that is imported as text", async () => {
    const [path, importer] = [
      write("text.js", BLOCK),
      write("importer.js", 'import a from "./text.js" with { type: "text" };'),
    ];
    const given = api === "Bun.build" ? { with: { type: "text" } } : {};
    const imports = [
      { path: "./gone.js", importer: "" },
      { path: "./text.js", importer, ...given },
    ];
    expect((await load(path, imports))?.contents ?? BLOCK).toBe(BLOCK);
  });

  it("leaves dependencies alone", async () => {
    expect(await load(write("node_modules/lib/a.js", BLOCK))).toBeUndefined();
  });

  it("hands back a file with no block only at run time, where an older Bun needs that", async () => {
    const expected = api === "Bun.plugin" ? { contents: "1;", loader: "ts" } : undefined;
    expect(await load(write("plain.ts", "1;"))).toEqual(expected);
  });
});

it("esbuild warns of a line below a block by its line in the source", async () => {
  const file = write("warns.js", `${BLOCK}\n\nexport const isZero = (n) => n === -0;`);
  const { warnings, outputFiles } = await bundle({
    entryPoints: [file],
    plugins: [esbuildPlugin()],
  });
  expect(outputFiles[0].text).not.toContain("yield*");
  expect(warnings.map(({ location }) => location.line)).toEqual([3]);
});

it("reports a crash of the transform as its own fault, with the cause", async () => {
  const [crash, skips] = [new Error("crash"), []];
  const broken = Object.assign(/x/, {
    [Symbol.search]() {
      throw crash;
    },
  });
  const plugin = vitePlugin({ modules: [broken], onSkip: (skip) => skips.push(skip) });
  expect(await plugin.transform(`import "other"; ${BLOCK}`, entry)).toBeUndefined();
  expect(skips).toMatchObject([
    { reason: "a fault in trygen's compiler, and not in this file: crash" },
  ]);
});

it("leaves alone a package that gets trygen through another, and cannot import the runtime", async () => {
  const outside = realpathSync(mkdtempSync(join(tmpdir(), "trygen-alone-")));
  onTestFinished(() => rmSync(outside, { recursive: true }));
  const code = BLOCK.replace('"trygen"', '"@shop/result"');
  const skips = [];
  const plugin = vitePlugin({ modules: ["@shop/result"], onSkip: (skip) => skips.push(skip) });
  writeFileSync(join(outside, "a.js"), code);

  expect(await plugin.transform(code, join(outside, "a.js"))).toBeUndefined();
  expect(skips).toMatchObject([
    { line: 1, reason: expect.stringContaining("add trygen to its dependencies") },
  ]);
  expect((await plugin.transform(code, write("deep/a.js", code))).code).toContain("trygen/runtime");
});
