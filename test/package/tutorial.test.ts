// Follows the tutorial with its own tsconfig and file names. docs.test.ts runs each block by itself.
import { expect, it } from "vitest";
import { blocksOf, read } from "../support/docs.js";
import { folderWith, node, prints, run, tool } from "../support/project.js";

const blocks = blocksOf("docs/tutorial.md");
const [, config] = /^```json\n([^]*?)^```/m.exec(read("docs/tutorial.md"));
const files = Object.fromEntries(
  blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]),
);
const projectWith = (more) =>
  folderWith({ "tsconfig.json": config, ...more }, ["@types/node", "vitest", "typescript"]);

it("ends in a program that compiles, runs and passes its tests", async () => {
  const folder = projectWith(files);
  expect(await tool(folder, "typescript/bin/tsc")).toEqual(prints());
  expect(await node(folder, "dist/main.js")).toEqual(prints("200 900", "504"));
  expect(await run(folder, "npx", "--no", "trygen", "check", "--strict")).toEqual(
    prints("Checked 3 files, and found 0 problems."),
  );
  expect(await tool(folder, "vitest/vitest.mjs", "run", "quote.test.ts")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("3 passed (3)"),
  });
});

it.each(blocks.filter(({ code }) => code.includes("@ts-expect-error")))(
  "shows what the type checker says of $name",
  async ({ code, after }) => {
    const [, shown] = /^```text\n([^]*?)(?: …)?\n```/m.exec(after);
    const folder = projectWith({
      "quote.ts": files["quote.ts"],
      "main.ts": code.replace(/.*@ts-expect-error.*\n/, ""),
    });
    expect((await tool(folder, "typescript/bin/tsc", "--noEmit")).stdout).toContain(shown);
  },
);
