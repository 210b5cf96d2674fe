// The plugins beside other tools: turning one on changes nothing else that a user can see.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, node, prints, tool, tsconfig, withBabel } from "../support/project.js";

const BLOCK = "Either.gen(function* () { return 2 * (yield* price()); })";
const HEAD = 'import { Either } from "trygen"; const price = () => Either.right(21);';
const LIBRARY = `${HEAD}\nexport const total = () =>\n  ${BLOCK};\n`;

const project = (files, packages) =>
  withBabel(folderWith({ "package.json": '{ "type": "module" }', ...files }, packages));
const read = (folder, file) => readFileSync(join(folder, file), "utf8");

/** Runs a script that has `trygen`, the Vite plugin. It must print nothing. */
async function built(files, packages, script) {
  const folder = project(
    { ...files, "build.js": `import trygen from "trygen/vite"; ${script}` },
    packages,
  );
  expect(await node(folder, "build.js")).toEqual(prints());
  return folder;
}

it("runs a hoisted function's block that an import cycle calls before its module has run", async () => {
  const files = {
    "a.js": `import "./b.js"; import { Either } from "trygen"; export function total(price) { return ${BLOCK}; }`,
    "b.js":
      'import { Either } from "trygen"; import { total } from "./a.js"; console.log(total(() => Either.right(1)));',
  };
  const script = `import { readFileSync, writeFileSync } from "node:fs";
    writeFileSync("a.js", (await trygen().transform(readFileSync("a.js", "utf8"), "a.js")).code);`;
  expect(await node(await built(files, [], script), "a.js")).toEqual(prints("Right(2)"));
});

it.each([
  [
    "Vite",
    `import { build } from "vite";
    await build({ logLevel: "warn", plugins: [trygen()], build: { outDir: "out", lib: { entry: "a.js", formats: ["es"], fileName: "a" }, rolldownOptions: { external: ["trygen"] } } });`,
  ],
  [
    "Rollup",
    `import { rollup } from "rollup"; import { nodeResolve } from "@rollup/plugin-node-resolve";
    await (await rollup({ input: "a.js", external: ["trygen"], plugins: [trygen(), nodeResolve()] })).write({ dir: "out" });`,
  ],
])("a library that %s builds with trygen external has no copy of it", async (_, script) => {
  const code = read(
    await built({ "a.js": LIBRARY }, ["vite", "rollup", "@rollup/plugin-node-resolve"], script),
    "out/a.js",
  );
  expect([/from ["']trygen\/runtime/.test(code), code.length < 2000]).toEqual([true, true]);
});

describe("coverage of a block that is fully tested is 100%", () => {
  const TEST =
    'import { total } from "./a.js"; test("total", () => expect(total().get()).toBe(42));';
  const FULL = /a\.js *(\| *100 *){4}/;

  it("in Vitest", async () => {
    const config = 'import trygen from "trygen/vite"; export default { plugins: [trygen()] };';
    const folder = project({ "a.js": LIBRARY, "a.test.js": TEST, "vitest.config.js": config }, [
      "vitest",
      "@vitest/coverage-v8",
    ]);
    const flags = ["--globals", "--coverage", "--coverage.reporter=json-summary"];
    expect(await tool(folder, "vitest/vitest.mjs", "run", ...flags)).toMatchObject({ status: 0 });
    const { statements, branches } = JSON.parse(
      read(folder, "coverage/coverage-summary.json"),
    ).total;
    expect([statements.pct, branches.pct, statements.total > 0]).toEqual([100, 100, true]);
  });

  it.each([
    ["babel", '["trygen/babel"]'],
    ["v8", 'process.env.NODE_ENV === "test" ? [] : ["trygen/babel"]'],
  ])("in Jest, with the provider %s and the plugins %s", async (provider, plugins) => {
    const config = `module.exports = { plugins: ${plugins}, presets: [["@babel/preset-env", { targets: { node: "current" } }]] };`;
    const folder = project(
      { "a.js": LIBRARY, "a.test.js": TEST, "babel.config.js": config, "package.json": "{}" },
      ["@babel/preset-env"],
    );
    const { stdout } = await tool(
      folder,
      "jest/bin/jest.js",
      "--no-cache",
      "--coverage",
      `--coverageProvider=${provider}`,
    );
    expect(stdout).toMatch(FULL);
  });
});

it("Vite's dev server has the runtime ready before a lazy import asks for it", async () => {
  const files = {
    "index.html": '<script type="module">import("./a.js")</script>',
    "a.js": LIBRARY,
  };
  const script = `import { createServer } from "vite"; import assert from "node:assert";
    const server = await createServer({ logLevel: "warn", plugins: [trygen()], server: { host: "127.0.0.1", port: 0 } });
    await server.listen();
    const optimizer = server.environments.client.depsOptimizer;
    await optimizer.scanProcessing;
    const known = () => Object.keys({ ...optimizer.metadata.optimized, ...optimizer.metadata.discovered }).sort();
    assert.deepEqual(known(), ["trygen", "trygen/runtime"]);
    assert.match(await (await fetch(server.resolvedUrls.local[0] + "a.js")).text(), /deps.trygen_runtime/);
    await server.close();`;
  await built(files, ["vite"], script);
});

it.each([
  [
    "Vue",
    "A.vue",
    `<script setup lang="ts">\n${HEAD} const total: Either<never, number> = ${BLOCK};\n</script>\n<template><p>{{ total.get() }}</p></template>\n<style>p { color: red }</style>`,
    'import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; console.log(await renderToString(createSSRApp(A)));',
    'import framework from "@vitejs/plugin-vue";',
  ],
  [
    "Svelte",
    "A.svelte",
    `<script module>\n${HEAD}\n</script>\n<script lang="ts">\nconst total = $derived(${BLOCK});\n</script>\n<p>{total.get()}</p>`,
    'import { render } from "svelte/server"; console.log(render(A).body.replace(/<!--.*?-->/g, ""));',
    'import { svelte } from "@sveltejs/vite-plugin-svelte"; const framework = () => svelte({ configFile: false });',
  ],
])("compiles a block in a %s component", async (_, name, component, main, head) => {
  const folder = await built(
    { [name]: component, "main.js": `import A from "./${name}"; ${main}` },
    ["vite", "vue", "@vitejs/plugin-vue", "svelte", "@sveltejs/vite-plugin-svelte"],
    `${head} import { build } from "vite";
    await build({ logLevel: "warn", plugins: [framework(), trygen()], build: { ssr: "main.js", outDir: "out", sourcemap: true } });`,
  );
  expect(read(folder, "out/main.js")).toContain("eitherBlock.stopped(");
  expect(await node(folder, "out/main.js")).toEqual(prints("<p>42</p>"));
});

it("compiles a block in a worker", async () => {
  const files = {
    "main.js": 'import Worker from "./a.js?worker"; new Worker();',
    "a.js": `${LIBRARY} postMessage(total());`,
  };
  const folder = await built(
    files,
    ["vite"],
    `import { build } from "vite";
    await build({ logLevel: "warn", plugins: [trygen()], build: { minify: false, rolldownOptions: { input: "main.js" } } });`,
  );
  const worker = readdirSync(join(folder, "dist/assets")).find((file) => file.startsWith("a-"));
  expect(read(folder, `dist/assets/${worker}`)).toContain("eitherBlock.stopped(");
});

it("reports a block that tsup hands to swc for emitDecoratorMetadata", async () => {
  const config = `import trygen from "trygen/esbuild";
    export default { entry: ["a.ts"], external: ["trygen"], silent: true, esbuildPlugins: [trygen({ onSkip: ({ line, reason }) => console.log(line, reason) })] };`;
  const options = tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true });
  const folder = project({ "a.ts": LIBRARY, "tsup.config.js": config, "tsconfig.json": options }, [
    "@swc/core",
  ]);
  expect(await tool(folder, "tsup/dist/cli-default.js")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("3 a file that another plugin loads"),
  });
});

it("compiles after rollup-plugin-typescript2, which checks the types", async () => {
  const options = tsconfig({ module: "ESNext", moduleResolution: "bundler", skipLibCheck: true });
  const folder = await built(
    { "a.ts": LIBRARY, "tsconfig.json": options },
    ["rollup", "rollup-plugin-typescript2"],
    `
    import { rollup } from "rollup"; import typescript from "rollup-plugin-typescript2";
    const plugins = [typescript({ include: ["*.ts"] }), trygen()];
    await (await rollup({ input: "a.ts", external: ["trygen"], plugins })).write({ dir: "out" });`,
  );
  expect(read(folder, "out/a.js")).toContain("eitherBlock.stopped(");
});
