// Compiles and runs every TypeScript block in the docs. A `console.log(…); // text` must print that text.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { folderWith, node, prints, root, tool, tsconfig } from "../support/project.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).map((page) => `docs/${page}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");

const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)].map(([, code], i) => ({
    name: `${page.replace(/\W/g, "-")}-${i + 1}`,
    code,
  })),
);

let folder, compiled;
beforeAll(async () => {
  const files = Object.fromEntries(blocks.map(({ name, code }) => [`${name}.ts`, code]));
  const options = { lib: ["ES2022", "ESNext.Disposable"], types: ["node"], skipLibCheck: true };
  const packages = [
    "@types/node",
    "zod",
    "eslint",
    "typescript-eslint",
    "pino",
    "@electric-sql/pglite",
    "drizzle-orm",
    "kysely",
  ];
  folder = folderWith({ ...files, "tsconfig.json": tsconfig(options) }, packages);
  compiled = await tool(folder, "typescript/bin/tsc");
});

it("every block compiles", () => {
  const fences = pages.flatMap((page) => read(page).match(/^ *```(?!sh)\w+/gm) ?? []);
  expect(blocks).toHaveLength(fences.length);
  expect(compiled).toEqual(prints());
});

it.each(blocks)("$name prints what its comments say", async ({ name, code }) => {
  const lines = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  expect(await node(folder, `${name}.js`)).toEqual(prints(...lines));
});

it.each(pages)("%s links only to files that exist", (page) => {
  const targets = [...read(page).matchAll(/\]\(([^)#]+)/g)].map(([, target]) =>
    join(page, "..", target),
  );
  expect(targets.filter((target) => !existsSync(join(root, target)))).toEqual([]);
});
