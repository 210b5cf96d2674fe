// What is built is what was written.
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, inject, it } from "vitest";
import { SOURCES } from "../../scripts/entries.js";
import { folderWith, node, prints, root, tool } from "../support/project.js";

it("a new constructor is one export, and works in every build", async () => {
  const uses = `console.log(Either.zip(Either.right(1), Either.right(2)));`;
  const folder = folderWith(
    {
      "a.mjs": `import { Either } from "trygen"; ${uses}`,
      "a.cjs": `const { Either } = require("trygen"); ${uses}`,
    },
    ["tsup", "typescript"],
  );
  for (const part of ["src", "scripts", "package.json", "tsconfig.json", "tsup.config.ts"])
    cpSync(join(root, part), join(folder, part), { recursive: true });
  appendFileSync(
    join(folder, "src/either/constructors.ts"),
    "export const zip = (a, b) => all([a, b]);",
  );
  expect(await tool(folder, "tsup/dist/cli-default.js", "--silent")).toEqual(prints());
  for (const args of [
    ["a.mjs"],
    ["a.cjs"],
    ["--conditions=module", "a.mjs"],
    ["--conditions=production", "a.mjs"],
  ])
    expect(await node(folder, ...args)).toEqual(prints("Right([ 1, 2 ])"));
});

it("every built file has a source map, whose sources are in the package's src", () => {
  const installed = join(inject("project"), "node_modules/trygen");
  const built = readdirSync(join(installed, "dist"), { recursive: true })
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => join(installed, "dist", file));
  const sources = built.flatMap((file) =>
    JSON.parse(readFileSync(`${file}.map`, "utf8")).sources.map((source) =>
      join(dirname(file), source),
    ),
  );
  expect(sources.length).toBeGreaterThan(built.length);
  expect(sources.filter((path) => !path.startsWith(join(installed, "src")))).toEqual([]);
  expect(sources.filter((path) => !existsSync(path))).toEqual([]);
});

const THROUGH_THE_POOL = `Future.traverse([1], () => Future.failure(new Error())).then(({ error }) => console.log(error.stack));`;

it.each(["a.mjs", "a.cjs", "bundle.mjs"])(
  "in %s, a stack through the pool has real names, and leads to the line in src",
  async (file) => {
    const folder = folderWith({
      "a.mjs": `import { Future } from "trygen"; ${THROUGH_THE_POOL}`,
      "a.cjs": `const { Future } = require("trygen"); ${THROUGH_THE_POOL}`,
    });
    buildSync({
      entryPoints: [join(folder, "a.mjs")],
      outfile: join(folder, "bundle.mjs"),
      bundle: true,
      format: "esm",
      sourcemap: true,
    });
    const { stdout } = await node(folder, "--enable-source-maps", file);
    const [, name, path, line] = /at (\w+) \((.*src.concurrency.pool.\w+\.ts):(\d+)/.exec(stdout);
    const source = readFileSync(path, "utf8");
    expect(source).toContain(`function ${name}(`);
    expect(source.split("\n")[line - 1]).toMatch(/\btask\(/);
  },
);

it("has only the declarations that an entry reaches", () => {
  const types = join(inject("project"), "node_modules/trygen/dist/types/esm");
  const entries = Object.values(SOURCES).map((module) => join(types, `${module}.d.ts`));
  const reached = ts
    .createProgram(entries, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] })
    .getSourceFiles()
    .map(({ fileName }) => relative(types, fileName))
    .filter((file) => !file.startsWith(".."));
  const packed = readdirSync(types, { recursive: true }).filter((file) => file.endsWith(".d.ts"));
  expect(packed.sort()).toEqual(reached.sort());
});
