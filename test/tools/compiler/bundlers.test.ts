// The two bundler plugins, on the sources. test/package/compiler.test.ts has the whole builds.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, transformSync } from "esbuild";
import esbuildPlugin from "trygen/esbuild";
import vitePlugin from "trygen/vite";
import { afterAll, describe, expect, it } from "vitest";
import { compile } from "./compile.js";
import { moduleOf } from "./outcomes.js";
import { programOf } from "./programs.js";

const BLOCK = `import { Try } from "trygen"; export const result = Try.gen(function* () { return 1; });`;

async function transform(code, id, options?) {
  const skips = [];
  const plugin = vitePlugin({ ...options, onSkip: (skip) => skips.push(skip) });
  await plugin.buildStart();
  return { output: await plugin.transform(code, id), skips };
}

describe("trygen/vite", () => {
  it.each([
    [
      "a.ts",
      "const n = <number>m; enum E { a, } class A { constructor(@inject() private readonly b?: B) {} }",
    ],
    ["a.mts?v=1", "export @sealed class A { @bound accessor b = 1; }"],
    ["a.tsx", "@sealed export class A<T> { declare b: T; render = () => <p>{this.b}</p>; }"],
    [
      "a.js",
      'import data from "./a.json" with { type: "json" }; await using a = <p />; import(/* @vite-ignore */ b);',
    ],
  ])("compiles the block in %s, and changes nothing else", async (id, rest) => {
    const { output, skips } = await transform(`${BLOCK}\n${rest}`, `/app/${id}`);
    const squeezed = (code) => code.replace(/\s/g, "");
    expect([output.code.includes("function*"), skips]).toEqual([false, []]);
    expect(squeezed(output.code)).toContain(squeezed(rest));
  });

  it.each([
    ["/app/a.ts", "this is no program, with gen in it"],
    ["/app/a.ts", 'import { Try } from "trygen"; Try.of(gen);'],
    ["/app/a.css", BLOCK],
    ["/app/node_modules/lib/a.js", BLOCK],
  ])("leaves %s alone: %s", async (id, code) => {
    expect(await transform(code, id)).toEqual({ output: undefined, skips: [] });
  });

  it("leaves a file that it cannot parse to the bundler, and reports it", async () => {
    expect(await transform(`${BLOCK}\nconst = 1;`, "/app/a.ts")).toEqual({
      output: undefined,
      skips: [
        {
          file: "/app/a.ts",
          line: 2,
          reason: "a file that Babel cannot parse: Unexpected token (2:6)",
        },
      ],
    });
  });

  it("prints what the Babel plugin does, for random programs", async () => {
    const source = moduleOf(Array.from({ length: 100 }, (_, seed) => programOf(seed)));
    expect((await transform(source, "/app/a.js")).output.code).toBe(compile(source).code);
  });

  it.each([
    [["@/lib/result"], true],
    [["other", /\/result$/g], true],
    [["@/lib"], false],
    [[/other/], false],
  ])(
    "with the modules %o, a block through a barrel is compiled: %s",
    async (modules, isCompiled) => {
      const code = `import "trygen"; ${BLOCK.replace("trygen", "@/lib/result")}`;
      for (const id of ["/app/a.ts", "/app/b.ts"])
        expect(!!(await transform(code, id, { modules })).output).toBe(isCompiled);
    },
  );

  it("keeps a comment that a bundler reads", async () => {
    const code = BLOCK.replace(
      "return 1",
      "const path = yield* url; return import(/* webpackIgnore: true */ path)",
    );
    expect((await transform(code, "/app/a.js")).output.code).toMatch(
      /import\(\s*\/\* webpackIgnore: true \*\/\s*path\)/,
    );
  });

  it("keeps a comment before an argument that has to wait for a step", async () => {
    const code = BLOCK.replace("return 1", "return load(/* name */ path(), yield* options)");
    expect((await transform(code, "/app/a.js")).output.code).toMatch(/load.*\(.*\/\* name \*\//s);
  });

  it("puts the runtime after a polyfill, and before the program's own imports", async () => {
    const { output } = await transform(
      `// @jsx h\nimport "core-js"; import "./shims"; import "./cycle"; ${BLOCK}`,
      "/app/a.js",
    );
    expect(output.code.match(/@jsx|(?<=")[\w./-]+(?=";)/g)).toEqual([
      "@jsx",
      "core-js",
      "./shims",
      "trygen/runtime",
      "./cycle",
      "trygen",
    ]);
  });

  it("compiles the scripts of a component as one, and leaves its markup as it is", async () => {
    const markup = [
      "<!--\n<script>old</script>\n-->\n<script lang='ts' generic=\"T extends A<B>\">",
      "</script>\n<p>`${a}` \\n</p>\r\n<script setup>",
      "</script>\n<style></style>",
    ];
    const code = `${markup[0]}\nimport { Try } from "trygen"; // Both see it.\n${markup[1]}\nconst a: A = Try.gen(function* () {});\nTry.gen(body);\n${markup[2]}`;
    const { output, skips } = await transform(code, "/app/A.vue");
    for (const text of [...markup, "new _try.Success"]) expect(output.code).toContain(text);
    expect([output.code.startsWith(markup[0]), skips]).toMatchObject([true, [{ line: 10 }]]);
    expect((await transform(code, "/app/A.vue?vue&type=script")).output).toBeUndefined();
  });

  it.each(["user.name = yield* a;", "let b = $state(yield* a);"])(
    "leaves %s to Svelte, and reports it",
    async (body) => {
      const { output, skips } = await transform(
        `<script>${BLOCK.replace("return 1;", body)}</script>`,
        "/app/A.svelte",
      );
      expect([output, skips.length]).toEqual([undefined, 1]);
    },
  );

  it("lets onSkip fail the build", async () => {
    const onSkip = ({ reason }) => {
      throw new Error(reason);
    };
    await expect(
      vitePlugin({ onSkip }).transform(`${BLOCK} Try.gen(body);`, "/app/a.ts"),
    ).rejects.toThrow(/^a body that/);
  });
});

describe("trygen/esbuild", () => {
  const folder = mkdtempSync(join(tmpdir(), "trygen-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  async function bundle(files, options) {
    for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
    const { outputFiles } = await build({
      entryPoints: [join(folder, Object.keys(files)[0])],
      bundle: true,
      write: false,
      format: "esm",
      packages: "external",
      plugins: [esbuildPlugin()],
      ...options,
    });
    return outputFiles[0].text;
  }

  it("keeps the loader that a build has chosen", async () => {
    const files = {
      "a.js": `${BLOCK} import text from "./b.mjs"; import "./c.js"; log(<p />, text);`,
      "b.mjs": BLOCK,
      "c.js": "",
    };
    const code = await bundle(files, { loader: { ".js": "jsx", ".mjs": "text" } });
    expect(code).toContain("createElement");
    expect([code.includes(BLOCK), code.match(/function\*/g).length]).toEqual([true, 1]);
  });

  it("elides an import of nothing, and lets console calls be dropped", async () => {
    const logs = BLOCK.replace("return 1", 'console.log("debug", yield* price())');
    const files = {
      "e.ts": `import {} from "./server"; ${logs} Try.fn(function* () {})();`,
      "server.ts": "serve();",
    };
    expect(await bundle(files, { drop: ["console"] })).toMatch(
      /^(?![^]*(serve|debug))[^]*tryBlock/,
    );
  });

  it("leaves the runtime external if a plugin leaves trygen so", async () => {
    const external = {
      name: "external",
      setup: (build) => build.onResolve({ filter: /^trygen$/ }, () => ({ external: true })),
    };
    for (const plugins of [
      [external, esbuildPlugin()],
      [esbuildPlugin(), external],
    ])
      expect(await bundle({ "f.ts": BLOCK }, { packages: "bundle", plugins })).toContain(
        'from "trygen/runtime"',
      );
  });

  const other = () => ({
    name: "other",
    setup(build) {
      build.onLoad({ filter: /\.css$/ }, () => ({ contents: "" }));
      build.onLoad({ filter: /\.ts$/ }, () => undefined);
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: `${readFileSync(path)} byOther();`,
        loader: "ts",
      }));
    },
  });

  it("compiles what a later plugin loads", async () => {
    const later = other();
    const { setup } = later;
    expect(await bundle({ "g.ts": BLOCK }, { plugins: [esbuildPlugin(), later] })).toMatch(
      /tryBlock[^]*byOther/,
    );
    expect(later.setup).toBe(setup);
  });

  it("reports the blocks that an earlier plugin loads, and shows no metafile of its own", async () => {
    const skips = [];
    await bundle(
      { "h.ts": `\n${BLOCK}` },
      { plugins: [other(), esbuildPlugin({ onSkip: (skip) => skips.push(skip) })] },
    );
    expect(skips).toEqual([
      { file: join(folder, "h.ts"), line: 2, reason: expect.stringContaining("another plugin") },
    ]);
    const options = { entryPoints: [join(folder, "h.ts")], write: false, logLevel: "silent" };
    const { warnings, metafile } = await build({ ...options, plugins: [other(), esbuildPlugin()] });
    expect([warnings.map(({ text }) => text), metafile]).toEqual([
      [expect.stringContaining("not compiled")],
      undefined,
    ]);
  });

  it("follows the source map that a file already has", async () => {
    const { code } = transformSync(BLOCK, { sourcemap: "inline", sourcefile: "original.ts" });
    const map = (await bundle({ "d.js": code }, { sourcemap: "inline" })).split("base64,")[1];
    expect(JSON.parse(atob(map)).sources).toEqual([expect.stringMatching(/original.ts$/)]);
  });
});

it.each([vitePlugin, esbuildPlugin])("refuses bad options at once", (plugin) => {
  for (const options of [null, () => {}, { skip: 1 }, { modules: "a" }, { modules: [null] }])
    expect(() => plugin(options)).toThrow("{ onSkip: (skip) => … }");
});
