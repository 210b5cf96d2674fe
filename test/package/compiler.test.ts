// Real builds, with the packed package's plugins.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, node, prints, tool, tsconfig, withBabel } from "../support/project.js";

const SOURCES = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": tsconfig({ experimentalDecorators: true, jsx: "react", jsxFactory: "h" }),
  "service.ts": `import { AsyncEither, Either, type Left } from "trygen";
    const sealed = (target: object): void => void Object.seal(target);
    @sealed
    export class Service {
      constructor(private readonly log: string[]) {}
      run(): AsyncEither<"gone", number> {
        return Either.gen(this, async function* () {
          try {
            return yield* AsyncEither.left("gone");
          } finally {
            this.log.push(await "awaited", yield* AsyncEither.right("stepped"));
          }
        });
      }
    }`,
  "view.tsx": `import { Option } from "trygen";
    const h = (tag: string, _: null, ...children: unknown[]) => tag + children.join("");
    export const view = Option.fn(function* <T,>(name: T) { return <p>{yield* Option.some(name)}</p>; });`,
  "plain.js": `import * as trygen from "trygen";
    const fail = () => { throw new Error("boom"); };
    export const failed = () => trygen.Try.gen(function* () {
      const one = yield* trygen.Try.success(1);
      return one + fail(yield* trygen.Try.success(2));
    });`,
  "report.js": `import { failed } from "./plain.js";
    import { Service } from "./service.ts";
    import { view } from "./view.tsx";
    export async function report() {
      const log = [];
      const result = await new Service(log).run();
      const isCompiled = [Service.prototype.run, view, failed].every((f) => String(f).includes(".stopped("));
      const [, , blockFrame] = failed().error.stack.split("\\n");
      return [result, log, view("Ada"), isCompiled, /\\w+\\.js:\\d+/.exec(blockFrame)].join(" ");
    }`,
  "main.js": `import { report } from "./report.js"; report().then(console.log);`,
};

/** Below ES2018, each compiler would cut that `finally` short if it were still in an async generator. */
const REPORT = 'Left("gone") awaited,stepped Some("pAda") true plain.js:5';

const TEST = `import { report } from "./report.js"; test("runs", async () => expect(await report()).toBe('${REPORT}'));`;

const BUILDS = {
  esbuild: `import { build } from "esbuild"; import trygen from "trygen/esbuild";
    await build({ entryPoints: ["main.js"], outfile: "out/main.js", bundle: true, format: "esm", target: "es2017", sourcemap: true, plugins: [trygen()] });`,
  vite: `import { build } from "vite"; import trygen from "trygen/vite";
    await build({ logLevel: "warn", plugins: [trygen()], build: { ssr: "main.js", outDir: "out", target: "es2017", sourcemap: true } });`,
  rollup: `import { transform } from "esbuild"; import { rollup } from "rollup"; import trygen from "trygen/vite";
    const tsconfigRaw = ${JSON.stringify(tsconfig({ experimentalDecorators: true, jsx: "react", jsxFactory: "h" }))};
    const strip = { name: "strip", transform: (code) => transform(code, { loader: "tsx", target: "es2017", sourcemap: true, tsconfigRaw }) };
    const bundle = await rollup({ input: "main.js", external: [/^trygen/], plugins: [trygen(), strip] });
    await bundle.write({ dir: "out", sourcemap: true });`,
};

describe("a build for ES2017 runs its blocks, finishes a finally, and maps a stack to the user's line", () => {
  it.each(Object.keys(BUILDS))("with %s", async (name) => {
    const folder = folderWith({ ...SOURCES, "build.js": BUILDS[name] }, [
      "esbuild",
      "vite",
      "rollup",
    ]);
    withBabel(folder);
    expect(await node(folder, "build.js")).toEqual(prints());
    expect(await node(folder, "--enable-source-maps", "out/main.js")).toEqual(prints(REPORT));
    expect(readFileSync(join(folder, "out/main.js"), "utf8")).not.toMatch(/_\w*asyncGenerator/i);
  });

  it("with Vitest", async () => {
    const config = `import trygen from "trygen/vite"; export default { plugins: [trygen()], oxc: { target: "es2017" } };`;
    // Vitest maps only the stacks that it prints.
    const test = TEST.replace("toBe('", "toMatch('").replace(" plain.js:5", "");
    const failing = `import { failed } from "./plain.js"; test("fails", () => failed().get());`;
    const folder = folderWith(
      { ...SOURCES, "vitest.config.js": config, "a.test.js": test, "b.test.js": failing },
      ["vitest"],
    );
    withBabel(folder);
    expect(await tool(folder, "vitest/vitest.mjs", "run", "--globals")).toMatchObject({
      stdout: expect.stringContaining("1 failed | 1 passed (2)"),
      stderr: expect.stringContaining("plain.js:5:"),
    });
  });

  it("with Babel 7 in Jest", async () => {
    const config = {
      plugins: ["trygen/babel", ["@babel/plugin-proposal-decorators", { version: "legacy" }]],
      presets: [
        ["@babel/preset-env", { targets: { chrome: "58" } }],
        "@babel/preset-typescript",
        ["@babel/preset-react", { pragma: "h" }],
      ],
    };
    const folder = folderWith(
      {
        ...SOURCES,
        "package.json": "{}",
        "babel.config.json": JSON.stringify(config),
        "a.test.js": TEST,
      },
      [...config.presets, config.plugins[1]].map((each) => [each].flat()[0]),
    );
    expect(await tool(folder, "jest/bin/jest.js", "--no-cache")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("1 passed, 1 total"),
    });
  });
});

it.each(["esbuild", "vite", "rollup"])(
  "without @babel/core, a build with %s stops with the fix",
  async (name) => {
    const folder = folderWith({ ...SOURCES, "build.js": BUILDS[name] }, [
      "esbuild",
      "vite",
      "rollup",
    ]);
    const { status, stderr } = await node(folder, "build.js");
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(
        /trygen\/\w+ needs @babel\/core. Run: npm install --save-dev @babel\/core/,
      ),
    ]);
    expect(stderr).not.toContain("MODULE_NOT_FOUND");
  },
);

it("gives each plugin itself to require, and loads none of them from the main entry", async () => {
  const script = `
    require("trygen");
    console.log(Object.keys(require.cache).some((file) => /compiler|runtime/.test(file.split("trygen").pop())));
    console.log(["babel", "vite", "esbuild"].map((name) => typeof require("trygen/" + name)).join());
    require("trygen/vite")().transform('import { Try } from "trygen"; Try.gen(function* () {});', "a.js")
      .then(({ code }) => console.log(code.includes("tryBlock")));
  `;
  const folder = withBabel(folderWith({ "a.cjs": script }));
  expect(await node(folder, "a.cjs")).toEqual(
    prints("false", "function,function,function", "true"),
  );
});

it.each([
  ["{}", true],
  ["{ noDiscovery: true }", false],
  ['{ noDiscovery: true, include: ["trygen"] }', true],
  ['{ exclude: ["trygen"] }', false],
])(
  "with optimizeDeps %s, Vite's dev server gives trygen and its runtime from one place",
  async (options, isPrebundled) => {
    const folder = withBabel(
      folderWith(
        {
          "package.json": '{ "type": "module" }',
          "index.html": '<script type="module" src="/a.js"></script>',
          "a.js":
            'import { Try } from "trygen"; console.log(Try.gen(function* () { return yield* Try.of(Date.now); }));',
          "serve.js": `import { createServer } from "vite"; import trygen from "trygen/vite";
          const server = await createServer({ logLevel: "silent", plugins: [trygen()], optimizeDeps: ${options}, server: { host: "127.0.0.1", port: 0 } });
          await server.listen();
          const code = await (await fetch(server.resolvedUrls.local[0] + "a.js")).text();
          await server.close();
          console.log(code.match(/from "[^"]+/g).map((path) => path.includes(".vite/deps")).join());`,
        },
        ["vite"],
      ),
    );
    expect(await node(folder, "serve.js")).toEqual(prints(`${isPrebundled},${isPrebundled}`));
  },
);
