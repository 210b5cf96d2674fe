// The limits that the docs state, and that no block in them can show. If one goes, its sentence should too.
import { expect, it } from "vitest";
import { blocksOf } from "../support/docs.js";
import { bun, folderWith, node, prints, tool, tsconfig } from "../support/project.js";

it.each([
  ["a function that calls itself", /(?<=const depthOf): .*?> (?== Either)/, "TS7022"],
  ["a paging cursor", /(?<=const page): Page/, "TS7022"],
  ["a parameter with a default", /(?<=times): number(?= = 2)/, "TS2345"],
  ["a parameter beside one that has a type", /(?<=function\* \(user): string/, "TS2345"],
])("%s needs its type written out", async (_, annotation, error) => {
  const { code } = blocksOf("docs/blocks.md").find((block) => block.code.includes("depthOf"));
  const folder = folderWith(
    {
      "a.ts": code.replace(annotation, ""),
      "tsconfig.json": tsconfig({ noEmit: true, types: ["node"], skipLibCheck: true }),
    },
    ["@types/node"],
  );
  expect((await tool(folder, "typescript/bin/tsc")).stdout).toMatch(new RegExp(error));
});

it.each([
  ["test", 0],
  ["production", 1],
])("with NODE_ENV=%s, a test that spies on gen exits with %i", async (mode, status) => {
  const folder = folderWith(
    {
      "a.test.js": `import { Either } from "trygen"; import { test, vi } from "vitest"; test("spies", () => { vi.spyOn(Either, "gen"); });`,
      "mode.cjs": `process.env.NODE_ENV = "${mode}";`,
    },
    ["vitest"],
  );
  const ran = await node(
    folder,
    "--require",
    "./mode.cjs",
    "node_modules/vitest/vitest.mjs",
    "run",
  );
  expect([ran.status, ran.stderr.includes("Cannot spy")]).toEqual([status, status === 1]);
});

it("under three async blocks, an error's stack has all of them on Node, and the innermost on Bun", async () => {
  const folder = folderWith({
    "a.js": `import { Try } from "trygen";
      const inner = () => Try.gen(async function* first() { await new Promise((go) => setTimeout(go)); throw new Error(); });
      const middle = () => Try.gen(async function* second() { return yield* inner(); });
      const { error } = await Try.gen(async function* third() { return yield* middle(); });
      console.log(error.stack.match(/(?<=a\\.js:)\\d/g).filter((line, i, all) => all.indexOf(line) === i).join());`,
  });
  expect(await node(folder, "a.js")).toEqual(prints("2,3,4"));
  expect(await bun(folder, "a.js")).toEqual(prints("2"));
});

it("bracket drops a failure that release returns, and lift loses the this of a method", async () => {
  const folder = folderWith({
    "a.js": `import { AsyncEither, Future } from "trygen";
      const failing = () => Future.failure(new Error("stuck"));
      const use = (release) => Future.bracket(() => Future.success(1), Future.success, release);
      console.log(String(await use(failing)), String(await use(() => failing().get())));
      class Client { async create() { return this.id; } }
      console.log(await AsyncEither.lift(new Client().create, ({ name }) => name)());`,
  });
  expect(await node(folder, "a.js")).toEqual(
    prints("Success(1) Failure(Error: stuck)", "Left('TypeError')"),
  );
});
