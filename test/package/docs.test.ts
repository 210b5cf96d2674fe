// Compiles and runs every TypeScript block in the docs. A `console.log(…); // text` must print that text.
import { beforeAll, expect, it } from "vitest";
import { blocksOf, hasOwnProject, isImported, PACKAGES, pages, read } from "../support/docs.js";
import { folderWith, node, prints, tool, tsconfig, withBabel } from "../support/project.js";

const setUps = pages.flatMap(blocksOf).filter(hasOwnProject);
const blocks = pages.flatMap(blocksOf).filter((block) => !hasOwnProject(block));

let folder, compiled;
beforeAll(async () => {
  const files = Object.fromEntries(blocks.map(({ name, code }) => [`${name}.ts`, code]));
  for (const { file, code } of blocks.filter(isImported)) files[file] = code;
  const options = { lib: ["ES2022", "ESNext.Disposable"], types: ["node"], skipLibCheck: true };
  folder = folderWith({ ...files, "tsconfig.json": tsconfig(options) }, PACKAGES);
  compiled = await tool(folder, "typescript/bin/tsc");
});

it("every block compiles", () => {
  const fences = pages.flatMap((page) => read(page).match(/^ *```(?!sh|text|json)\w+/gm) ?? []);
  expect(setUps.length + blocks.length).toBe(fences.length);
  expect(compiled).toEqual(prints());
});

const isTest = ({ name }) => name.endsWith(".test");

it("every block that is a test passes", async () => {
  expect(await tool(folder, "vitest/vitest.mjs", "run", ".test.js")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Test Files  ${blocks.filter(isTest).length} passed`),
  });
});

it("the block for isolatedDeclarations compiles with that option", async () => {
  const { code } = blocks.find((block) => block.code.startsWith("// isolated.ts"));
  const options = tsconfig({ declaration: true, isolatedDeclarations: true });
  expect(
    await tool(folderWith({ "a.ts": code, "tsconfig.json": options }), "typescript/bin/tsc"),
  ).toEqual(prints());
});

it("the plugin makes what the docs show", async () => {
  const { code } = blocks.find((block) => block.code.startsWith("// before.ts"));
  const script = `import trygen from "trygen/vite"; console.log((await trygen().transform(${JSON.stringify(code)}, "a.ts")).code);`;
  const [, shown] = /^```text\n([^]*?)^```/m.exec(read("docs/compiler.md"));
  expect((await node(withBabel(folderWith({ "a.js": script })), "a.js")).stdout).toContain(shown);
});

it.each(blocks.filter((block) => !isTest(block)))(
  "$name prints what its comments say",
  async ({ name, code }) => {
    const lines = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
    expect(await node(folder, `${name}.js`)).toEqual(prints(...lines));
  },
);
