// The entries are listed once, in scripts/entries.js. These files cannot import that list.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { LIBRARY, PLUGINS, SOURCES, STUBS } from "../scripts/entries.js";
import tsconfig from "../tsconfig.json" with { type: "json" };

const subpathOf = (name) => name.replace("trygen", ".");

it("package.json exports every entry, and no other", () => {
  expect(Object.keys(manifest.exports).sort()).toEqual(
    [...Object.keys(SOURCES).map(subpathOf), "./package.json"].sort(),
  );
});

it.each(Object.entries(LIBRARY))("%s leads to its module in each build", (name, module) => {
  expect(manifest.exports[subpathOf(name)]).toMatchObject({
    import: {
      types: `./dist/types/esm/${module}.d.ts`,
      node: `./dist/node/${module}.js`,
      default: `./dist/esm/${module}.js`,
    },
    require: { types: `./dist/types/cjs/${module}.d.ts`, default: `./dist/cjs/${module}.cjs` },
  });
});

it.each(Object.entries(PLUGINS))("%s leads to its plugin", (name, { source, built }) => {
  expect(manifest.exports[subpathOf(name)]).toEqual({
    import: { types: `./dist/types/esm/${source}.d.ts`, default: `./dist/${built}.js` },
    require: { types: `./dist/types/cjs/${source}.d.cts`, default: `./dist/${built}.cjs` },
  });
});

it("typesVersions has the types that require gets, for each entry but the main one", () => {
  const expected = Object.entries(manifest.exports)
    .filter(([path]) => /^\.\/\w+$/.test(path))
    .map(([path, { require }]) => [path.slice(2), [require.types]]);
  expect(manifest.typesVersions["*"]).toEqual(Object.fromEntries(expected));
});

it("the tsconfig maps each entry to its source", () => {
  const expected = Object.entries(SOURCES).map(([name, module]) => [name, [`./src/${module}.ts`]]);
  expect(tsconfig.compilerOptions.paths).toEqual(Object.fromEntries(expected));
});

it("each stub is packed, and is not committed", () => {
  const ignored = readFileSync(new URL("../.gitignore", import.meta.url), "utf8").split("\n");
  expect(manifest.files).toEqual(expect.arrayContaining(STUBS));
  expect(ignored).toEqual(expect.arrayContaining(STUBS.map((name) => `/${name}/`)));
});
