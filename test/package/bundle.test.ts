import { buildSync } from "esbuild";
import { describe, expect, inject, it } from "vitest";
import { folderWith, node, prints } from "../support/project.js";

function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: inject("project") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ text }] = outputFiles;
  const modules = Object.keys(Object.values(metafile.outputs)[0].inputs).join("\n");
  return { text, modules };
}

const block = (Type, ok) =>
  `import { ${Type} } from "trygen"; console.log(${Type}.gen(function* () { return yield* ${Type}.${ok}(1); }));`;

// esbuild cannot take a namespace apart, so a program gets each type that it names whole.
// production.test.ts has the bundlers that can.
describe("a bundle by esbuild", () => {
  it.each(["trygen", "trygen/json"])("of an unused import of %s is empty", (entry) => {
    expect(bundle(`import * as unused from "${entry}";`).text).toBe("");
  });

  it.each([
    ["Option", "some", "Some", /either|validated|try\/|concurrency/],
    [
      "Either",
      "right",
      "Right",
      /validated|try\/|concurrency|async-constructors|option\/constructors/,
    ],
    [
      "Try",
      "success",
      "Success",
      /validated|concurrency|future-constructors|(either|option)\/\S*constructors/,
    ],
  ])(
    "of one %s block runs, and leaves out what it does not reach",
    async (Type, ok, tag, unreached) => {
      const { text, modules } = bundle(block(Type, ok));
      expect(modules).toContain("core/blocks/runners.js");
      expect(modules).not.toMatch(unreached);
      expect(await node(folderWith({ "a.js": text }), "a.js")).toEqual(prints(`${tag}(1)`));
    },
  );

  it("of the main entry has nothing of the other entries", () => {
    expect(bundle('export * from "trygen";').modules).not.toMatch(
      /json\/|eslint|testing|runtime|compiler/,
    );
  });

  it("of one type's runtime leaves out the types above it", () => {
    expect(bundle('export { eitherBlock } from "trygen/runtime";').modules).not.toMatch(
      /try\/|constructors/,
    );
  });
});
