import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { blocksOf } from "../support/docs.js";
import { bun, folderWith, node, prints, root, tool, tsconfig } from "../support/project.js";

/** Prints, for pairs of results, whether `compare` throws, and with what. */
const probe = (compare, explain = "error.message") => `
  const makers = { Success: Try.success, Right: Either.right, Left: Either.left, Some: Option.some, Valid: Validated.valid, Invalid: Validated.invalid,
    Failure: ({ word }) => Try.failure(new Error(word)) };
  class Denied extends TaggedError("Denied") {}
  const differ = (a, b) => { try { ${compare}; return false; } catch (error) { return ${explain}; } };

  const report = { cases: {}, none: [differ(Option.none(), Option.none()), differ(Option.none(), Option.some())] };
  for (const [tag, make] of Object.entries(makers)) {
    const [apple, pear] = ["apple", "pear"].map((word) => () => make({ word }));
    report.cases[tag] = [differ(apple(), apple()), differ(apple(), pear())];
  }
  report.kinds = [differ(Try.success(1), Option.some(1)), differ(Either.left(1), Either.right(1))];
  report.nested = [1, 2].map((n) => differ(Either.left(Option.some([1])), Either.left(Option.some([n]))));
  report.fields = Boolean(differ(Either.left(new Denied({ id: 1 })), Either.left(new Denied({ id: 2 }))));
  writeFileSync("report.json", JSON.stringify(report));
`;

const NAMES = "{ Either, Option, TaggedError, Try, Validated }";
const REQUIRES = `const ${NAMES} = require("trygen"), { writeFileSync } = require("node:fs");`;
const IMPORTS = `import ${NAMES} from "trygen"; import { writeFileSync } from "node:fs";`;
const inTest = (explain) => `test("probe", () => { ${probe("expect(a).toEqual(b)", explain)} });`;
// Vitest makes the difference only when it reports the error.
const VITEST = `import { diff } from "@vitest/utils/diff"; ${IMPORTS} ${inTest("diff(error.expected, error.actual)")}`;

describe.each([
  [
    "Vitest",
    "a.test.js",
    VITEST,
    (folder) => tool(folder, "vitest/vitest.mjs", "run", "--globals"),
    true,
  ],
  [
    "Jest",
    "a.test.cjs",
    REQUIRES + inTest(),
    (folder) => tool(folder, "jest/bin/jest.js", "--config", '{"transform":{}}'),
    false,
  ],
  [
    "node:assert",
    "a.cjs",
    REQUIRES + probe('require("node:assert").deepStrictEqual(a, b)'),
    (folder) => node(folder, "a.cjs"),
    true,
  ],
])("%s", (_, file, code, run, comparesErrorFields) => {
  it("tells equal results from unequal ones, and shows the difference", async () => {
    const folder = folderWith({ [file]: code, "package.json": '{ "type": "module" }' }, [
      "vitest",
      "@vitest/utils",
    ]);
    expect(await run(folder)).toMatchObject({ status: 0 });
    const { cases, none, kinds, nested, fields } = JSON.parse(
      readFileSync(join(folder, "report.json"), "utf8"),
    );

    expect(Object.keys(cases)).toHaveLength(7);
    for (const [tag, [equal, unequal]] of Object.entries(cases)) {
      expect(equal, tag).toBe(false);
      expect(unequal, tag).toMatch(/apple[^]*pear|pear[^]*apple/);
    }
    expect([none, nested]).toEqual([
      [false, expect.stringContaining("None")],
      [false, expect.any(String)],
    ]);
    expect(kinds).toEqual([expect.stringContaining("Some"), expect.stringContaining("Left")]);
    expect(fields).toBe(comparesErrorFields);
  });
});

/** Each has the first line of a test file, and runs that. */
const RUNNERS = {
  Jest: ["", (folder) => tool(folder, "jest/bin/jest.js", "--config", '{"transform":{}}')],
  Vitest: ["", (folder) => tool(folder, "vitest/vitest.mjs", "run", "--globals")],
  "bun:test": ['const { test, expect } = require("bun:test");', (folder) => bun(folder, "test")],
};

describe.each(Object.entries(RUNNERS))("%s", (_, [head, run]) => {
  it.each([
    ["equality", 10],
    ["matcher", 6],
  ])("passes the %s tests", async (name, count) => {
    const tests = readFileSync(join(root, `test/support/${name}-tests.js`), "utf8").replace(
      "export ",
      "",
    );
    const call = `require("trygen/trace"); ${name}Tests({ test, expect, trygen: require("trygen"), ...require("trygen/testing") });`;
    const { status, stdout, stderr } = await run(
      folderWith({ "a.test.cjs": head + tests + call, "package.json": "{}" }, ["vitest"]),
    );
    expect(status, stdout + stderr).toBe(0);
    expect(stdout + stderr).toContain(` ${count} pass`);
  });
});

it.each([
  ["vitest", 'import { expect } from "vitest";', ["vitest"], []],
  ["vitest", 'import { expect } from "vitest";', ["vitest-3"], []],
  ["vitest", 'import { expect } from "vitest";', ["vitest-5"], []],
  ["jest", "", ["@types/jest"], ["jest"]],
  ["jest-globals", 'import { expect } from "@jest/globals";', ["@jest/globals", "expect"], []],
  ["bun", 'import { expect } from "bun:test";', ["@types/bun"], ["bun"]],
])(
  "the docs' set-up for %s gives the matchers their types",
  async (name, head, packages, types) => {
    const { code } = blocksOf("docs/testing.md").find(({ file }) => file === `${name}.setup.ts`);
    const folder = folderWith(
      {
        "setup.ts": code,
        "a.ts": `${head} import { Either } from "trygen";
        expect(Either.right(1)).toSucceed(1);
        expect(Either.right(1)).not.toFail(Error);
        // @ts-expect-error: it takes one argument
        expect(Either.right(1)).toFail(1, 2);`,
        "tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: true, types }),
      },
      packages,
    );
    // Another version of Vitest is installed under an alias.
    const [alias] = packages.filter((each) => each.startsWith("vitest-"));
    if (alias) renameSync(join(folder, "node_modules", alias), join(folder, "node_modules/vitest"));
    expect(await tool(folder, "typescript/bin/tsc")).toEqual(prints());
  },
);
