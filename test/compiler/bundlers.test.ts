// The two bundler plugins, on the sources. test/package/compiler.test.ts has the whole builds.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, transformSync } from "esbuild";
import esbuildPlugin from "trygen/esbuild";
import vitePlugin from "trygen/vite";
import { afterAll, describe, expect, it } from "vitest";

const BLOCK = `import { Try } from "trygen"; export const result = Try.gen(function* () { return 1; });`;

async function transform(code, id) {
  const skips = [];
  const plugin = vitePlugin({ onSkip: (skip) => skips.push(skip) });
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

  it("follows the source map that a file already has", async () => {
    const { code } = transformSync(BLOCK, { sourcemap: "inline", sourcefile: "original.ts" });
    const map = (await bundle({ "d.js": code }, { sourcemap: "inline" })).split("base64,")[1];
    expect(JSON.parse(atob(map)).sources).toEqual([expect.stringMatching(/original.ts$/)]);
  });
});

it.each([vitePlugin, esbuildPlugin])("refuses bad options at once", (plugin) => {
  for (const options of [null, () => {}, { skip: 1 }])
    expect(() => plugin(options)).toThrow("{ onSkip: (skip) => … }");
});
