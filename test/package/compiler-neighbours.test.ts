// The compiler beside the real tools that read code after it, or must not see its work.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { read } from "../support/docs.js";
import { folderWith, node, prints, tool, tsconfig, withBabel } from "../support/project.js";

const BLOCK = `import { Either } from "trygen";
  export const double = Either.fn(function* (n) { return 2 * (yield* Either.right(n)); });`;

it("Vite still bundles a worker whose options have a step", async () => {
  const main = `import { Try } from "trygen";
    console.log(Try.gen(function* () { return new Worker(new URL("./w.js", import.meta.url), { type: "module", name: yield* Try.success("a") }); }));`;
  const build = `import { build } from "vite"; import trygen from "trygen/vite";
    await build({ logLevel: "error", plugins: [trygen()], build: { rolldownOptions: { input: "main.js" } } });`;
  const files = {
    "main.js": main,
    "w.js": 'import "./part.js";',
    "part.js": 'postMessage("from the part");',
    "build.js": build,
  };
  const folder = withBabel(folderWith(files, ["vite"]));
  expect(await node(folder, "build.js")).toEqual(prints());
  const assets = join(folder, "dist/assets");
  const worker = readdirSync(assets).find((name) => name.startsWith("w-"));
  expect(readFileSync(join(assets, worker), "utf8")).toContain("from the part");
});

it("vite-plugin-istanbul counts the same with the plugin as without", async () => {
  const script = `import { createServer } from "vite"; import istanbul from "vite-plugin-istanbul"; import trygen from "trygen/vite";
    async function served(plugins) {
      const server = await createServer({ plugins, logLevel: "error", build: { sourcemap: true }, optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false } });
      const { code } = await server.transformRequest("/a.js");
      await server.close();
      return code;
    }
    const [ours, theirs] = [await served([trygen(), istanbul()]), await served([istanbul()])];
    console.log(ours.includes("statementMap"), ours === theirs, (await served([trygen()])).includes("yield*"));`;
  const folder = withBabel(
    folderWith({ "a.js": BLOCK, "run.js": script }, ["vite", "vite-plugin-istanbul"]),
  );
  expect(await node(folder, "run.js")).toEqual(prints("true true false"));
});

it("under nyc, nothing is compiled", async () => {
  const script = `const { code } = require("@babel/core").transformFileSync("a.js", { plugins: ["trygen/babel"] });
    console.log(code.includes("yield*"));`;
  const folder = withBabel(folderWith({ "a.js": BLOCK, "run.cjs": script, "package.json": "{}" }));
  expect(await node(folder, "run.cjs")).toEqual(prints("false"));
  expect(await tool(folder, "nyc/bin/nyc.js", "--silent", process.execPath, "run.cjs")).toEqual(
    prints("true"),
  );
});

it("Jest runs a block in the factory of a mock", async () => {
  const test = `import { Either as mockEither } from "trygen"; import { double } from "./a.js";
    jest.mock("./a.js", () => ({ double: () => mockEither.gen(function* () { return yield* mockEither.right(7); }) }));
    test("is mocked", () => expect(String(double(1))).toBe("Right(7)"));`;
  const config = JSON.stringify({
    presets: [["@babel/preset-env", { targets: { node: "20" } }]],
    plugins: ["trygen/babel"],
  });
  const files = {
    "a.js": BLOCK,
    "a.test.js": test,
    "babel.config.json": config,
    "package.json": "{}",
  };
  expect(
    await tool(withBabel(folderWith(files, ["@babel/preset-env"])), "jest/bin/jest.js"),
  ).toMatchObject({ status: 0 });
});

it("the docs' command for Babel compiles what tsc has written, and keeps its source maps", async () => {
  const [, args] = /^npx babel (.*)/m.exec(read("docs/compiler.md"));
  const main = `${BLOCK.replace("(n)", "(n: number)")}
    console.log(String(double(2)), String(double).includes("yield"), /main\\.ts:3/.test(String(new Error().stack)));`;
  const options = tsconfig({ outDir: "dist", sourceMap: true, skipLibCheck: true });
  const folder = withBabel(folderWith({ "main.ts": main, "tsconfig.json": options }));
  expect(await tool(folder, "typescript/bin/tsc")).toEqual(prints());
  expect(await tool(folder, "@babel/cli/bin/babel.js", ...args.split(" "))).toMatchObject({
    status: 0,
  });
  expect(await node(folder, "--enable-source-maps", "dist/main.js")).toEqual(
    prints("Right(4) false true"),
  );
});
